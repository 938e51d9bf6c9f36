package org.outpost.study.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.outpost.result.Figures;
import org.outpost.study.folder.Figure;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StoredScores;

/** A table of paired differences, which are one family for Holm's correction. */
final class Differences {
  private final List<String> columns;
  private final List<String> metrics;
  private final List<Row> rows = new ArrayList<>();

  /**
   * One replicate of two things, on the same draws.
   *
   * @param scores those of the thing that is judged
   * @param baseline those that are subtracted
   */
  record Pair(StoredScores scores, StoredScores baseline) {}

  private record Row(
      List<String> labels,
      String metric,
      int replicates,
      Optional<Average> value,
      Optional<Average> difference) {}

  /** A table of these metrics, whose rows begin with labels in these columns. */
  Differences(List<String> columns, List<String> metrics) {
    this.columns = columns;
    this.metrics = metrics;
  }

  /**
   * Adds a row for each metric.
   *
   * @param optimised whether either side has a design for each replicate
   * @param sameUtility whether the two utilities are one quantity; if not, they get no row
   */
  void add(List<String> labels, List<Pair> pairs, boolean optimised, boolean sameUtility) {
    for (String metric : metrics) {
      if (sameUtility || !metric.equals(Plan.UTILITY)) {
        List<Optional<Figure>> values =
            pairs.stream().map(pair -> pair.scores().find(metric)).toList();
        List<Optional<Figure>> differences =
            pairs.stream()
                .map(
                    pair ->
                        pair.scores()
                            .find(metric)
                            .flatMap(own -> pair.baseline().find(metric).map(own::minus)))
                .toList();
        rows.add(
            new Row(
                labels,
                metric,
                pairs.size(),
                Average.of(values, optimised),
                Average.of(differences, optimised)));
      }
    }
  }

  Sheet sheet() {
    Sheet sheet =
        new Sheet(
            columns,
            "metric",
            "verdict",
            "replicates",
            "value",
            "difference",
            "se",
            "lower",
            "upper",
            "p",
            "p_holm",
            "df",
            "basis");
    double[] adjusted =
        Holm.adjust(
            rows.stream()
                .flatMap(row -> row.difference().stream())
                .filter(Average::testable)
                .mapToDouble(Average::p)
                .toArray());
    int tested = 0;
    for (Row row : rows) {
      Double value = row.value().map(Average::value).orElse(null);
      if (row.difference().isEmpty()) {
        sheet.add(
            row.labels(),
            row.metric(),
            row.replicates() == 0 ? "no result" : "undefined",
            row.replicates(),
            value);
        continue;
      }
      Average mean = row.difference().get();
      double holm = mean.testable() ? adjusted[tested++] : 1;
      double margin = mean.margin();
      sheet.add(
          row.labels(),
          row.metric(),
          verdict(mean.value(), holm),
          row.replicates(),
          value,
          mean.value(),
          mean.se(),
          mean.value() - margin,
          mean.value() + margin,
          mean.p(),
          holm,
          mean.df(),
          mean.basis());
    }
    return sheet;
  }

  static String verdict(double difference, double p) {
    if (p >= 1 - Figures.LEVEL) {
      return "no clear difference";
    }
    return difference > 0 ? "higher" : "lower";
  }
}
