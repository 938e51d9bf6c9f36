package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;

/**
 * Independent rows of normal numbers, each with the model's correlation in time. The covariance is
 * separable, so mixing these rows in space gives the field. A row is made when first asked for.
 */
final class Noise {
  private final Seed seed;
  private final int times;
  private final int length;
  private final double autocorrelation;
  private final double innovation;
  private final double @Nullable [] scales;
  private double[][] rows = new double[0][];

  /**
   * Rows of so many draws and times.
   *
   * @param scales a factor for each entry of a row, or null for none
   */
  Noise(Seed seed, int draws, int times, Moments moments, double @Nullable [] scales) {
    this.seed = seed;
    this.times = times;
    this.length = draws * times;
    this.autocorrelation = moments.autocorrelation();
    this.innovation = Math.sqrt(moments.start().innovation(autocorrelation));
    this.scales = scales;
  }

  int length() {
    return length;
  }

  /** At least the first so many rows, which must not be changed. */
  double[][] rows(int count) {
    int made = rows.length;
    if (made < count) {
      rows = Arrays.copyOf(rows, count);
      for (int index = made; index < count; index++) {
        rows[index] = row(seed.child(index).generator());
      }
    }
    return rows;
  }

  private double[] row(RandomGenerator random) {
    double[] row = new double[length];
    for (int start = 0; start < length; start += times) {
      double value = 0;
      for (int i = start; i < start + times; i++) {
        value = autocorrelation * value + (i == start ? 1 : innovation) * random.nextGaussian();
        row[i] = scales == null ? value : value * scales[i];
      }
    }
    return row;
  }
}
