package org.outpost.study.findings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outpost.study.folder.Plan;

/** One detector on one record: the figures of each replicate, or none for one that failed. */
record RecordScore(List<Optional<Map<String, Double>>> runs) {
  /** These are 0 where a detector flags nothing, and no failure. */
  private static final Set<String> ZERO_IF_UNDEFINED = Set.of("mcc", "f1", "precision");

  /** Figures that agree to so many decimals are a tie. */
  private static final double TIE = 1e12;

  long failures() {
    return runs.stream().filter(Optional::isEmpty).count();
  }

  /** The mean over the replicates; NaN if one has failed, or has no value. */
  double mean(String metric) {
    return runs.stream()
        .mapToDouble(
            run ->
                run.map(values -> values.getOrDefault(metric, Double.NaN))
                    .map(value -> value.isNaN() && ZERO_IF_UNDEFINED.contains(metric) ? 0 : value)
                    .orElse(Double.NaN))
        .average()
        .orElseThrow();
  }

  /** More is better. A failure ranks last, and an undefined figure just above it. */
  double merit(String metric) {
    double mean = mean(metric);
    return failures() > 0
        ? Double.NEGATIVE_INFINITY
        : Double.isNaN(mean) ? -Double.MAX_VALUE : Plan.direction(metric) * rounded(mean);
  }

  /**
   * This less another. A failure loses by more than any figure; else it is NaN unless both have
   * one.
   */
  double minus(RecordScore other, String metric) {
    int worse = Boolean.compare(other.failures() > 0, failures() > 0);
    return worse != 0
        ? worse * Plan.direction(metric) * Double.POSITIVE_INFINITY
        : rounded(mean(metric) - other.mean(metric));
  }

  /**
   * The mean over some records. One over those that it managed would flatter a detector that failed
   * on the hard ones.
   */
  static double mean(List<RecordScore> records, String metric) {
    return records.stream().anyMatch(one -> one.failures() > 0)
        ? Double.NaN
        : records.stream()
            .mapToDouble(one -> one.mean(metric))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
  }

  private static double rounded(double value) {
    return Math.rint(value * TIE) / TIE;
  }
}
