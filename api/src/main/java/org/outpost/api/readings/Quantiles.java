package org.outpost.api.readings;

import java.util.Objects;

/**
 * Medians and other quantiles, in linear time. Each method reorders the array that it is given, so
 * give it a copy of a {@link Series}'s values.
 *
 * @since 0.3
 */
public final class Quantiles {
  /** The standard deviation of a normal law, over its median absolute deviation. */
  public static final double MAD_TO_SD = 1.482602218505602;

  private Quantiles() {}

  /** The middle value, or the mean of the two middle ones; NaN of no values. */
  public static double medianInPlace(double[] values) {
    if (values.length == 0) {
      return Double.NaN;
    }
    int middle = values.length / 2;
    double upper = selectInPlace(values, values.length, middle);
    if (values.length % 2 == 1) {
      return upper;
    }
    double lower = values[0];
    for (int i = 1; i < middle; i++) {
      lower = Math.max(lower, values[i]);
    }
    return lower / 2 + upper / 2;
  }

  /**
   * The value that would stand at an index if the first so many values were sorted. Afterwards it
   * does stand there, with no larger one before it.
   */
  public static double selectInPlace(double[] values, int count, int index) {
    int from = 0;
    int to = count;
    while (to - from > 1) {
      double pivot = middleOf(values[from], values[(from + to) >>> 1], values[to - 1]);
      int split = partition(values, from, to, pivot);
      if (split == from) {
        // The pivot is the least value: set all its copies aside at once. A NaN has none.
        split = partition(values, from, to, Math.nextUp(pivot));
        if (index < split || split == from) {
          break;
        }
      }
      if (index < split) {
        to = split;
      } else {
        from = split;
      }
    }
    return values[Objects.checkIndex(index, count)];
  }

  private static double middleOf(double a, double b, double c) {
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  /**
   * Moves the values below a bound to the front, and returns where they end. It swaps at every
   * step, since a branch on random data costs more than the swap.
   */
  private static int partition(double[] values, int from, int to, double bound) {
    int split = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[split];
      values[split] = value;
      split += value < bound ? 1 : 0;
    }
    return split;
  }
}
