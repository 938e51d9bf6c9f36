package org.outpost.reml;

import java.util.function.DoubleUnaryOperator;

/**
 * One direction in which the search and the sampler move. It is a logarithm or a logit, so that the
 * likelihood is about as wide in each.
 *
 * @param bounds where it may lie
 * @param usual where searches start
 * @param value what it stands for
 * @param logPrior the prior's log density over the coordinate, up to a constant
 */
record SearchAxis(
    Interval bounds, Interval usual, DoubleUnaryOperator value, DoubleUnaryOperator logPrior) {

  /** A share of 1.5e-8 is as good as none, and keeps a smooth kernel's matrix positive definite. */
  private static final double LOGIT = 18;

  private static final double SPANS = 100;
  private static final double NEAREST_SHARE = 0.1;

  /**
   * One variance's share of what it and some later ones have together. With these Beta priors the
   * shares of all variances are Dirichlet(1/2, ..., 1/2), which lets any of them vanish.
   */
  static SearchAxis share(int later) {
    return new SearchAxis(
        new Interval(-LOGIT, LOGIT),
        new Interval(-4, 3),
        SearchAxis::logistic,
        u -> 0.5 * (Math.log(logistic(u)) + later * Math.log(logistic(-u))));
  }

  /**
   * A range. Its logarithm is uniform over the distances that the sites cover. Outside them, where
   * the likelihood is flat, the prior falls by a factor of ten for each factor of ten.
   */
  static SearchAxis range(PilotDistances spacing) {
    Interval covered = new Interval(Math.log(spacing.nearest()), Math.log(spacing.span()));
    return new SearchAxis(
        new Interval(covered.lower() + Math.log(NEAREST_SHARE), covered.upper() + Math.log(SPANS)),
        new Interval(covered.lower(), covered.upper() + 1),
        Math::exp,
        u -> -Math.abs(u - covered.clamp(u)));
  }

  /** A parameter with a uniform prior, kept just inside its bounds. */
  static SearchAxis uniform(double lower, double upper) {
    return new SearchAxis(
        new Interval(-LOGIT / 2, LOGIT / 2),
        new Interval(-2, 3),
        u -> lower + (upper - lower) * logistic(u),
        u -> Math.log(logistic(u) * logistic(-u)));
  }

  private static double logistic(double u) {
    return 1 / (1 + Math.exp(-u));
  }
}
