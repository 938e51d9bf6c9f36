package org.outpost.api.gaussian;

import java.util.Arrays;

/**
 * A positive definite matrix whose rows start at or after the one above, factored by Cholesky as
 * its rows arrive. It can be cleared and filled again without allocating.
 */
final class Skyline {
  static final double LEAST_PIVOT = 1e-15;

  private double[] entries = new double[64];
  private int[] firstColumn = new int[16];

  /** Entry (i, j) is at offset[i] + j. The diagonal holds reciprocals. */
  private int[] offset = new int[16];

  private int size;
  private int used;

  /** The inverse of C C', from the rows of the lower triangular C. */
  static double[][] inverse(double[][] factor) {
    int n = factor.length;
    double[][] inverseFactor = new double[n][n];
    double[][] inverse = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] row = inverseFactor[i];
      row[i] = 1;
      Rows.addAll(row, -1, factor[i], inverseFactor, i);
      Rows.scale(row, 1 / factor[i][i]);
      for (int j = 0; j <= i; j++) {
        if (row[j] != 0) {
          Rows.add(inverse[j], row[j], row);
        }
      }
    }
    return inverse;
  }

  void clear() {
    size = 0;
    used = 0;
  }

  /** Adds the next row, of which {@code row[first]} up to the diagonal may be other than zero. */
  void addRow(int first, double[] row) {
    int i = size++;
    reserve(i - first + 1);
    firstColumn[i] = first;
    offset[i] = used - first;
    used += i - first + 1;
    for (int j = first; j <= i; j++) {
      double rest =
          row[j] - Rows.dot(entries, offset[i] + first, entries, offset[j] + first, j - first);
      entries[offset[i] + j] =
          j < i
              ? rest * entries[offset[j] + j]
              : 1 / Math.sqrt(Math.max(rest, LEAST_PIVOT * row[i]));
    }
  }

  /** Replaces the right-hand side by the solution. */
  void solve(double[] x) {
    for (int i = 0; i < size; i++) {
      double rest = x[i];
      for (int k = firstColumn[i]; k < i; k++) {
        rest -= entries[offset[i] + k] * x[k];
      }
      x[i] = rest * entries[offset[i] + i];
    }
    for (int i = size - 1; i >= 0; i--) {
      x[i] *= entries[offset[i] + i];
      for (int k = firstColumn[i]; k < i; k++) {
        x[k] -= entries[offset[i] + k] * x[i];
      }
    }
  }

  private void reserve(int width) {
    if (size > offset.length) {
      offset = Arrays.copyOf(offset, 2 * size);
      firstColumn = Arrays.copyOf(firstColumn, 2 * size);
    }
    if (used + width > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (used + width));
    }
  }
}
