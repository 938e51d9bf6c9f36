package org.outpost.detectors.auto;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How one sensor's errors behave when it is sound. They are taken to be an AR(1) series about a
 * level that wanders. That is only roughly so, and every statistic is therefore held against its
 * own spread in training, at its own length.
 */
final class ErrorLaw {
  /**
   * The level may wander by so many times the spread of its means over the quarters of training.
   */
  private static final double WANDER = 3;

  /** The spread at half the length counts as so many windows. */
  private static final double PRIOR_WINDOWS = 8;

  /** A spread rests on at most so many windows. */
  private static final int MOST_WINDOWS = 8000;

  /** Errors are floats, so a smaller spread is only their rounding. */
  private static final double FINEST = 1e-6;

  private static final int LEVELS = 32;

  /** The usual time between readings. */
  final double step;

  /** The correlation of successive errors. */
  final double persistence;

  /** The errors' variance, over that which the regression states. */
  final double variance;

  /** The variance of the level about 0. */
  final double wander;

  /** Whether the errors should stay near 0, as those against neighbours should. */
  final boolean anchored;

  /** No spread is less than this, as readings are rounded. */
  private final double least;

  private final ErrorSeries series;
  private @Nullable WindowFits fits;
  private final double[] surprises = unknown();
  private final double[] changes = unknown();
  private final double[] windows = unknown();
  private final double[] jumps = unknown();

  /** Learns from the errors in training. */
  ErrorLaw(ErrorSeries series, double step, double resolution, boolean anchored) {
    this.series = series;
    this.step = step;
    this.least = Math.max(FINEST, resolution / 2);
    int n = series.size();
    double spread = Math.max(least, usual(n, i -> series.value(i)));
    double change =
        usual(
            n - 1,
            i ->
                series.time(i + 1) - series.time(i) > 1.5 * step
                    ? Double.NaN
                    : series.value(i + 1) - series.value(i));
    double ratio = Math.max(least, change) / spread;
    this.persistence = Math.max(0, 1 - Math.max(1e-6, ratio * ratio / 2));
    this.variance = spread * spread;
    double squares = 0;
    for (int quarter = 0; quarter < 4 && n >= 4; quarter++) {
      squares +=
          Math.pow(series.mean((int) (quarter * (long) n / 4), (int) ((quarter + 1L) * n / 4)), 2)
              / 3;
    }
    this.wander = WANDER * WANDER * squares + least * least;
    this.anchored = anchored;
  }

  /** Whether training is long enough to say what happens over so many steps. */
  boolean knows(double steps) {
    return steps <= Math.max(2, series.size() / 4.0);
  }

  /** The variance of what the error so many steps before does not foretell. */
  double surprise(double steps) {
    double plain = variance * (1 - Math.pow(persistence, 2 * Math.max(1, steps)));
    if (steps < 2) {
      return Math.max(least * least, plain);
    }
    int level = measurable(level(steps));
    if (Double.isNaN(surprises[level])) {
      int lag = 1 << level;
      double weight = Math.pow(persistence, lag);
      surprises[level] =
          usual(series.size() - lag, i -> series.value(i + lag) - weight * series.value(i));
    }
    return Math.max(least * least, Math.max(plain, surprises[level] * surprises[level]));
  }

  /**
   * The spread of the errors' change over so many steps, or over fewer if that is greater. Other
   * sensors' threads ask too.
   */
  double change(double steps) {
    int level = measurable(level(steps));
    // Two threads may both work it out, and store the same number.
    if (Double.isNaN(changes[level])) {
      int lag = 1 << level;
      changes[level] =
          Math.max(
              level == 0 ? least : change(lag / 2.0),
              wide(series.size() - lag, i -> series.value(i + lag) - series.value(i)));
    }
    return changes[level];
  }

  /** The same, raised slowly for a time that is longer than training can show. */
  double naturalChange(double steps) {
    return change(steps)
        * Math.sqrt(Math.sqrt(Math.max(1, 4 * steps / Math.max(4, series.size()))));
  }

  /** By how much the statistic of a window of so many readings is wider than the AR(1) law says. */
  double widening(int length) {
    int level = measurable(level(length));
    if (Double.isNaN(windows[level])) {
      int size = 1 << level;
      int stride = Math.max(1, size / 4);
      double own =
          wide(
              (series.size() - size) / stride + 1,
              i -> fits().offset(i * stride, i * stride + size).z());
      windows[level] = blend(own, level == 0 ? 1 : widening(size / 2), size);
    }
    return Math.max(1, windows[level]);
  }

  /**
   * The spread of the difference between the means of so many errors before a time and after it.
   */
  double jump(int length) {
    int level = measurable(level(length));
    if (Double.isNaN(jumps[level])) {
      int size = 1 << level;
      int stride = Math.max(1, size / 4);
      double own =
          wide(
              (series.size() - 2 * size) / stride + 1,
              i ->
                  fits().jump(size + i * stride, size, size) / fits().roughness(size + i * stride));
      jumps[level] = Math.max(least, level == 0 ? own : blend(own, jump(size / 2), size));
    }
    return jumps[level];
  }

  /** Lets go of what only learning needs, which is large for a long training set. */
  void rest() {
    fits = series.size() > MOST_WINDOWS ? null : fits;
  }

  private WindowFits fits() {
    if (fits == null) {
      fits = new WindowFits(series, this, new Scratch());
    }
    return fits;
  }

  private double blend(double own, double shorter, int size) {
    double count = (double) series.size() / size;
    return Math.sqrt(
        (count * own * own + PRIOR_WINDOWS * shorter * shorter) / (count + PRIOR_WINDOWS));
  }

  /** The nearest power of two. */
  private static int level(double length) {
    return Math.min(LEVELS - 2, Math.max(0, Math.getExponent(length * Math.sqrt(2))));
  }

  private int measurable(int level) {
    return Math.min(level, Math.max(0, Math.getExponent(series.size() / 3.0)));
  }

  private static double usual(int count, IntToDoubleFunction value) {
    double[] sizes = sizes(count, value);
    return Tails.usual(sizes, sizes.length);
  }

  private static double wide(int count, IntToDoubleFunction value) {
    double[] sizes = sizes(count, value);
    return Tails.wide(sizes, sizes.length);
  }

  /** The sizes of an even sample of some values, less those that are NaN. */
  private static double[] sizes(int count, IntToDoubleFunction value) {
    double[] sizes = new double[Math.max(0, Math.min(count, MOST_WINDOWS))];
    int found = 0;
    for (int i = 0; i < sizes.length; i++) {
      sizes[found] = Math.abs(value.applyAsDouble((int) ((long) i * count / sizes.length)));
      found += Double.isNaN(sizes[found]) ? 0 : 1;
    }
    return Arrays.copyOf(sizes, found);
  }

  private static double[] unknown() {
    double[] values = new double[LEVELS];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
