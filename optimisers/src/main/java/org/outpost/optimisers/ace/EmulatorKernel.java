package org.outpost.optimisers.ace;

/**
 * The emulator's covariance, up to its variance: exp(-decay h²), plus the nugget on the diagonal.
 */
record EmulatorKernel(double decay, double nugget) {
  double correlation(double distance) {
    return Math.exp(-decay * distance * distance);
  }

  /** The lower triangle of the points' correlation matrix, without the nugget. */
  double[][] correlations(double[] points) {
    double[][] rows = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      rows[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        rows[i][j] = correlation(points[i] - points[j]);
      }
    }
    return rows;
  }
}
