package org.outpost.detectors.residual;

import java.util.Arrays;
import org.ojalgo.array.operation.AXPY;
import org.ojalgo.array.operation.DOT;

/**
 * The residuals of one time's readings, each given all the others that are kept. With P the
 * precision and g = Pd, the standardised residual of d(i) is g(i) / sqrt(P(i, i)). Adding a
 * variance w to one sensor takes cc' / (1 / w + c(i)) from P, c being its column; leaving the
 * sensor out is the same with w infinite. Only those columns are kept, so P is never copied.
 */
final class Residuals {
  private final SensorPrecision precision;
  private final double[] pulls;
  private final double[] diagonal;
  private final double[] variances;
  private final boolean[] isOut;

  /** Each step's column over the square root of its denominator. */
  private final double[][] columns;

  /**
   * For each step that left a sensor out: the sensor, and its residual and root of P(i, i) then.
   */
  private final int[] out;

  private final double[] residuals;
  private final double[] pivots;
  private final double[] solution;
  private int steps;
  private int outs;

  Residuals(SensorPrecision precision) {
    int sensors = precision.sensors();
    this.precision = precision;
    pulls = new double[sensors];
    diagonal = new double[sensors];
    variances = new double[sensors];
    isOut = new boolean[sensors];
    columns = new double[2 * sensors][];
    out = new int[sensors];
    residuals = new double[sensors];
    pivots = new double[sensors];
    solution = new double[sensors];
  }

  /**
   * Starts on a time.
   *
   * @param errors each reading less its prediction
   * @param doubts the variance of each prediction, beyond that of the precision
   */
  void start(double[] errors, double[] doubts) {
    steps = 0;
    outs = 0;
    for (int i = 0; i < pulls.length; i++) {
      pulls[i] = DOT.invoke(precision.row(i), 0, errors, 0, 0, errors.length);
      diagonal[i] = precision.row(i)[i];
      variances[i] = precision.variance(i) + doubts[i];
      isOut[i] = false;
    }
    for (int i = 0; i < pulls.length; i++) {
      if (doubts[i] > 0) {
        downdate(i, 1 / doubts[i] + diagonal[i]);
      }
    }
  }

  /** The kept sensor with the largest residual, if that is over the threshold; else -1. */
  int worst(double threshold) {
    int worst = -1;
    double largest = threshold * threshold;
    for (int i = 0; i < pulls.length; i++) {
      double square = square(i);
      if (square > largest) {
        worst = i;
        largest = square;
      }
    }
    return worst;
  }

  void leaveOut(int sensor) {
    double pivot = pivot(sensor);
    isOut[sensor] = true;
    out[outs] = sensor;
    pivots[outs] = Math.sqrt(pivot);
    residuals[outs] = pulls[sensor] / pivots[outs];
    outs++;
    downdate(sensor, pivot);
  }

  /**
   * Gives each sensor that is left out its conditional mean and variance, and the others no
   * variance. The steps' columns are the Cholesky factor L of their part of P.
   */
  void estimate(double[] values, double[] doubts) {
    Arrays.fill(doubts, 0);
    for (int a = outs - 1; a >= 0; a--) {
      double sum = residuals[a];
      for (int b = a + 1; b < outs; b++) {
        sum -= factor(b, a) * solution[b];
      }
      solution[a] = sum / pivots[a];
      values[out[a]] -= solution[a];
    }
    for (int a = 0; a < outs; a++) {
      // A variance is the squared length of a column of the inverse of L.
      for (int b = a; b < outs; b++) {
        double sum = a == b ? 1 : 0;
        for (int c = a; c < b; c++) {
          sum -= factor(b, c) * solution[c];
        }
        solution[b] = sum / pivots[b];
        doubts[out[a]] += solution[b] * solution[b];
      }
    }
  }

  private double factor(int row, int column) {
    return columns[steps - outs + column][out[row]];
  }

  /** Whatever the rounding, knowing others never makes a sensor less certain. */
  private double pivot(int sensor) {
    return Math.max(diagonal[sensor], 1 / variances[sensor]);
  }

  private void downdate(int sensor, double denominator) {
    if (columns[steps] == null) {
      columns[steps] = new double[pulls.length];
    }
    double[] column = columns[steps];
    System.arraycopy(precision.row(sensor), 0, column, 0, column.length);
    for (int step = 0; step < steps; step++) {
      AXPY.invoke(column, -columns[step][sensor], columns[step]);
    }
    double scale = 1 / Math.sqrt(denominator);
    double pull = pulls[sensor] * scale;
    for (int i = 0; i < column.length; i++) {
      column[i] *= scale;
      pulls[i] -= column[i] * pull;
      diagonal[i] -= column[i] * column[i];
    }
    steps++;
  }

  /** The square of a sensor's standardised residual; 0 once it is left out. */
  double square(int sensor) {
    return isOut[sensor]
        ? 0
        : pulls[sensor] * pulls[sensor] / (pivot(sensor) * precision.inflation(sensor));
  }
}
