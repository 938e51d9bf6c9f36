package org.outpost.detectors.residual;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ojalgo.array.operation.AXPY;
import org.ojalgo.array.operation.DOT;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.RawStore;

/**
 * The inverse of the sensors' covariance, estimated with shrinkage and checked on held-out rows.
 */
final class SensorPrecision {
  private static final double LEAST_RIDGE = 1e-8;

  /** Up to so many sensors, a short run would lose more in loading ojAlgo than it gains. */
  private static final int FEW_SENSORS = 32;

  private final double[][] matrix;
  private final double[] variances;
  private final double[] inflation;

  /**
   * For p sensors and n rows the ridge on the correlations is ((p - 1) / n)². It is next to nothing
   * for a long training set, and as large as the variances where the rows only just determine the
   * matrix.
   */
  SensorPrecision(Scatter scatter, DoubleConsumer progress) {
    int sensors = scatter.sensors();
    double ridge = Math.max(LEAST_RIDGE, Math.pow((sensors - 1.0) / scatter.rows(), 2));
    matrix = inverse(scatter.correlation(ridge, share -> progress.accept(0.3 * share)));
    inflation = inflation(scatter, matrix, share -> progress.accept(0.4 + 0.6 * share));
    variances = new double[sensors];
    for (int a = 0; a < sensors; a++) {
      variances[a] = (1 + ridge) * scatter.deviation(a) * scatter.deviation(a);
      for (int b = 0; b < sensors; b++) {
        matrix[a][b] /= scatter.deviation(a) * scatter.deviation(b);
      }
    }
  }

  int sensors() {
    return matrix.length;
  }

  /** One row, which must not be changed. */
  double[] row(int sensor) {
    return matrix[sensor];
  }

  /** A sensor's variance when nothing is known of the others. */
  double variance(int sensor) {
    return variances[sensor];
  }

  /** By how much new rows' squared residuals exceed what the matrix expects; at least 1. */
  double inflation(int sensor) {
    return inflation[sensor];
  }

  static double[][] inverse(double[][] correlation) {
    if (correlation.length <= FEW_SENSORS) {
      var factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(correlation));
      return factor.getSolver().getInverse().getData();
    }
    // The kind meant for small matrices needs no threads, and is the faster: DenseAlgebra.factor*.
    Cholesky<Double> factor = Cholesky.R064.make(1, 1);
    if (!factor.decompose(RawStore.wrap(correlation))) {
      throw new IllegalStateException("the sensors' correlations are not positive definite");
    }
    return factor.getInverse().toRawCopy2D();
  }

  /**
   * A matrix fits its own rows too well. With u = Px and h = x'u, leaving the row x out turns P
   * into P + uu' / (1 - h) (Sherman and Morrison), and so Px into u / (1 - h).
   */
  private static double[] inflation(Scatter scatter, double[][] inverse, DoubleConsumer progress) {
    double[] sums = new double[inverse.length];
    double[] x = new double[inverse.length];
    double[] u = new double[inverse.length];
    for (int index = 0; index < scatter.rows(); index++) {
      progress.accept((double) index / scatter.rows());
      scatter.row(index, x);
      Arrays.fill(u, 0);
      for (int a = 0; a < x.length; a++) {
        AXPY.invoke(u, x[a], inverse[a]);
      }
      double rest = Math.max(LEAST_RIDGE, 1 - DOT.invoke(x, 0, u, 0, 0, x.length));
      for (int a = 0; a < x.length; a++) {
        if (x[a] != 0) {
          sums[a] += u[a] * u[a] / (rest * (rest * inverse[a][a] + u[a] * u[a]));
        }
      }
    }
    Arrays.setAll(sums, a -> Math.max(1, sums[a] * (1 - 1.0 / Math.max(1, scatter.count(a)))));
    return sums;
  }
}
