package org.outpost.detectors.hampel;

import java.util.Arrays;
import org.outpost.api.readings.Quantiles;

/** Values kept in order, so that their median and MAD need no sorting. */
final class SortedWindow {

  private final double[] values;
  private int size;

  SortedWindow(int capacity) {
    values = new double[capacity];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  void add(double value) {
    int found = Arrays.binarySearch(values, 0, size, value);
    int slot = found < 0 ? -found - 1 : found;
    System.arraycopy(values, slot, values, slot + 1, size++ - slot);
    values[slot] = value;
  }

  void remove(double value) {
    int slot = Arrays.binarySearch(values, 0, size, value);
    System.arraycopy(values, slot + 1, values, slot, --size - slot);
  }

  double median() {
    return (values[(size - 1) / 2] + values[size / 2]) / 2;
  }

  /** Walking outwards from the middle meets the deviations in increasing order. */
  double scaledMad() {
    double median = median();
    int above = size / 2;
    int below = above - 1;
    double previous = 0;
    double latest = 0;
    for (int taken = 0; taken <= size / 2; taken++) {
      previous = latest;
      boolean up = below < 0 || (above < size && values[above] - median <= median - values[below]);
      latest = up ? values[above++] - median : median - values[below--];
    }
    return Quantiles.MAD_TO_SD * (size % 2 == 1 ? latest : (previous + latest) / 2);
  }
}
