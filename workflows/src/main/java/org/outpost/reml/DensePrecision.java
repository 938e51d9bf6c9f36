package org.outpost.reml;

import java.util.List;

/** Factors the covariance of all readings as it is: for one time, or for scattered readings. */
final class DensePrecision implements ReadingPrecision {
  private final HalfSolver factor;

  DensePrecision(Panel panel, Covariances covariances) {
    int size = panel.readings();
    double[][] space = covariances.allSeries();
    List<Double> times = covariances.data().times();
    double[][] overTime = new double[times.size()][times.size()];
    for (int a = 0; a < overTime.length; a++) {
      overTime[a][a] = 1;
      double step = a == 0 ? 0 : covariances.over(times.get(a) - times.get(a - 1));
      for (int b = 0; b < a; b++) {
        overTime[a][b] = step * overTime[a - 1][b];
        overTime[b][a] = overTime[a][b];
      }
    }
    double[][] covariance = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] bySeries = space[panel.seriesOf(a)];
      double[] byTime = overTime[panel.timeOf(a)];
      for (int b = 0; b <= a; b++) {
        covariance[a][b] =
            bySeries[panel.seriesOf(b)] * byTime[panel.timeOf(b)]
                + covariances.lasting(panel.seriesOf(a), panel.seriesOf(b));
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
