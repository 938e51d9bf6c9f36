package org.outpost.api.gaussian;

import java.util.Arrays;

/**
 * A Cholesky factor L, of whose rows only the part from the first entry that is not zero is kept. A
 * river lists the targets above each one just before it, so with a tail-up covariance that part is
 * short, and so is every loop here.
 */
final class BandedFactor implements TargetFactor {
  /** Each row ends with its diagonal entry. */
  private final double[][] rows;

  private final double[] inversePivots;

  BandedFactor(double[][] rows, double[] nuggets) {
    this.rows = rows;
    this.inversePivots = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int last = row.length - 1;
      solve(row, i - last, last);
      row[last] = TargetFactor.pivot(row[last] + nuggets[i] - Rows.dot(row, row, last), nuggets[i]);
      inversePivots[i] = 1 / row[last];
    }
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public double[] solve(double[] c) {
    double[] a = Arrays.copyOf(c, size());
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

  @Override
  public double[] transposeTimes(double[] w) {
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

  @Override
  public void addRowTimes(int i, double[][] z, double[] sum) {
    double[] row = rows[i];
    Rows.addAll(sum, 1, row, Arrays.copyOfRange(z, i + 1 - row.length, i + 1), row.length);
  }
}
