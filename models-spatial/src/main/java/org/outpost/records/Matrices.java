package org.outpost.records;

import java.util.Arrays;
import org.ojalgo.array.operation.DOT;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.RawStore;

/** ojAlgo, for matrices that are kept as arrays of rows. */
final class Matrices {
  private Matrices() {}

  static double dot(double[] a, double[] b) {
    return DOT.invoke(a, 0, b, 0, 0, a.length);
  }

  /** A B', the inner product of each row of one with each row of the other. */
  static double[][] products(double[][] a, double[][] b) {
    return RawStore.wrap(a).multiply(RawStore.wrap(b).transpose()).toRawCopy2D();
  }

  static double[][] transpose(double[][] a) {
    return RawStore.wrap(a).transpose().toRawCopy2D();
  }

  static double[][] minus(double[][] a, double[][] b) {
    return RawStore.wrap(a).subtract(RawStore.wrap(b)).toRawCopy2D();
  }

  /** A copy of the columns from one up to another. */
  static double[][] columns(double[][] a, int from, int to) {
    return Arrays.stream(a).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new);
  }

  /** inv(A) B, for a positive definite A. */
  static double[][] solve(double[][] a, double[][] b) {
    return factor(a).getSolution(RawStore.wrap(b)).toRawCopy2D();
  }

  /** The lower triangular L with L L' = A. */
  static double[][] root(double[][] a) {
    return factor(a).getL().toRawCopy2D();
  }

  /** The entries of a function at some rows and columns. */
  static double[][] of(int[] rows, int[] columns, Entries entries) {
    double[][] matrix = new double[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        matrix[i][j] = entries.at(rows[i], columns[j]);
      }
    }
    return matrix;
  }

  /** A matrix that need not be stored. */
  @FunctionalInterface
  interface Entries {
    double at(int row, int column);
  }

  private static Cholesky<Double> factor(double[][] a) {
    // The kind that is meant for small matrices needs no threads.
    Cholesky<Double> factor = Cholesky.R064.make(1, 1);
    if (!factor.decompose(RawStore.wrap(a))) {
      throw new IllegalStateException("a covariance of the stations is not positive definite");
    }
    return factor;
  }
}
