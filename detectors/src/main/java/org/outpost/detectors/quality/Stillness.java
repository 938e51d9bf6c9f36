package org.outpost.detectors.quality;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds runs of readings that stay the same for far longer than they did in training. A series may
 * rest for long at its least or greatest value, as sunlight does at night, so those runs have a
 * limit of their own.
 */
public final class Stillness {
  private static final double RUN_FACTOR = 4;

  /** The last digit may flicker if the median step is over so many steps of it. */
  private static final double FINE = 3;

  /**
   * Water freezes and streams run dry, so a series may come gently to rest this near 0, in spans.
   */
  private static final double AT_ZERO = 0.02;

  /** The approach to a rest is judged by so many readings. */
  private static final int APPROACH = 8;

  private final TrainingStatistics statistics;
  private final double tolerance;
  private double longest = 2;
  private double longestAtRest;

  /** Receives the readings from one index up to another, and a score that is 1 at the limit. */
  @FunctionalInterface
  public interface Runs {
    void visit(int from, int to, double score);
  }

  /**
   * Learns from the readings in training. Readings count as the same within the tolerance, if one
   * is given.
   */
  public Stillness(Trace training, TrainingStatistics statistics, @Nullable Double tolerance) {
    this.statistics = statistics;
    double steps = statistics.medianStep() > FINE * statistics.resolution() ? 1.5 : 0.5;
    this.tolerance = tolerance != null ? tolerance : steps * statistics.resolution();
    for (int from = 0, to; from < training.length(); from = to) {
      to = runEnd(training, from, this.tolerance);
      if (isAtRest(training.value(from))) {
        longestAtRest = Math.max(longestAtRest, duration(training, from, to));
      } else {
        longest = Math.max(longest, duration(training, from, to));
      }
    }
  }

  /** Visits each run of two or more readings. */
  public void runs(Trace trace, Runs visitor) {
    for (int from = 0, to; from < trace.length(); from = to) {
      to = runEnd(trace, from, tolerance);
      if (to > from + 1) {
        visitor.visit(from, to, score(trace, from, to));
      }
    }
  }

  double score(Trace trace, int from, int to) {
    boolean rests = isAtRest(trace.value(from));
    if (rests
        ? statistics.isIntermittent() && trace.value(from) < statistics.high()
        : settlesAtZero(trace, from)) {
      return 0;
    }
    return duration(trace, from, to) / (RUN_FACTOR * Math.max(longest, rests ? longestAtRest : 0));
  }

  /** The end of the run that starts here, and whose range is within a tolerance. */
  static int runEnd(Trace trace, int from, double tolerance) {
    double low = trace.value(from);
    double high = low;
    for (int to = from + 1; to < trace.length(); to++) {
      low = Math.min(low, trace.value(to));
      high = Math.max(high, trace.value(to));
      // A decimal tolerance is not exact in binary.
      if (high - low > tolerance * (1 + 1e-9)) {
        return to;
      }
    }
    return trace.length();
  }

  private boolean isAtRest(double value) {
    return Math.min(Math.abs(value - statistics.low()), Math.abs(value - statistics.high()))
        <= 1.5 * statistics.resolution();
  }

  private boolean settlesAtZero(Trace trace, int from) {
    if (from == 0 || Math.abs(trace.value(from)) >= AT_ZERO * statistics.span()) {
      return false;
    }
    return IntStream.rangeClosed(Math.max(1, from - APPROACH + 1), from)
            .mapToDouble(trace::step)
            .average()
            .orElse(0)
        < 2 * statistics.medianStep();
  }

  /** In usual intervals. Time in a gap counts for no more than the readings do. */
  private double duration(Trace trace, int from, int to) {
    return Math.min(2.0 * (to - from), statistics.intervals(trace, from, to - 1) + 1);
  }
}
