package org.outpost.reml;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** The Cholesky factor L of a matrix, with the half solves that Commons Math does not offer. */
final class HalfSolver {
  static final HalfSolver EMPTY = new HalfSolver(new double[0][]);

  /** L transposed. */
  private final double[][] upper;

  private HalfSolver(double[][] upper) {
    this.upper = upper;
  }

  /**
   * Factors a symmetric matrix, of which only the upper triangle is read.
   *
   * @throws NonPositiveDefiniteMatrixException if it has no factor
   */
  static HalfSolver of(double[][] matrix) {
    var wrapped = new Array2DRowRealMatrix(matrix, false);
    return new HalfSolver(
        new CholeskyDecomposition(wrapped, Double.MAX_VALUE, 0).getLT().getData());
  }

  /** The square of L's diagonal: what is left of a variance given the rows before it. */
  double pivot(int row) {
    return upper[row][row] * upper[row][row];
  }

  double logDeterminant() {
    double sum = 0;
    for (int row = 0; row < upper.length; row++) {
      sum += Math.log(pivot(row));
    }
    return sum;
  }

  /** Replaces x by L^-1 x. */
  double[] forward(double[] x) {
    for (int row = 0; row < x.length; row++) {
      double[] line = upper[row];
      double solved = x[row] / line[row];
      x[row] = solved;
      if (solved != 0) {
        for (int later = row + 1; later < x.length; later++) {
          x[later] -= solved * line[later];
        }
      }
    }
    return x;
  }

  /** Replaces x by L'^-1 x. */
  double[] backward(double[] x) {
    for (int row = x.length - 1; row >= 0; row--) {
      double[] line = upper[row];
      double rest = x[row];
      for (int later = row + 1; later < x.length; later++) {
        rest -= line[later] * x[later];
      }
      x[row] = rest / line[row];
    }
    return x;
  }

  /** The matrix's inverse times x. */
  double[] solve(double[] x) {
    return backward(forward(x.clone()));
  }

  /** L x. */
  double[] times(double[] x) {
    double[] product = new double[x.length];
    for (int row = 0; row < x.length; row++) {
      Vectors.add(product, x[row], upper[row]);
    }
    return product;
  }

  double[][] inverse() {
    double[][] inverse = new double[upper.length][];
    Arrays.setAll(inverse, row -> solve(Vectors.unit(upper.length, row)));
    return inverse;
  }
}
