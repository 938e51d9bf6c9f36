package org.outpost.detectors.quality;

import java.util.function.IntToDoubleFunction;
import org.outpost.api.readings.Flags;

/** The highest score that any test has given each reading of a trace, and that test's reason. */
final class Verdicts {
  /** A score below this is not worth refining. */
  static final double SLIGHT = 0.25;

  /** Up to so many times the threshold, a flagged reading is only suspect. */
  private static final double SUSPECT = 2;

  private final Trace trace;
  private final float[] scores;
  private final String[] reasons;

  Verdicts(Trace trace) {
    this.trace = trace;
    this.scores = new float[trace.length()];
    this.reasons = new String[trace.length()];
  }

  void raise(int index, double score, String reason) {
    if (score > scores[index]) {
      scores[index] = (float) Math.min(Float.MAX_VALUE, score);
      reasons[index] = reason;
    }
  }

  void raise(int from, int to, double score, String reason) {
    for (int i = from; i < to; i++) {
      raise(i, score, reason);
    }
  }

  /** The score for passing a limit that admits no doubt. */
  static double outright(double score) {
    return score > 1 ? SUSPECT + score : score;
  }

  /**
   * Scores by episodes, so that a fault does not flicker. An episode lasts while the score is above
   * a floor. If it passes 1, all its readings take its peak; without looking ahead, its peak so
   * far.
   */
  void raiseEpisodes(IntToDoubleFunction score, double floor, boolean ahead, String reason) {
    double peak = 0;
    for (int i = 0, start = 0; i <= scores.length; i++) {
      double own = i < scores.length ? score.applyAsDouble(i) : floor;
      if (own > floor) {
        peak = Math.max(peak, own);
      } else {
        raise(start, ahead && peak > 1 ? i : start, peak, reason);
        peak = 0;
        start = i + 1;
      }
      if (i < scores.length) {
        raise(i, peak > 1 ? peak : own, reason);
      }
    }
  }

  void write(Flags flags, int sensor, double threshold) {
    boolean scoring = flags.keepsNotes();
    for (int i = 0; i < scores.length; i++) {
      if (scoring) {
        flags.score(trace.times()[i], sensor, scores[i]);
      }
      if (scores[i] > threshold) {
        flags.explain(trace.times()[i], sensor, reasons[i], scores[i] <= SUSPECT * threshold);
      }
    }
  }
}
