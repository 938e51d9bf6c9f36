package org.outpost.detectors.quality;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Quantiles;

/**
 * The tests for spikes and for the rate of change. A learnt limit must be passed twice over:
 * against the largest steps in training, and against the steps around the reading.
 *
 * @param steps the median step around each reading
 */
record JumpTests(
    TrainingStatistics statistics,
    Movement movement,
    QualityControl.SensorLimits given,
    Trace trace,
    Medians steps,
    Verdicts verdicts) {
  private static final double RARE_FACTOR = 2;
  private static final double RATE_FACTOR = 3;
  private static final double LOCAL_FACTOR = 10 * Quantiles.MAD_TO_SD;
  private static final double LOCAL_SWING_FACTOR = 5;

  /** A jump may last so many readings before it returns. Beyond the first few it must be larger. */
  private static final int LONGEST = 200;

  private static final int BRIEF = 4;
  private static final double LASTING_FACTOR = 3;
  private static final String SPIKE = QualityControl.Check.SPIKE.reason();

  void spikes(boolean ahead) {
    Double limit = given.spike();
    if (limit == null && statistics.isIntermittent()) {
      // Every shower is a spike.
      return;
    }
    if (!ahead) {
      departures(limit);
      return;
    }
    for (int i = 1; i + 1 < trace.length(); i++) {
      if (limit != null) {
        // A spike also puts the readings beside it off their mean, but they do not turn back.
        double off = Math.abs(trace.value(i) - (trace.value(i - 1) + trace.value(i + 1)) / 2);
        verdicts.raise(i, Math.min(off, 2 * trace.swing(i)) / limit, SPIKE);
      } else {
        double swing = Math.min(trace.swing(i), Math.min(step(i), step(i + 1)));
        verdicts.raise(
            i,
            swing / Math.max(RARE_FACTOR * movement.largeSwing(), LOCAL_SWING_FACTOR * steps.at(i)),
            SPIKE);
      }
    }
    if (limit == null) {
      returns();
    }
  }

  /** A fast change may be real, so this test only ever makes a reading suspect. */
  void rate() {
    Double limit = given.rateOfChange();
    String reason = QualityControl.Check.RATE_OF_CHANGE.reason();
    for (int i = 0; i < trace.length(); i++) {
      if (limit != null) {
        verdicts.doubt(
            i, trace.step(i) / Math.rint(statistics.intervalsBefore(trace, i)) / limit, reason);
      } else if (!statistics.isIntermittent()) {
        double score =
            step(i) / Math.max(RATE_FACTOR * movement.largeStep(), LOCAL_FACTOR * steps.at(i));
        verdicts.doubt(i, score > 0.5 && isReturn(i) ? 0 : score, reason);
      }
    }
  }

  /** A step, less what a gap before it explains: the water has had time to change. */
  private double step(int i) {
    return trace.step(i) / Math.sqrt(statistics.intervalsBefore(trace, i));
  }

  /** Whether a step undoes one of the few before it, so that the reading is sound again. */
  private boolean isReturn(int i) {
    return IntStream.rangeClosed(Math.max(0, i - 1 - BRIEF), i - 2)
        .anyMatch(before -> Math.abs(trace.value(i) - trace.value(before)) < trace.step(i) / 4);
  }

  private double limit(int i) {
    return Math.max(
        Math.max(RARE_FACTOR * movement.largeStep(), 3 * movement.usualStep()),
        LOCAL_FACTOR * steps.at(i));
  }

  /** Jumps that come back as suddenly. A flood rises fast too, but falls slowly. */
  private void returns() {

    for (int i = 1; i < trace.length(); i++) {
      double jump = trace.step(i);
      double score = step(i) / limit(i);
      int back = i + 1;
      int last = score > 1 ? Math.min(trace.length(), i + 1 + LONGEST) : back;
      while (back < last && Math.abs(trace.value(back) - trace.value(i - 1)) > jump / 2) {
        back++;
      }
      score /= back - i > BRIEF ? LASTING_FACTOR : 1;
      if (back < last && step(back) >= step(i) / 2 && score > 1) {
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

    for (int i = 1, sound = 0; i < trace.length(); i++) {
      double score =
          Math.abs(trace.value(i) - trace.value(sound))
              / (limit != null
                  ? limit
                  : limit(i) * Math.sqrt(statistics.intervalsBefore(trace, i)));
      boolean settled = i - sound > BRIEF;
      verdicts.raise(i, settled ? 0 : score, SPIKE);
      sound = score > 1 && !settled ? sound : i;
    }
  }
}
