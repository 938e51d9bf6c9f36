package org.outpost.records;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Five stretches of a history, each to be predicted without its own readings. A gap is left out
 * with each, so that it lies as far from what is known as, on average, a future half as long as the
 * history would. The early ones are predicted backwards.
 */
final class Folds {
  static final int COUNT = 5;
  private static final double GAP = 0.15;

  /** The share of the history over which a time's weight halves. */
  private static final double HALF_LIFE = 0.5;

  private Folds() {}

  /**
   * The times from one index up to another.
   *
   * @param forwards whether what is known of the level comes before it
   */
  record Fold(int from, int to, boolean forwards, int length) {
    /** The first time that is left out, the gap's included. */
    int outFrom() {
      return forwards ? from - gap() : from;
    }

    int outTo() {
      return forwards ? to : to + gap();
    }

    boolean leavesOut(int time) {
      return time >= outFrom() && time < outTo();
    }

    /** The known times on its side, with the nearest last. */
    int[] past() {
      return forwards
          ? IntStream.range(0, outFrom()).toArray()
          : IntStream.range(outTo(), length).map(time -> length - 1 + outTo() - time).toArray();
    }

    /** How much it counts beside the others. */
    double weight() {
      return Folds.weight((from + to) / 2, length) * (to - from);
    }

    private int gap() {
      return (int) (GAP * length);
    }
  }

  static List<Fold> of(int length) {
    return IntStream.range(0, COUNT)
        .mapToObj(
            i -> new Fold(i * length / COUNT, (i + 1) * length / COUNT, i >= COUNT / 2, length))
        .toList();
  }

  /** Every index below a length. */
  static int[] all(int length) {
    return IntStream.range(0, length).toArray();
  }

  /** Networks change, so recent times count for more. */
  static double weight(int time, int length) {
    return Math.pow(0.5, (length - 1.0 - time) / length / HALF_LIFE);
  }

  /** At most so many indices from one up to another, evenly spaced. */
  static int[] evenly(int from, int to, int most) {
    int count = Math.min(most, to - from);
    return IntStream.range(0, count)
        .map(i -> from + (int) ((long) i * (to - from) / count))
        .toArray();
  }
}
