package org.outpost.detectors.auto;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Arrays that one scan after another uses, as fresh memory costs a long record more than its
 * arithmetic does. They come uncleared.
 */
final class Scratch {
  private final Shelf<float[]> floats = new Shelf<>(float[]::new);
  private final Shelf<double[]> doubles = new Shelf<>(double[]::new);
  private final Shelf<int[]> ints = new Shelf<>(int[]::new);

  float[] floats(int length) {
    return floats.take(length);
  }

  double[] doubles(int length) {
    return doubles.take(length);
  }

  int[] ints(int length) {
    return ints.take(length);
  }

  /** Takes back all that it has handed out. */
  void reset() {
    floats.taken = 0;
    doubles.taken = 0;
    ints.taken = 0;
  }

  private static final class Shelf<A> {
    private final IntFunction<A> make;
    private final List<A> arrays = new ArrayList<>();
    private int taken;

    Shelf(IntFunction<A> make) {
      this.make = make;
    }

    A take(int length) {
      int at = taken;
      while (at < arrays.size() && Array.getLength(arrays.get(at)) != length) {
        at++;
      }
      if (at == arrays.size()) {
        arrays.add(make.apply(length));
      }
      Collections.swap(arrays, at, taken);
      return arrays.get(taken++);
    }
  }
}
