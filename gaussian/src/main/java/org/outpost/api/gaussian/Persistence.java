package org.outpost.api.gaussian;

/**
 * What AR(1) in time does to a draw's squared errors. The residuals' covariance over time is R(s,
 * t) = phi^(t - s) g(s) for s up to t, where g(s) = 1 + phi^2 + ... + phi^(2s - 2) after a fresh
 * start, and 1 after a stationary one.
 *
 * @param growth the mean of g
 * @param spread the mean of the squares of R
 */
record Persistence(double growth, double spread) {
  static Persistence of(Moments moments, int times) {
    return of(moments.autocorrelation(), moments.start(), times);
  }

  static Persistence of(double phi, TimeStart start, int times) {
    double square = phi * phi;
    double innovation = start.innovation(phi);
    double variance = 0;
    double variances = 0;
    double earlier = 0;
    double squares = 0;
    for (int time = 0; time < times; time++) {
      earlier = square * (earlier + variance * variance);
      variance = time == 0 ? 1 : innovation + square * variance;
      variances += variance;
      squares += variance * variance + 2 * earlier;
    }
    return new Persistence(variances / times, squares / times / times);
  }
}
