package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.outpost.cli.report.StudyVerdict;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StoredScores;

/** A study of labelled records as text. */
final class RankingSummary {
  private static final int MOST_METRICS = 7;

  private RankingSummary() {}

  static String of(JsonNode findings) {
    List<String> keys =
        findings
            .get("vary")
            .propertyStream()
            .map(Map.Entry::getKey)
            .filter(key -> !key.equals(Plan.RECORDS))
            .toList();
    List<String> metrics =
        findings.get("metrics").valueStream().limit(MOST_METRICS).map(JsonNode::asText).toList();
    JsonNode test = findings.at("/tables/friedman/0");
    List<JsonNode> pairs =
        findings
            .at("/tables/comparisons")
            .valueStream()
            .filter(row -> row.get("metric").equals(test.get("metric")))
            .toList();
    return "%s\n\nRanked by %s on %s records; the figures are means over them\n%s%s"
        .formatted(
            String.join("\n", StudyVerdict.ofRecords(findings)),
            test.get("metric").asText(),
            test.get("records").asText(),
            table(
                findings.at("/tables/ranking").valueStream().toList(),
                List.of(
                    keys,
                    List.of("mean_rank", "failures"),
                    metrics,
                    List.of(StoredScores.SECONDS))),
            pairs.isEmpty()
                ? ""
                : "\nDifferences in "
                    + metrics.get(0)
                    + ", record by record\n"
                    + table(
                        pairs,
                        List.of(
                            keys,
                            List.of(
                                "baseline",
                                "difference",
                                "wins",
                                "ties",
                                "losses",
                                "p_holm",
                                "verdict"))));
  }

  private static TextTable table(List<JsonNode> rows, List<List<String>> headings) {
    List<String> columns = headings.stream().flatMap(List::stream).toList();
    TextTable table = new TextTable().add(columns);
    rows.forEach(
        row ->
            table.add(
                columns.stream()
                    .map(
                        column ->
                            column.equals("p_holm") && row.hasNonNull(column)
                                ? Numbers.significant(row.get(column).asDouble(), 2)
                                : cell(row.get(column)))
                    .toList()));
    return table;
  }

  private static String cell(JsonNode value) {
    return value.isNull()
        ? "-"
        : value.isDouble() ? String.format(Locale.ROOT, "%.3f", value.asDouble()) : value.asText();
  }
}
