package org.outpost.detectors.oddstream;

/** Medians by selection in place. Each method overwrites its argument. */
final class Order {
  private Order() {}

  static double median(double[] values) {
    int middle = values.length / 2;
    select(values, middle);
    if (values.length % 2 == 1) {
      return values[middle];
    }
    double below = values[0];
    for (int i = 1; i < middle; i++) {
      below = Math.max(below, values[i]);
    }
    return (below + values[middle]) / 2;
  }

  /** The median absolute deviation from the median, unscaled. */
  static double mad(double[] values) {
    double median = median(values);
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.abs(values[i] - median);
    }
    return median(values);
  }

  /** Puts the value of a rank at that index, with no larger one before it. */
  private static void select(double[] values, int rank) {
    int from = 0;
    int to = values.length;
    while (to - from > 1) {
      double pivot = middleOf(values[from], values[(from + to) >>> 1], values[to - 1]);
      int split = partition(values, from, to, pivot);
      if (split == from) {
        // The pivot is the least value: set all its copies aside at once. A NaN has none.
        split = partition(values, from, to, Math.nextUp(pivot));
        if (rank < split || split == from) {
          return;
        }
      }
      if (rank < split) {
        to = split;
      } else {
        from = split;
      }
    }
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
