package org.outpost.api.gaussian;

import java.util.Arrays;

/** Arithmetic on whole arrays. */
final class Rows {
  private Rows() {}

  /** The inner product of the first entries of two arrays. */
  static double dot(double[] a, double[] b, int length) {
    return dot(a, 0, b, 0, length);
  }

  /** The same from a start in each, in four sums that overlap in time. */
  static double dot(double[] a, int p, double[] b, int q, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += a[p + i] * b[q + i];
      second += a[p + i + 1] * b[q + i + 1];
      third += a[p + i + 2] * b[q + i + 2];
      fourth += a[p + i + 3] * b[q + i + 3];
    }
    for (; i < length; i++) {
      first += a[p + i] * b[q + i];
    }
    return (first + second) + (third + fourth);
  }

  /** Adds {@code factor * weights[k] * rows[k]} to the sum, for each k below the count. */
  static void addAll(double[] sum, double factor, double[] weights, double[][] rows, int count) {
    new Span(0, sum.length).addAll(sum, factor, weights, rows, 0, count);
  }

  /** Adds a multiple of one row to the sum. */
  static void add(double[] sum, double weight, double[] row) {
    new Span(0, sum.length).add(sum, weight, row);
  }

  /** Adds the entrywise product of two rows to the sum. */
  static void addProduct(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  static void scale(double[] row, double factor) {
    new Span(0, row.length).rescale(row, 0, factor);
  }

  static double[] filled(int length, double value) {
    double[] row = new double[length];
    Arrays.fill(row, value);
    return row;
  }
}
