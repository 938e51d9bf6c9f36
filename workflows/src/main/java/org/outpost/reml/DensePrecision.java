package org.outpost.reml;

import java.util.stream.IntStream;

/** Factors the covariance of all readings as it is: for one time, or for scattered readings. */
final class DensePrecision implements ReadingPrecision {
  private final int size;
  private final HalfSolver factor;

  DensePrecision(Panel panel, double[][] space, TimeCovariance time) {
    size = panel.readings();
    double[][] overTime = time.covariance();
    double[][] covariance = new double[size][size];
    for (int a = 0; a < size; a++) {
      double[] bySeries = space[panel.seriesOf(a)];
      double[] byTime = overTime[panel.timeOf(a)];
      for (int b = a; b < size; b++) {
        covariance[a][b] = bySeries[panel.seriesOf(b)] * byTime[panel.timeOf(b)];
      }
    }
    factor = HalfSolver.of(covariance);
  }

  @Override
  public double logDeterminantOfCovariance() {
    return factor.logDeterminant();
  }

  @Override
  public double[] times(double[] x) {
    return factor.solve(x);
  }

  @Override
  public double[] diagonal() {
    return IntStream.range(0, size)
        .mapToObj(reading -> factor.forward(Vectors.unit(size, reading)))
        .mapToDouble(column -> Vectors.dot(column, column))
        .toArray();
  }
}
