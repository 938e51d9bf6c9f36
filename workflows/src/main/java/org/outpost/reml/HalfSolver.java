package org.outpost.reml;

import java.util.Arrays;
import org.ojalgo.array.operation.AXPY;
import org.ojalgo.array.operation.DOT;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/** ojAlgo's Cholesky factor L of a matrix, for plain arrays. It exists only if L does. */
final class HalfSolver {
  /** ojAlgo has no empty matrices. This stands in for one: its log determinant is 0 too. */
  static final HalfSolver EMPTY = new HalfSolver(new double[][] {{1}});

  // The kind meant for small matrices needs no threads, and is the faster: DenseAlgebra.factor*.
  private final Cholesky<Double> factor = Cholesky.R064.make(1, 1);
  private final double[][] lower;

  /** The matrix is not positive definite, at least after rounding. */
  static final class NoFactorException extends RuntimeException {}

  /** Factors a symmetric matrix, of which only the lower triangle is read. */
  HalfSolver(double[][] matrix) {
    if (!factor.decompose(RawStore.wrap(matrix))) {
      throw new NoFactorException();
    }
    lower = factor.getL().toRawCopy2D();
  }

  /** The square of L's diagonal: what is left of a variance given the rows before it. */
  double pivot(int row) {
    return lower[row][row] * lower[row][row];
  }

  /** By the pivots, since the determinant itself underflows. */
  double logDeterminant() {
    double sum = 0;
    for (int row = 0; row < lower.length; row++) {
      sum += Math.log(pivot(row));
    }
    return sum;
  }

  /** Replaces x by L^-1 x. On one vector this beats ojAlgo's own: DenseAlgebra.forward*. */
  double[] forward(double[] x) {
    for (int row = 0; row < x.length; row++) {
      x[row] = (x[row] - DOT.invoke(lower[row], 0, x, 0, 0, row)) / lower[row][row];
    }
    return x;
  }

  /** Replaces x by L'^-1 x. */
  double[] backward(double[] x) {
    for (int row = x.length - 1; row >= 0; row--) {
      x[row] /= lower[row][row];
      AXPY.invoke(x, 0, -x[row], lower[row], 0, 0, row);
    }
    return x;
  }

  /** L x. */
  double[] times(double[] x) {
    return Arrays.stream(lower).mapToDouble(row -> DOT.invoke(row, 0, x, 0, 0, x.length)).toArray();
  }

  /** ojAlgo may share the columns among threads, which changes no sum. */
  MatrixStore<Double> inverse() {
    return factor.getInverse();
  }
}
