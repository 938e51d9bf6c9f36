package org.outpost.api.search;

/**
 * Student's t distribution with a whole number n of degrees of freedom. It is written out because
 * the API depends on no library.
 *
 * <p>With t = sqrt(n) tan a, the angle a has a density proportional to cos^(n-1) a. Integration by
 * parts takes the power down by two at a time, so a probability is a finite sum.
 */
record StudentT(int freedom) {
  /** The probability of a value below t. */
  double below(double t) {
    return 0.5 + 0.5 * within(Math.atan(t / Math.sqrt(freedom)));
  }

  /** The value below which so much of the probability lies, by bisection on the angle. */
  double quantile(double probability) {
    if (!(probability >= 0 && probability <= 1)) {
      throw new IllegalArgumentException("a probability cannot be " + probability);
    }
    double central = 2 * probability - 1;
    if (Math.abs(central) == 1) {
      return central * Double.POSITIVE_INFINITY;
    }
    double angle = 0;
    for (double step = Math.PI / 4; step > 0x1p-60; step /= 2) {
      angle += Math.signum(central - within(angle)) * step;
    }
    return Math.sqrt(freedom) * Math.tan(angle);
  }

  /** The probability between minus and plus an angle, with the angle's sign. */
  private double within(double angle) {
    double cos = Math.cos(angle);
    boolean odd = freedom % 2 == 1;
    double term = Math.sin(angle) * (odd ? cos * 2 / Math.PI : 1);
    double sum = odd ? angle * 2 / Math.PI : 0;
    for (int power = odd ? 1 : 0; power < freedom - 1; power += 2) {
      sum += term;
      term *= cos * cos * (power + 1) / (power + 2);
    }
    return Math.max(-1, Math.min(1, sum));
  }
}
