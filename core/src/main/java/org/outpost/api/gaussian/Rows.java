package org.outpost.api.gaussian;

import java.util.Arrays;

/**
 * The array loops that a search spends its time in. Every array in a loop takes the same index,
 * which is what Java 17 needs to vectorise it.
 */
final class Rows {
  private Rows() {}

  /** The inner product of the first entries of two arrays. */
  static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return i < length ? even + odd + a[i] * b[i] : even + odd;
  }

  /** Adds {@code sign * weights[k] * rows[k]} to the sum, for each k below the count. */
  static void addAll(double[] sum, double sign, double[] weights, double[][] rows, int count) {
    addAll(sum, 0, sign, weights, rows, count);
  }

  /**
   * The same, for the entries from an index on. Four rows share each pass over the sum. Zero
   * weights, which stream covariances are full of, cost nothing.
   */
  static void addAll(
      double[] sum, int from, double sign, double[] weights, double[][] rows, int count) {
    int a = nextUsed(weights, 0, count);
    while (a < count) {
      int b = nextUsed(weights, a + 1, count);
      int c = nextUsed(weights, b + 1, count);
      int d = nextUsed(weights, c + 1, count);
      if (d < count) {
        addFour(
            sum,
            from,
            sign * weights[a],
            rows[a],
            sign * weights[b],
            rows[b],
            sign * weights[c],
            rows[c],
            sign * weights[d],
            rows[d]);
        a = nextUsed(weights, d + 1, count);
      } else {
        add(sum, from, sign * weights[a], rows[a]);
        a = b;
      }
    }
  }

  /** Adds a multiple of one row to the sum, from an index on. */
  static void add(double[] sum, int from, double weight, double[] row) {
    for (int i = from; i < sum.length; i++) {
      sum[i] += weight * row[i];
    }
  }

  /** Adds the entrywise product of two rows to the sum. */
  static void addProduct(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  static void scale(double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      row[i] *= factor;
    }
  }

  static double[] filled(int length, double value) {
    double[] row = new double[length];
    Arrays.fill(row, value);
    return row;
  }

  private static int nextUsed(double[] weights, int from, int count) {
    int index = from;
    while (index < count && weights[index] == 0) {
      index++;
    }
    return index;
  }

  private static void addFour(
      double[] sum,
      int from,
      double wa,
      double[] a,
      double wb,
      double[] b,
      double wc,
      double[] c,
      double wd,
      double[] d) {
    for (int i = from; i < sum.length; i++) {
      sum[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }
}
