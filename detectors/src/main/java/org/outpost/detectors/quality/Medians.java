package org.outpost.detectors.quality;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Medians over a moving window. Each serves an eighth of a window's readings, which makes them cheap. */
final class Medians {
  /** About a day of the usual logger's readings. */
  static final int WINDOW = 97;

  private final double[] medians;
  private final int stride;

  /** Windows are cut short at the ends. Without looking ahead, each ends at the first reading that it serves. */
  Medians(int length, IntToDoubleFunction value, int window, boolean ahead) {
    stride = Math.max(1, window / 8);
    medians = new double[(length + stride - 1) / stride];
    double[] part = new double[Math.min(length, window)];
    for (int block = 0; block < medians.length; block++) {
      int end = ahead ? Math.min(length, Math.max(window, block * stride + stride / 2 + window / 2 + 1)) : block * stride + 1;
      int count = Math.min(end, window);
      if (ahead && block > 0 && length <= window) {
        medians[block] = medians[0];
        continue;
      }
      for (int i = 0; i < count; i++) {
        part[i] = value.applyAsDouble(end - count + i);
      }
      medians[block] = select(part, count, count / 2);
    }
  }

  double at(int index) {
    return medians[index / stride];
  }

  /** A quantile of the medians. */
  double quantile(double share) {
    return quantile(medians.length, block -> medians[block], share);
  }

  /** A quantile of so many values, as the least that has at least that share at or below it; 0 of none. */
  static double quantile(int length, IntToDoubleFunction value, double share) {
    double[] values = new double[length];
    Arrays.setAll(values, value);
    return length == 0 ? 0 : select(values, length, Math.max(0, (int) Math.ceil(share * length) - 1));
  }

  /** Hoare's selection, which unlike that of Commons Math stays linear where most values are equal. */
  private static double select(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = values[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double held = values[i];
          values[i++] = values[j];
          values[j--] = held;
        }
      }
      low = j < rank ? i : low;
      high = i > rank ? j : high;
    }
    return values[rank];
  }
}
