package org.outpost.optimisers.ace;

import java.util.Arrays;

/**
 * A Gaussian process for the utility along one coordinate, fitted by maximum likelihood to the
 * standardised estimates, with the coordinate rescaled to run from 0 to 1.
 */
final class Emulator {
  private final Scale input;
  private final Scale output;
  private final double[] points;
  private final EmulatorKernel kernel;
  private final double[] weights;

  /** A change of origin and unit. */
  private record Scale(double origin, double unit) {
    double to(double value) {
      return unit == 0 ? 0 : (value - origin) / unit;
    }

    double from(double scaled) {
      return origin + unit * scaled;
    }
  }

  private Emulator(double[] coordinates, double[] utilities) {
    int count = coordinates.length;
    input = new Scale(coordinates[0], coordinates[count - 1] - coordinates[0]);
    output = standardising(utilities);
    points = new double[count];
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      points[i] = input.to(coordinates[i]);
      values[i] = output.to(utilities[i]);
    }
    // Equal estimates have no likelihood to maximise, and any kernel gives them a flat mean.
    kernel =
        output.unit() == 0
            ? new EmulatorKernel(1, 1)
            : new EmulatorLikelihood(points, values).maximum();
    weights = new Cholesky(kernel.correlations(points), kernel.nugget()).solve(values);
  }

  /**
   * Fits estimates of the utility at some values of the coordinate. Estimates at one value count
   * once, by their mean: on common random numbers they are copies, which the likelihood would take
   * as proof that there is no nugget.
   */
  static Emulator fit(double[] coordinates, double[] utilities) {
    double[] sorted = coordinates.clone();
    Arrays.sort(sorted);
    int distinct = 1;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] != sorted[distinct - 1]) {
        sorted[distinct++] = sorted[i];
      }
    }
    double[] means = new double[distinct];
    for (int point = 0; point < distinct; point++) {
      int copies = 0;
      for (int i = 0; i < coordinates.length; i++) {
        if (coordinates[i] == sorted[point]) {
          // A running mean, unlike a sum divided, returns copies to the last bit.
          means[point] += (utilities[i] - means[point]) / ++copies;
        }
      }
    }
    return new Emulator(Arrays.copyOf(sorted, distinct), means);
  }

  /** The posterior mean of the utility. */
  double mean(double coordinate) {
    double point = input.to(coordinate);
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * kernel.correlation(point - points[i]);
    }
    return output.from(sum);
  }

  /** The fitted kernel, for the rescaled coordinate. */
  EmulatorKernel kernel() {
    return kernel;
  }

  private static Scale standardising(double[] values) {
    double mean = 0;
    for (int i = 0; i < values.length; i++) {
      mean += (values[i] - mean) / (i + 1);
    }
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return new Scale(mean, Math.sqrt(squares / values.length));
  }
}
