package org.outpost.api.readings;

/** The algebra of regressions with a few terms. This module can use no library. */
final class LeastSquares {
  /** A term is left out if the ones before it explain all but this share of it. */
  private static final double REDUNDANT = 1e-12;

  private LeastSquares() {}

  /** Solves the normal equations by elimination, and overwrites them. */
  static double[] solve(double[][] normal, double[] right) {
    int size = right.length;
    double[] least = new double[size];
    for (int i = 0; i < size; i++) {
      least[i] = REDUNDANT * normal[i][i];
    }
    for (int pivot = 0; pivot < size; pivot++) {
      for (int row = pivot + 1; row < size && normal[pivot][pivot] > least[pivot]; row++) {
        double factor = normal[pivot][row] / normal[pivot][pivot];
        right[row] -= factor * right[pivot];
        for (int column = row; column < size; column++) {
          normal[row][column] -= factor * normal[pivot][column];
        }
      }
    }
    double[] weights = new double[size];
    for (int row = size - 1; row >= 0; row--) {
      if (normal[row][row] > least[row]) {
        weights[row] = (right[row] - dot(normal[row], weights)) / normal[row][row];
      }
    }
    return weights;
  }

  /** Four sums at once, since the processor must wait for each addition to one sum. */
  static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }
}
