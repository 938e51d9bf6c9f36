package org.outpost.api.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a detector says of readings besides their flags. Each sensor's are indexed as {@link
 * Series#values}. They are kept for real readings, and for a cleaner or a utility that says that it
 * reads them.
 *
 * @since 0.2
 */
public final class FlagNotes {
  private static final int MOST_REASONS = 255;

  private final int length;
  private final float[] @Nullable [] scores;
  private final byte[] @Nullable [] reasons;
  private final double[] @Nullable [] corrections;
  private final List<Episode> episodes = new ArrayList<>();
  private final BitSet[] suspect;
  private final BitSet[] skipped;
  private final List<String> words = new ArrayList<>();

  FlagNotes(int sensors, int length) {
    this.length = length;
    this.scores = new float[sensors][];
    this.reasons = new byte[sensors][];
    this.corrections = new double[sensors][];
    this.suspect = new BitSet[sensors];
    Arrays.setAll(suspect, sensor -> new BitSet(0));
    this.skipped = new BitSet[sensors];
    Arrays.setAll(skipped, sensor -> new BitSet(0));
  }

  /** Whether any of a sensor's readings has a score. */
  public boolean hasScores(int sensor) {
    return scores[sensor] != null;
  }

  /** A reading's score, or NaN. */
  public float score(int sensor, int index) {
    float[] own = scores[sensor];
    return own == null ? Float.NaN : own[index];
  }

  /** A reading's reason, or no text. */
  public String reason(int sensor, int index) {
    byte[] own = reasons[sensor];
    return own == null || own[index] == 0 ? "" : words.get(Byte.toUnsignedInt(own[index]) - 1);
  }

  /** Whether a reading, if it is flagged, is only suspect. */
  public boolean isSuspect(int sensor, int index) {
    return suspect[sensor].get(index);
  }

  /** Whether the detector could not judge a reading. */
  public boolean isSkipped(int sensor, int index) {
    return skipped[sensor].get(index);
  }

  /**
   * What to add to a flagged reading to put it right, or NaN.
   *
   * @since 0.3
   */
  public double correction(int sensor, int index) {
    double[] own = corrections[sensor];
    return own == null ? Double.NaN : own[index];
  }

  /**
   * The faults that the detector has described, with their times as indices.
   *
   * @since 0.3
   */
  public List<Episode> episodes() {
    return List.copyOf(episodes);
  }

  void add(Episode episode) {
    episodes.add(episode);
  }

  void setCorrection(int sensor, int index, double correction) {
    double[] own = corrections[sensor];
    if (own == null) {
      own = new double[length];
      Arrays.fill(own, Double.NaN);
      corrections[sensor] = own;
    }
    own[index] = correction;
  }

  void skip(int sensor, int index) {
    skipped[sensor].set(index);
  }

  void setScore(int sensor, int index, double score) {
    if (Double.isNaN(score)) {
      throw new IllegalArgumentException("a score cannot be NaN");
    }
    float[] own = scores[sensor];
    if (own == null) {
      own = new float[length];
      Arrays.fill(own, Float.NaN);
      scores[sensor] = own;
    }
    own[index] = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, score));
  }

  void setReason(int sensor, int index, String reason, boolean doubtful) {
    if (!words.contains(reason)) {
      if (words.size() == MOST_REASONS) {
        throw new IllegalArgumentException(
            "a detector may have " + MOST_REASONS + " different reasons");
      }
      words.add(reason);
    }
    byte[] own = reasons[sensor];
    if (own == null) {
      own = new byte[length];
      reasons[sensor] = own;
    }
    own[index] = (byte) (words.indexOf(reason) + 1);
    suspect[sensor].set(index, doubtful);
  }
}
