package org.outpost.reml;

/** Arithmetic on plain arrays, which may be empty. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of x to the sum. */
  static void add(double[] sum, double factor, double[] x) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * x[i];
    }
  }

  static double[] unit(int length, int one) {
    double[] unit = new double[length];
    unit[one] = 1;
    return unit;
  }

  /** The entries at these indices, times a factor. */
  static double[] pick(double[] x, int[] indices, double factor) {
    double[] picked = new double[indices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = factor * x[indices[i]];
    }
    return picked;
  }
}
