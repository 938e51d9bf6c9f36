package org.outpost.detectors.quality;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tests for spikes and for the rate of change. A learnt limit must be passed twice over:
 * against the largest steps in training, and against the steps around the reading.
 *
 * @param steps the median step around each reading
 */
record JumpTests(
    TrainingStatistics statistics,
    QualityControl.SensorLimits given,
    Trace trace,
    Medians steps,
    Verdicts verdicts) {
  private static final double RARE_FACTOR = 2;
  private static final double RATE_FACTOR = 3;
  private static final double LOCAL_FACTOR = 10 * TrainingStatistics.MAD_TO_SD;
  private static final double LOCAL_SWING_FACTOR = 5;

  /** A jump may last so many readings before it returns. Beyond the first few it must be larger. */
  private static final int LONGEST = 200;

  private static final int BRIEF = 4;
  private static final double LASTING_FACTOR = 3;
  private static final String SPIKE = QualityControl.Check.SPIKE.reason();

  void spikes(boolean ahead) {
    Double limit = given.spike();
    double[] x = trace.values();
    if (!ahead) {
      departures(limit);
    } else if (limit != null) {
      for (int i = 1; i + 1 < x.length; i++) {
        // A spike also puts the readings beside it off their mean, but they do not turn back.
        double off = Math.abs(x[i] - (x[i - 1] + x[i + 1]) / 2);
        verdicts.raise(i, Math.min(off, 2 * trace.swing(i)) / limit, SPIKE);
      }
    } else {
      for (int i = 1; i + 1 < x.length; i++) {
        verdicts.raise(
            i,
            trace.swing(i)
                / Math.max(RARE_FACTOR * statistics.largeSwing(), LOCAL_SWING_FACTOR * steps.at(i)),
            SPIKE);
      }
      returns();
    }
  }

  void rate(SensorTests.Company company) {
    Double limit = given.rateOfChange();
    for (int i = 1; i < trace.length(); i++) {
      // After a gap the water has had time to change.
      double step = trace.step(i) / Math.sqrt(trace.times()[i] - trace.times()[i - 1]);
      double score =
          step
              / (limit != null
                  ? limit
                  : Math.max(RATE_FACTOR * statistics.largeStep(), LOCAL_FACTOR * steps.at(i)));
      if (limit != null
          || score <= 0.5
          || !(isReturn(i) || company.changesFast(trace.times()[i], score))) {
        verdicts.raise(i, score, QualityControl.Check.RATE_OF_CHANGE.reason());
      }
    }
  }

  /** Whether a step undoes one of the few before it, so that the reading is sound again. */
  private boolean isReturn(int i) {
    return IntStream.rangeClosed(Math.max(0, i - 1 - BRIEF), i - 2)
        .anyMatch(
            before -> Math.abs(trace.values()[i] - trace.values()[before]) < trace.step(i) / 4);
  }

  private double limit(int i) {
    return Math.max(
        Math.max(RARE_FACTOR * statistics.largeStep(), 3 * statistics.usualStep()),
        LOCAL_FACTOR * steps.at(i));
  }

  /** Jumps that come back as suddenly. A flood rises fast too, but falls slowly. */
  private void returns() {
    double[] x = trace.values();
    for (int i = 1; i < x.length; i++) {
      double jump = trace.step(i);
      double score = jump / limit(i);
      int back = i + 1;
      int last = score > 1 ? Math.min(x.length, i + 1 + LONGEST) : back;
      while (back < last && Math.abs(x[back] - x[i - 1]) > jump / 2) {
        back++;
      }
      score /= back - i > BRIEF ? LASTING_FACTOR : 1;
      if (back < last && trace.step(back) >= jump / 2 && score > 1) {
        verdicts.raise(i, back, score, SPIKE);
        i = back;
      }
    }
  }

  /**
   * Without the future, a spike is a reading far from the last sound one, for a few readings at
   * most.
   */
  private void departures(@Nullable Double limit) {
    double[] x = trace.values();
    for (int i = 1, sound = 0; i < x.length; i++) {
      double score = Math.abs(x[i] - x[sound]) / (limit != null ? limit : limit(i));
      boolean settled = i - sound > BRIEF;
      verdicts.raise(i, settled ? 0 : score, SPIKE);
      sound = score > 1 && !settled ? sound : i;
    }
  }
}
