package org.outpost.detectors.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.outpost.api.readings.Flags;

/** The highest score that any test has given each reading of a trace, and that test's reason. */
public final class Verdicts {
  /** A score below this is not worth refining. */
  static final double SLIGHT = 0.25;

  /** Up to so many times the threshold, a flagged reading is only suspect. */
  private static final double SUSPECT = 2;

  private final Trace trace;
  private final float[] scores;
  private final String[] reasons;
  private final BitSet doubtful = new BitSet();

  Verdicts(Trace trace) {
    this.trace = trace;
    this.scores = new float[trace.length()];
    this.reasons = new String[trace.length()];
    Arrays.fill(scores, Float.NaN);
  }

  /** A score of NaN says that the test could not run there. */
  void raise(int index, double score, String reason) {
    if (score > scores[index] || Float.isNaN(scores[index])) {
      scores[index] = (float) Math.min(Float.MAX_VALUE, score);
      reasons[index] = reason;
      doubtful.clear(index);
    }
  }

  /**
   * Raises a score that makes a reading no more than suspect, unless another test has failed it.
   */
  void doubt(int index, double score, String reason) {
    if (!(scores[index] > SUSPECT) && !(scores[index] >= score)) {
      raise(index, score, reason);
      doubtful.set(index);
    }
  }

  void doubtAll() {
    doubtful.set(0, scores.length);
  }

  /** A reading's score, or NaN if no test could judge it. */
  public double score(int index) {
    return scores[index];
  }

  public String reason(int index) {
    return reasons[index];
  }

  /** Whether a reading, if it is over the threshold, is only suspect. */
  public boolean isSuspect(int index, double threshold) {
    return doubtful.get(index) || scores[index] <= SUSPECT * threshold;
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
      if (Float.isNaN(scores[i])) {
        flags.skip(trace.slot(i), sensor);
      } else if (scoring) {
        flags.score(trace.slot(i), sensor, scores[i]);
      }
      if (scores[i] > threshold) {
        flags.explain(trace.slot(i), sensor, reasons[i], isSuspect(i, threshold));
      }
    }
  }
}
