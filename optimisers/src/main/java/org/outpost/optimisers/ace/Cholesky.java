package org.outpost.optimisers.ace;

/**
 * The factor L of a small positive definite matrix A = LL'. A search factors tens of thousands of
 * 20 by 20 matrices. ojAlgo is no faster there (DenseAlgebra.factor*), and takes time to load.
 */
final class Cholesky {
  private final double[][] rows;

  /** Factors a symmetric matrix, given as its lower triangle, plus a nugget on the diagonal. */
  Cholesky(double[][] lower, double nugget) {
    rows = new double[lower.length][];
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i].clone();
      substitute(row, i);
      row[i] = Math.sqrt(row[i] + nugget - dot(row, row, i));
      rows[i] = row;
    }
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += Math.log(rows[i][i]);
    }
    return 2 * sum;
  }

  /** The quadratic form b'A⁻¹b. */
  double inverseForm(double[] b) {
    double[] y = b.clone();
    substitute(y, y.length);
    return dot(y, y, y.length);
  }

  /** The solution of Ax = b. */
  double[] solve(double[] b) {
    double[] x = b.clone();
    substitute(x, x.length);
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= rows[i][i];
      for (int j = 0; j < i; j++) {
        x[j] -= rows[i][j] * x[i];
      }
    }
    return x;
  }

  /** Solves Ly = b in place, for so many leading rows. */
  private void substitute(double[] b, int count) {
    for (int i = 0; i < count; i++) {
      b[i] = (b[i] - dot(rows[i], b, i)) / rows[i][i];
    }
  }

  private static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
