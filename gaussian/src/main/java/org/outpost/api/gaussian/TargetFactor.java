package org.outpost.api.gaussian;

import java.util.Arrays;

/** The Cholesky factor L of the targets' covariance. */
sealed interface TargetFactor permits BandedFactor, DenseFactor {
  /**
   * Factors a matrix, in the way that suits its zeros.
   *
   * @param rows each from its first entry that is not zero up to the diagonal; they are overwritten
   * @param nuggets what to add to the diagonal
   */
  static TargetFactor of(double[][] rows, double[] nuggets) {
    long entries = Arrays.stream(rows).mapToLong(row -> row.length).sum();
    return 4 * entries > (long) rows.length * rows.length
        ? new DenseFactor(rows, nuggets)
        : new BandedFactor(rows, nuggets);
  }

  /** A conditional standard deviation. Only rounding can take the variance below the nugget. */
  static double pivot(double variance, double nugget) {
    return Math.sqrt(Math.max(variance, nugget));
  }

  int size();

  /** The a with L a = c, of which the first {@link #size} entries count. */
  double[] solve(double[] c);

  /** L'w. */
  double[] transposeTimes(double[] w);

  /** Adds row i of L z to the sum. */
  void addRowTimes(int i, double[][] z, double[] sum);
}
