package org.outpost.api.gaussian;

import java.util.Arrays;

/**
 * A Cholesky factor L that is kept by rows and by columns. The JIT does not vectorise a sum of
 * doubles, so nothing here is an inner product: each step adds multiples of four rows or columns.
 * The benchmark {@code Kernels} sets that beside ojAlgo.
 */
final class DenseFactor implements TargetFactor {
  /** Array i holds row i of L up to the diagonal, and column i from there on. */
  private final double[][] both;

  DenseFactor(double[][] rows, double[] nuggets) {
    int size = rows.length;
    both = new double[size][size];
    for (int i = 0; i < size; i++) {
      int first = i + 1 - rows[i].length;
      for (int k = 0; k < rows[i].length; k++) {
        both[first + k][i] = rows[i][k];
      }
    }
    for (int j = 0; j < size; j++) {
      double[] line = both[j];
      Span column = new Span(j, size);
      column.addAll(line, -1, line, both, 0, j);
      double pivot = TargetFactor.pivot(line[j] + nuggets[j], nuggets[j]);
      column.rescale(line, 0, 1 / pivot);
      line[j] = pivot;
      for (int i = j + 1; i < size; i++) {
        both[i][j] = line[i];
      }
    }
  }

  @Override
  public int size() {
    return both.length;
  }

  @Override
  public double[] solve(double[] c) {
    double[] a = Arrays.copyOf(c, both.length);
    for (int first = 0; first < a.length; first += 4) {
      int end = Math.min(a.length, first + 4);
      for (int i = first; i < end; i++) {
        for (int k = first; k < i; k++) {
          a[i] -= both[i][k] * a[k];
        }
        a[i] /= both[i][i];
      }
      new Span(end, a.length).addAll(a, -1, a, both, first, end);
    }
    return a;
  }

  @Override
  public double[] transposeTimes(double[] w) {
    double[] product = new double[w.length];
    for (int first = 0; first < w.length; first += 4) {
      int end = Math.min(w.length, first + 4);
      new Span(0, first).addAll(product, 1, w, both, first, end);
      for (int i = first; i < end; i++) {
        for (int k = first; k <= i; k++) {
          product[k] += both[i][k] * w[i];
        }
      }
    }
    return product;
  }

  @Override
  public void addRowTimes(int i, double[][] z, double[] sum) {
    Rows.addAll(sum, 1, both[i], z, i + 1);
  }
}
