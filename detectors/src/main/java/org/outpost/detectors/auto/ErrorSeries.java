package org.outpost.detectors.auto;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One sensor's errors, closed up over its gaps. */
final class ErrorSeries {
  private final int size;
  private final int[] slots;
  private final double[] sums;
  private final double[] clock;
  private final float[] values;
  private final float @Nullable [] doubts;

  /**
   * Takes an error for each time, with NaN in a gap.
   *
   * @param doubts for each time, the factor by which missing neighbours raise the error's variance
   */
  ErrorSeries(float[] errors, float @Nullable [] doubts, double[] clock, Scratch scratch) {
    this.clock = clock;
    this.doubts = doubts;
    this.slots = scratch.ints(errors.length + 1);
    this.values = scratch.floats(errors.length + 1);
    this.sums = scratch.doubles(errors.length + 1);
    int count = 0;
    double sum = 0;
    sums[0] = 0;
    for (int slot = 0; slot < errors.length; slot++) {
      if (!Float.isNaN(errors[slot])) {
        slots[count] = slot;
        values[count] = errors[slot];
        sum += errors[slot];
        sums[++count] = sum;
      }
    }
    this.size = count;
  }

  int size() {
    return size;
  }

  double value(int index) {
    return values[index];
  }

  double doubt(int index) {
    return doubts == null ? 1 : doubts[slots[index]];
  }

  double time(int index) {
    return clock[slots[index]];
  }

  /** The place of an error among all times, gaps included. */
  int slot(int index) {
    return slots[index];
  }

  /** The first error at a slot or after it. */
  int index(int slot) {
    int found = Arrays.binarySearch(slots, 0, size, slot);
    return found < 0 ? -found - 1 : found;
  }

  double mean(int from, int to) {
    return (sums[to] - sums[from]) / (to - from);
  }

  /** The sums of the errors before each index. */
  double[] sums() {
    return sums;
  }
}
