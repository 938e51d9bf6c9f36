package org.outpost.api.gaussian;

import java.util.Arrays;
import org.outpost.api.readings.BlockFlags;

/**
 * Imputes a stretch in which each sensor is flagged throughout or not at all, as a window detector
 * leaves them. Each time is kriged from itself alone, with the same weights, so the loops run along
 * time. What that misses at the two ends is carried inwards. The symbols are those of {@link
 * Imputation}.
 */
final class SeriesImputation {
  private final double[] means;
  private final double[][] precision;
  private final Lags lags;
  private final int[] missing;

  /** The flagged rows of Q, as {@link #eliminate} leaves them. */
  private final double[][] reduced;

  /** The first end's weights in the latest bridge. */
  private double[] weights = {};

  SeriesImputation(double[] means, double[][] precision, Lags lags) {
    this.lags = lags;
    this.means = means;
    this.precision = precision;
    this.missing = new int[means.length];
    this.reduced = new double[means.length][means.length];
  }

  /**
   * Fills a stretch.
   *
   * @param hasEnds whether its first and last time hold their conditional means already
   */
  void fill(double[][] values, BlockFlags flags, Span stretch, boolean hasEnds) {
    int count = 0;
    for (int sensor = 0; sensor < means.length; sensor++) {
      if (flags.sensor(sensor).get(stretch.from())) {
        missing[count++] = sensor;
      }
    }
    eliminate(count);
    int first = stretch.from();
    int last = stretch.to() - 1;
    // Row a now gives its sensor from the kept ones and the flagged ones after it.
    for (int a = count - 1; a >= 0; a--) {
      double[] series = values[missing[a]];
      double atFirst = series[first];
      double atLast = series[last];
      Arrays.fill(
          series,
          first,
          stretch.to(),
          means[missing[a]] + Rows.dot(reduced[a], means, means.length));
      stretch.addAll(series, -1, reduced[a], values, 0, means.length);
      if (hasEnds) {
        bridge(series, first, last, atFirst, atLast);
      }
    }
  }

  /**
   * Moves a series to given values at its ends, and the times between by what AR(1) expects of
   * them.
   */
  private void bridge(double[] series, int first, int last, double atFirst, double atLast) {
    int length = last - first;
    if (weights.length != length + 1) {
      weights = new double[length + 1];
      weights[0] = 1;
      for (int i = 1; i < length; i++) {
        weights[i] = lags.bridge(i, length - i);
      }
    }
    double before = atFirst - series[first];
    double after = atLast - series[last];
    for (int i = 0; i <= length; i++) {
      series[first + i] += before * weights[i] + after * weights[length - i];
    }
  }

  /** Gaussian elimination on the flagged rows of Q, each scaled by its pivot, which is left out. */
  private void eliminate(int count) {
    for (int a = 0; a < count; a++) {
      int sensor = missing[a];
      double[] row = reduced[a];
      System.arraycopy(precision[sensor], 0, row, 0, row.length);
      for (int b = 0; b < a; b++) {
        double weight = row[missing[b]];
        if (weight != 0) {
          Rows.add(row, -weight, reduced[b]);
          row[missing[b]] = 0;
        }
      }
      double pivot = Math.max(row[sensor], Skyline.LEAST_PIVOT * precision[sensor][sensor]);
      row[sensor] = 0;
      Rows.scale(row, 1 / pivot);
    }
  }
}
