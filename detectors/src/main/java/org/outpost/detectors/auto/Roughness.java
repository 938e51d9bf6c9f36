package org.outpost.detectors.auto;

import org.outpost.detectors.quality.Medians;
import org.outpost.detectors.quality.Stillness;
import org.outpost.detectors.quality.Trace;
import org.outpost.detectors.quality.TrainingStatistics;

/**
 * Finds noise, as stretches in which many readings swing up and back by more than they did in
 * training. Each rough reading counts for the stretch and each other one against it, and the
 * stretch runs to where the sum is greatest. That tries every length at once.
 */
final class Roughness {
  /**
   * A stretch needs at least this surplus of rough readings, and ends where it has lost twice as
   * much.
   */
  private static final double LEAST_SURPLUS = 6;

  /** Noise grows with the level, so a swing must be this share of the height above the median. */
  private static final double OF_HEIGHT = 0.2;

  private final TrainingStatistics statistics;
  private final double limit;
  private double needed = LEAST_SURPLUS;

  Roughness(Trace training, TrainingStatistics statistics) {
    this.statistics = statistics;
    // A smooth series hardly swings at all, so its steps give a floor.
    double usual =
        Math.max(
            statistics.medianStep() / 2,
            Medians.quantile(training.length(), training::swing, 0.75));
    this.limit = Constants.ROUGH * Math.max(statistics.resolution(), usual);
    surpluses(
        training, (from, to, surplus) -> needed = Math.max(needed, Constants.NOISY * surplus));
  }

  /** Visits each stretch that has a surplus, with a score that is 1 at the limit. */
  void stretches(Trace trace, Stillness.Runs visitor) {
    surpluses(trace, (from, to, surplus) -> visitor.visit(from, to, surplus / needed));
  }

  /** Whether a reading swings by more than the limit, at whatever height. */
  boolean swings(Trace trace, int i) {
    return trace.swing(i) > limit;
  }

  private boolean isRough(Trace trace, int i) {
    if (!swings(trace, i)) {
      return false;
    }
    double height =
        Math.min(trace.value(i), Math.min(trace.value(i - 1), trace.value(i + 1)))
            - statistics.level();
    double intervals =
        Math.min(statistics.intervalsBefore(trace, i), statistics.intervalsBefore(trace, i + 1));
    return trace.swing(i) > Math.max(OF_HEIGHT * height, limit * Math.sqrt(intervals));
  }

  private void surpluses(Trace trace, Stillness.Runs visitor) {
    for (int from = 0, to; from < trace.length(); from = to) {
      to = from + 1;
      double sum = 0;
      double best = 0;
      for (int i = from; i < trace.length(); i++) {
        sum += (isRough(trace, i) ? 1 : 0) - Constants.ROUGH_SHARE;
        if (sum > best) {
          best = sum;
          to = i + 1;
        } else if (sum <= 1e-9 || sum < best - 2 * LEAST_SURPLUS) {
          break;
        }
      }
      if (best > 0) {
        visitor.visit(from, to, best);
      }
    }
  }
}
