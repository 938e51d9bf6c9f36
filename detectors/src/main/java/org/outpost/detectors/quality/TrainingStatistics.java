package org.outpost.detectors.quality;

/**
 * What one sensor does in training. No size is below its resolution.
 *
 * @param interval the usual time between its readings
 * @param dated whether that is in seconds
 * @param level its median
 * @param span its range
 * @param resolution its smallest step
 * @param medianStep the median size of its steps
 * @param counts whether it only ever rises, as a meter's total does
 */
public record TrainingStatistics(
    double interval,
    boolean dated,
    double low,
    double high,
    double level,
    double span,
    double resolution,
    double medianStep,
    boolean counts) {
  /**
   * Zero is a bound of a quantity that was never below it, if its median is under this share of its
   * greatest.
   */
  private static final double SKEWED = 1 / 3.0;

  /**
   * Such a quantity may still dip below zero by this share of its span, or by two steps of its
   * resolution.
   */
  private static final double DIP = 0.004;

  public static TrainingStatistics of(Trace trace) {
    int length = trace.length();
    double level = Medians.quantile(length, trace::value, 0.5);
    double rounding = 1e-9 * Math.abs(level) + 1e-100;
    double low = level;
    double high = level;
    double least = Double.POSITIVE_INFINITY;
    boolean falls = false;
    for (int i = 0; i < length; i++) {
      low = Math.min(low, trace.value(i));
      high = Math.max(high, trace.value(i));
      least = trace.step(i) > rounding ? Math.min(least, trace.step(i)) : least;
      falls |= trace.change(i) < 0;
    }
    // A pump has only two values, whose difference is no resolution.
    double resolution = Math.max(rounding, Math.min(least, (high - low) / 10));
    return new TrainingStatistics(
        trace.interval(),
        trace.isDated(),
        low,
        high,
        level,
        Math.max(high - low, 10 * resolution),
        resolution,
        Math.max(resolution, Medians.quantile(length, trace::step, 0.5)),
        !falls && high > low);
  }

  /**
   * How far a value lies above the range, or below it if negative; 0 within. A counter has no top.
   */
  public double excess(double value) {
    return value > high && !counts ? value - high : Math.min(0, value - low);
  }

  /**
   * How far a value is below zero, over what is allowed. It is 0 unless zero looks like a bound, as
   * it is of a level or a concentration, and is not of a temperature.
   */
  public double negativity(double value) {
    return value < 0 && low >= 0 && level < SKEWED * high
        ? -value / Math.max(2 * resolution, DIP * span)
        : 0;
  }

  /** Whether it lies at its least value for most of the time, as rain does. */
  public boolean isIntermittent() {
    return level <= low + resolution / 2 && high > low;
  }

  /** The usual intervals from the reading before one; at least 1. */
  public double intervalsBefore(Trace trace, int i) {
    return i <= 0 || i >= trace.length() ? 1 : Math.max(1, intervals(trace, i - 1, i));
  }

  /** The usual intervals from one reading to another. */
  double intervals(Trace trace, int from, int to) {
    return dated == trace.isDated()
        ? (trace.time(to) - trace.time(from)) / interval
        : trace.slot(to) - trace.slot(from);
  }
}
