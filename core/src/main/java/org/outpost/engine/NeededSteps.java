package org.outpost.engine;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.outpost.api.score.Metric;

/**
 * The steps that some metrics call for.
 *
 * @param metrics the metrics
 * @param cleaning whether they need predictions from cleaned readings
 * @param counting whether they need the flags counted
 * @param contamination whether they need anomalies at all
 * @param kinds whether scores are also wanted by kind of fault
 * @param sums whether the utility's own sums are wanted
 */
record NeededSteps(
    Set<Metric> metrics,
    boolean cleaning,
    boolean counting,
    boolean contamination,
    boolean kinds,
    boolean sums) {
  /** Everything that a result reports. */
  static NeededSteps all() {
    return new NeededSteps(EnumSet.allOf(Metric.class), true, true, true, true, true);
  }

  /** What these metrics need, and any sums of the utility. */
  static NeededSteps forUtility(Set<Metric> metrics) {
    return of(metrics, true);
  }

  static NeededSteps of(Set<Metric> metrics) {
    return of(metrics, false);
  }

  private static NeededSteps of(Set<Metric> metrics, boolean sums) {
    Set<Metric> wanted = EnumSet.noneOf(Metric.class);
    wanted.addAll(metrics);
    boolean cleaning = any(wanted, Metric.IRMSE, Metric.RMSE);
    boolean counting =
        any(wanted, Metric.SPECIFICITY, Metric.SENSITIVITY, Metric.ACCURACY, Metric.MCC);
    boolean contamination =
        cleaning
            || counting
            || any(wanted, Metric.IRMSE_UNCLEANED, Metric.ANOMALY_SHARE, Metric.MISSING_SHARE);
    return new NeededSteps(wanted, cleaning, counting, contamination, false, sums);
  }

  boolean has(Metric metric) {
    return metrics.contains(metric);
  }

  private static boolean any(Set<Metric> wanted, Metric... metrics) {
    return Arrays.stream(metrics).anyMatch(wanted::contains);
  }
}
