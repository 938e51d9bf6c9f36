package org.outpost.detectors.oddstream;

import org.outpost.api.readings.Quantiles;

/** Computes the 14 features of windows of one length. It holds work space, for one thread. */
final class Features {
  static final int MEAN = 0;
  static final int VARIANCE = 1;
  static final int LUMPINESS = 2;
  static final int LEVEL_SHIFT = 3;
  static final int VARIANCE_CHANGE = 4;
  static final int LINEARITY = 5;
  static final int CURVATURE = 6;
  static final int SPIKINESS = 7;
  static final int BURSTINESS = 8;
  static final int MINIMUM = 9;
  static final int MAXIMUM = 10;
  static final int MEDIAN_TO_MEAN = 11;
  static final int THIRD_MOMENT = 12;
  static final int HIGH_TO_LOW = 13;
  static final int COUNT = 14;

  /** The readings in a rolling or consecutive group. */
  private static final int WIDTH = 10;

  static final int MIN_WINDOW = 2 * WIDTH + 1;

  /**
   * Differences below this share of the readings' size are rounding error. They become zero, since
   * standardising would blow them up into a feature like any other.
   */
  private static final double ROUNDING = 1e-12;

  private final int length;
  private final SplineTrend trend;
  private final double[] window;
  private final double[] centred;
  private final double[] rollingMeans;
  private final double[] rollingVariances;
  private final double[] scratch;

  Features(Spline spline) {
    length = spline.length();
    trend = new SplineTrend(spline);
    window = new double[length];
    centred = new double[length];
    rollingMeans = new double[length - WIDTH + 1];
    rollingVariances = new double[length - WIDTH + 1];
    scratch = new double[length];
  }

  /**
   * Writes the features of the window at {@code values[from]} to {@code out}, from index {@code
   * row} on. A ratio whose denominator is zero comes out infinite or NaN.
   */
  void describe(double[] values, int from, double[] out, int row) {
    System.arraycopy(values, from, window, 0, length);
    double grain = describeLevel(out, row);
    double mean = out[row + MEAN];
    describeSpread(mean, out, row);
    double varianceGrain = grain * Math.sqrt(out[row + VARIANCE]);

    roll();
    out[row + LUMPINESS] = denoised(lumpiness(), varianceGrain * varianceGrain);
    out[row + LEVEL_SHIFT] = denoised(largestChange(rollingMeans), grain);
    out[row + VARIANCE_CHANGE] = denoised(largestChange(rollingVariances), varianceGrain);

    trend.fit(centred);
    out[row + LINEARITY] = denoised(trend.linearity(), grain);
    out[row + CURVATURE] = denoised(trend.curvature(), grain);
    out[row + SPIKINESS] = denoised(spikiness(trend.remainder()), grain * grain * grain * grain);

    out[row + MEDIAN_TO_MEAN] = Quantiles.medianInPlace(window) / mean;
  }

  /** Writes the mean and the extremes, and returns the size of the readings' rounding error. */
  private double describeLevel(double[] out, int row) {
    double sum = 0;
    double min = window[0];
    double max = window[0];
    for (double value : window) {
      sum += value;
      // Math.min and Math.max would each wait for the step before.
      min = value < min ? value : min;
      max = value > max ? value : max;
    }
    double grain = ROUNDING * Math.max(-min, max);
    // A constant window must have no variance at all, however its sum was rounded.
    out[row + MEAN] = min == max ? min : denoised(sum / length, grain);
    out[row + MINIMUM] = min;
    out[row + MAXIMUM] = max;
    return grain;
  }

  private void describeSpread(double mean, double[] out, int row) {
    double squares = 0;
    double cubes = 0;
    double signs = 0;
    int ties = 0;
    for (int i = 0; i < length; i++) {
      double value = window[i];
      double deviation = value - mean;
      centred[i] = deviation;
      squares += deviation * deviation;
      cubes += value * value * value;
      if (deviation == 0) {
        ties++;
      } else {
        signs += Math.copySign(1, deviation);
      }
    }
    double variance = squares / (length - 1);
    out[row + VARIANCE] = variance;
    out[row + BURSTINESS] = variance / mean;
    out[row + THIRD_MOMENT] = cubes / length / Math.sqrt(variance);
    // The deviations above the mean and below it have equal sums, so the ratio of their means is
    // the count below over the count above.
    out[row + HIGH_TO_LOW] = (length - ties - signs) / (length - ties + signs);
  }

  private void roll() {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < WIDTH - 1; i++) {
      sum += centred[i];
      squares += centred[i] * centred[i];
    }
    for (int i = 0; i < rollingMeans.length; i++) {
      double entering = centred[i + WIDTH - 1];
      sum += entering;
      squares += entering * entering;
      double mean = sum * (1.0 / WIDTH);
      rollingMeans[i] = mean;
      rollingVariances[i] = (squares - sum * mean) * (1.0 / (WIDTH - 1));
      sum -= centred[i];
      squares -= centred[i] * centred[i];
    }
  }

  private double lumpiness() {
    int groups = length / WIDTH;
    for (int group = 0; group < groups; group++) {
      scratch[group] = rollingVariances[group * WIDTH];
    }
    return InPlace.variance(scratch, groups);
  }

  private static double largestChange(double[] rolling) {
    long largest = 0;
    for (int i = WIDTH; i < rolling.length; i++) {
      // The bits of numbers that are not negative are in their order, and compare more quickly.
      largest =
          Math.max(largest, Double.doubleToRawLongBits(Math.abs(rolling[i] - rolling[i - WIDTH])));
    }
    return Double.longBitsToDouble(largest);
  }

  /** The leave-one-out variances are a constant minus d² / (n - 2), d being the remainder. */
  private double spikiness(double[] remainder) {
    for (int i = 0; i < length; i++) {
      scratch[i] = remainder[i] * remainder[i];
    }
    return InPlace.variance(scratch, length) / ((length - 2.0) * (length - 2.0));
  }

  private static double denoised(double value, double grain) {
    return Math.abs(value) < grain ? 0 : value;
  }
}
