package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StoredScores;

/** A study of labelled records as text. */
final class RankingSummary {
  private static final int MOST_METRICS = 7;

  private RankingSummary() {}

  static String of(JsonNode findings) {
    List<String> columns = new ArrayList<>();
    findings.get("vary").fieldNames().forEachRemaining(columns::add);
    columns.remove(Plan.RECORDS);
    columns.addAll(List.of("mean_rank", "failures"));
    findings
        .get("metrics")
        .valueStream()
        .limit(MOST_METRICS)
        .forEach(metric -> columns.add(metric.asText()));
    columns.add(StoredScores.SECONDS);
    TextTable table = new TextTable().add(columns);
    findings
        .at("/tables/ranking")
        .forEach(row -> table.add(columns.stream().map(column -> cell(row.get(column))).toList()));
    JsonNode test = findings.at("/tables/friedman/0");
    return "Ranked by %s on %s records; the figures are means over them\n%s%s"
        .formatted(
            test.get("metric").asText(),
            test.get("records").asText(),
            table,
            test.get("p").isNull()
                ? ""
                : "\nFriedman's test: p = %s. Mean ranks that are more than %s apart differ clearly.\n"
                    .formatted(
                        Numbers.significant(test.get("p").asDouble(), 2),
                        Numbers.significant(test.get("critical_difference").asDouble(), 3)));
  }

  private static String cell(JsonNode value) {
    return value.isNull()
        ? "-"
        : value.isDouble() ? String.format(Locale.ROOT, "%.3f", value.asDouble()) : value.asText();
  }
}
