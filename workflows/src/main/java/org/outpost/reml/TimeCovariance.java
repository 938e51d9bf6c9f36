package org.outpost.reml;

import java.util.List;

/**
 * The correlation R of a stationary AR(1) at given times. Over a gap of d steps, phi^d is carried,
 * and the new variance is 1 - phi^2d.
 */
final class TimeCovariance {
  private final double[] carried;
  private final double[] fresh;

  TimeCovariance(List<Double> times, double phi) {
    carried = new double[times.size()];
    fresh = new double[times.size()];
    fresh[0] = 1;
    for (int time = 1; time < carried.length; time++) {
      double gap = times.get(time) - times.get(time - 1);
      carried[time] = gap == 1 ? phi : Math.pow(phi, gap);
      fresh[time] = 1 - carried[time] * carried[time];
    }
  }

  double logDeterminant() {
    double sum = 0;
    for (double variance : fresh) {
      sum += variance == 1 ? 0 : Math.log(variance);
    }
    return sum;
  }

  /** An entry of the inverse of R, which is tridiagonal, for two times at most one apart. */
  double precision(int a, int b) {
    if (a != b) {
      int later = Math.max(a, b);
      return -carried[later] / fresh[later];
    }
    int next = a + 1;
    return 1 / fresh[a] + (next < fresh.length ? carried[next] * carried[next] / fresh[next] : 0);
  }
}
