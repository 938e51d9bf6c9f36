package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Comparisons for the tests in a browser. */
final class PageChecks {
  private PageChecks() {}

  /** One metric of each detector. */
  static Map<String, Double> values(List<JsonNode> summary, String probability, String metric) {
    return summary.stream()
        .filter(
            row ->
                row.get("anomalies.probability").asText().equals(probability)
                    && row.get("metric").asText().equals(metric))
        .collect(
            Collectors.toMap(
                row -> row.get("detector").asText(), row -> row.get("value").asDouble()));
  }

  static boolean beats(Map<String, Double> values, String one, String other) {
    return values.getOrDefault(one, Double.NaN) > values.getOrDefault(other, Double.NaN);
  }

  /** Whether two boxes overlap between these two sides, by more than two pixels. */
  static boolean overlap(JsonNode a, JsonNode b, String from, String to) {
    return Math.min(a.get(to).asDouble(), b.get(to).asDouble())
            - Math.max(a.get(from).asDouble(), b.get(from).asDouble())
        > 2;
  }
}
