package org.outpost.api.score;

import java.util.OptionalDouble;

/**
 * Flags counted against the truth. A case is a reading or, with window scoring, a sensor in a draw.
 *
 * @param truePositives anomalous cases that were flagged
 * @param falsePositives normal cases that were flagged
 * @param trueNegatives normal cases that were not flagged
 * @param falseNegatives anomalous cases that were not flagged
 */
public record Confusion(
    long truePositives, long falsePositives, long trueNegatives, long falseNegatives) {
  /** The share of normal cases that are not flagged; empty if there are none. */
  public OptionalDouble specificity() {
    return ratio((double) trueNegatives, (double) (trueNegatives + falsePositives));
  }

  /** The share of anomalous cases that are flagged; empty if there are none. */
  public OptionalDouble sensitivity() {
    return ratio((double) truePositives, (double) (truePositives + falseNegatives));
  }

  /** The share of cases whose flag is right; empty if there are none. */
  public OptionalDouble accuracy() {
    long right = truePositives + trueNegatives;
    return ratio((double) right, (double) (right + falsePositives + falseNegatives));
  }

  /** Matthews' correlation; empty if all or no cases are anomalous, or all or none are flagged. */
  public OptionalDouble mcc() {
    double tp = (double) truePositives;
    double fp = (double) falsePositives;
    double tn = (double) trueNegatives;
    double fn = (double) falseNegatives;
    return ratio(tp * tn - fp * fn, Math.sqrt((tp + fp) * (tp + fn) * (tn + fp) * (tn + fn)));
  }

  private static OptionalDouble ratio(double numerator, double denominator) {
    return denominator == 0 ? OptionalDouble.empty() : OptionalDouble.of(numerator / denominator);
  }
}
