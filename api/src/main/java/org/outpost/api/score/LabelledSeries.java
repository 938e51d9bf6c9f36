package org.outpost.api.score;

import java.util.BitSet;

/**
 * The readings that have a label, in the order of time, with what a detector said of each. It is
 * immutable: each method gives a copy.
 *
 * @since 0.3
 */
public final class LabelledSeries {
  private final double[] readings;
  private final BitSet anomalous;
  private final BitSet flagged;
  private final double[] scores;

  /** Takes as many scores as readings. None of either is NaN. */
  public LabelledSeries(double[] readings, BitSet anomalous, BitSet flagged, double[] scores) {
    if (scores.length != readings.length
        || Math.max(anomalous.length(), flagged.length()) > readings.length) {
      throw new IllegalArgumentException(
          "the labels, flags and scores must be those of " + readings.length + " readings");
    }
    this.readings = readings.clone();
    this.anomalous = (BitSet) anomalous.clone();
    this.flagged = (BitSet) flagged.clone();
    this.scores = scores.clone();
  }

  /** The number of readings. */
  public int length() {
    return readings.length;
  }

  /** The readings. Where one label stands for several sensors, they are the first one's. */
  public double[] readings() {
    return readings.clone();
  }

  /** Those that are labelled as anomalous. */
  public BitSet anomalous() {
    return (BitSet) anomalous.clone();
  }

  /** Those that the detector flagged. */
  public BitSet flagged() {
    return (BitSet) flagged.clone();
  }

  /**
   * Higher where a reading is more anomalous, and minus infinity where it has no score. A detector
   * that gives no scores has 1 for a flag, and else 0.
   */
  public double[] scores() {
    return scores.clone();
  }
}
