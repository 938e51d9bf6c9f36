package org.outpost.detectors.auto;

import org.outpost.detectors.quality.Trace;

/**
 * A fault of one sensor, from one slot up to another.
 *
 * @param fit its size as a departure, for a drift by its end, and the standard error of that
 * @param score its evidence, which is 1 at the limit
 * @param rank of two findings that may be one fault, the higher is believed
 */
record Finding(
    int sensor,
    int from,
    int to,
    Kind kind,
    String reason,
    WindowFits.Fit fit,
    double score,
    double rank,
    Verdict verdict) {
  enum Kind {
    SPIKE,
    OFFSET,
    DRIFT,
    STUCK,
    NOISE
  }

  /** What can be done about it. */
  enum Verdict {
    /** It may be real. */
    SUSPECT,
    /** It may be real, and without it the readings are as expected. */
    SUSPECT_SHIFT,
    /** The readings are lost. */
    SPOILT,
    /** The readings are sound once it is subtracted. */
    SHIFT;

    static Verdict of(boolean suspect, boolean fits) {
      if (suspect) {
        return fits ? SUSPECT_SHIFT : SUSPECT;
      }
      return fits ? SHIFT : SPOILT;
    }

    boolean isSuspect() {
      return this == SUSPECT || this == SUSPECT_SHIFT;
    }

    boolean isShift() {
      return this == SHIFT || this == SUSPECT_SHIFT;
    }
  }

  /** A fault of some readings of a trace, with no size. */
  static Finding plain(
      int sensor,
      Trace trace,
      int from,
      int to,
      Kind kind,
      String reason,
      double score,
      boolean suspect) {
    return new Finding(
        sensor,
        trace.slot(from),
        trace.slot(to - 1) + 1,
        kind,
        reason,
        WindowFits.Fit.UNKNOWN,
        score,
        score,
        Verdict.of(suspect, false));
  }

  Finding sized(WindowFits.Fit size) {
    return new Finding(sensor, from, to, kind, reason, size, score, rank, verdict);
  }

  /** How far it has moved the reading at a slot. */
  double shift(int slot, double[] clock, double step) {
    double start = clock[from] - step;
    return fit.size() * (kind == Kind.DRIFT ? (clock[slot] - start) / (clock[to - 1] - start) : 1);
  }
}
