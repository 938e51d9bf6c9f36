package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The closing words of {@code detect}, from the content of result.json. */
final class DetectionSummary {
  private static final int MOST_ROWS = 40;

  private static final List<String> METRICS =
      List.of("specificity", "sensitivity", "accuracy", "mcc", "anomaly_share");

  private DetectionSummary() {}

  static String of(JsonNode result) {
    List<String> heading = new ArrayList<>(List.of("sensor"));
    long unjudged = result.path("unjudged").asLong();
    List<String> columns =
        unjudged > 0
            ? List.of("readings", "missing", "flagged", "unjudged")
            : List.of("readings", "missing", "flagged");
    heading.addAll(columns);
    heading.addAll(result.has("metrics") ? METRICS : List.of());
    TextTable table = new TextTable().add(heading);
    JsonNode sensors = result.get("sensors");
    sensors
        .valueStream()
        .limit(MOST_ROWS)
        .forEach(sensor -> table.add(row(sensor.get("name").asText(), sensor, columns)));
    if (sensors.size() > MOST_ROWS) {
      table.add("(" + (sensors.size() - MOST_ROWS) + " more)", "");
    }
    table.add(row("all", result, columns));
    JsonNode data = result.get("data");
    return "%s flagged %s of %s readings, from %s to %s, with %s gap(s) in time.%s\n\n%s\n"
        .formatted(
            result.at("/detector/type").asText(),
            Numbers.count(result.get("flagged").asLong()),
            Numbers.count(result.get("readings").asLong()),
            data.get("first").asText(),
            data.get("last").asText(),
            Numbers.count(data.get("gaps").asLong()),
            unjudged > 0 ? " " + Numbers.count(unjudged) + " readings were not judged." : "",
            table + more(result.path("metrics")));
  }

  private static List<String> row(String name, JsonNode counts, List<String> columns) {
    List<String> cells = new ArrayList<>(List.of(name));
    columns.forEach(count -> cells.add(Numbers.count(counts.get(count).asLong())));
    METRICS.stream()
        .filter(counts.path("metrics")::has)
        .forEach(metric -> cells.add(text(counts.get("metrics").get(metric))));
    return cells;
  }

  /** The other metrics, for all sensors together. */
  private static String more(JsonNode metrics) {
    TextTable table = new TextTable();
    metrics
        .propertyStream()
        .filter(entry -> !METRICS.contains(entry.getKey()))
        .forEach(entry -> table.add(entry.getKey(), text(entry.getValue())));
    return metrics.isEmpty() ? "" : "\n" + table;
  }

  private static String text(JsonNode metric) {
    JsonNode value = metric.get("value");
    return value.isNull() ? "undefined" : String.format(Locale.ROOT, "%.4f", value.asDouble());
  }
}
