package org.outpost.api.gaussian;

import java.util.Arrays;

/**
 * A Cholesky factor L, of whose rows only the part from the first entry that is not zero is kept. A
 * river lists the targets above each one just before it, so with a tail-up covariance that part is
 * short, and so is every loop here.
 */
final class BandedFactor {
  /** Each row ends with its diagonal entry. */
  private final double[][] rows;

  private final double[] inversePivots;

  BandedFactor(int size) {
    rows = new double[size][];
    inversePivots = new double[size];
  }

  /** A conditional standard deviation. Only rounding can take the variance below the nugget. */
  static double pivot(double variance, double nugget) {
    return Math.sqrt(Math.max(variance, nugget));
  }

  /** Factors row i, after those before it, from its covariances up to the diagonal. */
  void set(int i, double[] covariances, double nugget) {
    int first = 0;
    while (first < i && covariances[first] == 0) {
      first++;
    }
    double[] row = Arrays.copyOfRange(covariances, first, i + 1);
    int last = i - first;
    solve(row, first, last);
    row[last] = pivot(row[last] + nugget - Rows.dot(row, row, last), nugget);
    rows[i] = row;
    inversePivots[i] = 1 / row[last];
  }

  /** The a with L a = c. */
  double[] solve(double[] c) {
    double[] a = c.clone();
    solve(a, 0, a.length);
    return a;
  }

  /** Solves in place for so many unknowns from the first on; those before it are zero. */
  private void solve(double[] x, int first, int count) {
    for (int k = 0; k < count; k++) {
      double[] row = rows[first + k];
      int shared = Math.min(k, row.length - 1);
      double known = Rows.dot(row, row.length - 1 - shared, x, k - shared, shared);
      x[k] = (x[k] - known) * inversePivots[first + k];
    }
  }

  /** L'w. */
  double[] transposeTimes(double[] w) {
    double[] product = new double[w.length];
    for (int i = 0; i < w.length; i++) {
      double weight = w[i];
      double[] row = rows[i];
      if (weight == 0) {
        continue;
      }
      int first = i + 1 - row.length;
      if (first == 0) {
        new Span(0, row.length).add(product, weight, row);
      } else {
        for (int k = 0; k < row.length; k++) {
          product[first + k] += weight * row[k];
        }
      }
    }
    return product;
  }

  /** Adds row i of L z to the sum. */
  void addRowTimes(int i, double[][] z, double[] sum) {
    double[] row = rows[i];
    Rows.addAll(sum, 1, row, Arrays.copyOfRange(z, i + 1 - row.length, i + 1), row.length);
  }
}
