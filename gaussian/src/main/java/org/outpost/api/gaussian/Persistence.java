package org.outpost.api.gaussian;

/**
 * What AR(1) in time does to a draw's squared errors. The residuals' covariance over time is R(s,
 * t) = phi^(t - s) g(s) for s up to t, where g(s) = 1 + phi^2 + ... + phi^(2s - 2).
 *
 * @param growth the mean of g
 * @param spread the mean of the squares of R
 */
record Persistence(double growth, double spread) {
  static Persistence of(Moments moments, int times) {
    double square = moments.autocorrelation() * moments.autocorrelation();
    double variance = 0;
    double variances = 0;
    double earlier = 0;
    double squares = 0;
    for (int time = 0; time < times; time++) {
      earlier = square * (earlier + variance * variance);
      variance = 1 + square * variance;
      variances += variance;
      squares += variance * variance + 2 * earlier;
    }
    return new Persistence(variances / times, squares / times / times);
  }
}
