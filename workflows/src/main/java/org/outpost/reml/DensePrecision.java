package org.outpost.reml;

/** Factors the covariance of all readings as it is: for one time, or for scattered readings. */
final class DensePrecision implements ReadingPrecision {
  private final HalfSolver factor;

  DensePrecision(Panel panel, double[][] space, TimeCovariance time) {
    int size = panel.readings();
    double[][] overTime = time.covariance();
    double[][] covariance = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] bySeries = space[panel.seriesOf(a)];
      double[] byTime = overTime[panel.timeOf(a)];
      for (int b = 0; b <= a; b++) {
        covariance[a][b] = bySeries[panel.seriesOf(b)] * byTime[panel.timeOf(b)];
      }
    }
    factor = new HalfSolver(covariance);
  }

  @Override
  public double logDeterminantOfCovariance() {
    return factor.logDeterminant();
  }

  @Override
  public double[] times(double[] x) {
    return factor.backward(factor.forward(x.clone()));
  }

  @Override
  public double[] diagonal() {
    return factor.inverse().sliceDiagonal().toRawCopy1D();
  }
}
