package org.outpost.detectors.quality;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Quantiles;

/**
 * Medians over a moving window. Each serves an eighth of a window's readings, which makes them
 * cheap.
 */
public final class Medians {
  /** About a day of the usual logger's readings. */
  static final int WINDOW = 97;

  private final int length;
  private final int window;
  private final boolean ahead;
  private final int stride;
  private final double[] medians;
  private final double[] part;

  /** Let go of once every median is known. */
  private @Nullable IntToDoubleFunction value;

  private int known;

  /**
   * Medians that are found when they are first asked for. Windows are cut short at the ends, and a
   * wide one is thinned. Without looking ahead, each ends at the first reading that it serves.
   */
  Medians(int length, IntToDoubleFunction value, int window, boolean ahead) {
    this.length = length;
    this.value = value;
    this.window = window;
    this.ahead = ahead;
    this.stride = ahead && length <= window ? window : window / 8;
    this.medians = new double[(length + stride - 1) / stride];
    this.part = new double[Math.min(length, WINDOW)];
    Arrays.fill(medians, Double.NaN);
  }

  double at(int index) {
    int block = index / stride;
    if (Double.isNaN(medians[block])) {
      IntToDoubleFunction source = Objects.requireNonNull(value);
      int end =
          ahead
              ? Math.min(length, Math.max(window, block * stride + stride / 2 + window / 2 + 1))
              : block * stride + 1;
      int span = Math.min(end, window);
      int count = Math.min(span, WINDOW);
      for (int i = 0; i < count; i++) {
        part[i] = source.applyAsDouble(end - span + (count == span ? i : i * span / count));
      }
      medians[block] = Quantiles.selectInPlace(part, count, count / 2);
      value = ++known == medians.length ? null : source;
    }
    return medians[block];
  }

  /** A quantile of the medians. */
  double quantile(double share) {
    return quantile(medians.length, block -> at(block * stride), share);
  }

  /**
   * A quantile of so many values, as the least that has at least that share at or below it; 0 of
   * none.
   */
  public static double quantile(int length, IntToDoubleFunction value, double share) {
    double[] values = new double[length];
    Arrays.setAll(values, value);
    return length == 0
        ? 0
        : Quantiles.selectInPlace(values, length, Math.max(0, (int) Math.ceil(share * length) - 1));
  }
}
