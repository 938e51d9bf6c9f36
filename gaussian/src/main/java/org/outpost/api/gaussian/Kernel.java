package org.outpost.api.gaussian;

/**
 * How correlation falls with distance. Ranges are effective ranges: where it is about 0.05 or 0.
 */
public enum Kernel {
  /** exp(-3u). */
  EXPONENTIAL,
  /** exp(-3u^2). */
  GAUSSIAN,
  /** 1 - 1.5u + 0.5u^3, and 0 past u = 1. */
  SPHERICAL,
  /** 1 - u, and 0 past u = 1. It is a valid covariance along streams, but not in the plane. */
  LINEAR;

  /** Below exp(-40) a correlation is lost in rounding, and its products are slow subnormals. */
  private static final double NEGLIGIBLE = 40;

  /** The correlation at u, the distance divided by the range. */
  public double correlation(double u) {
    return switch (this) {
      case EXPONENTIAL -> fall(3 * u);
      case GAUSSIAN -> fall(3 * u * u);
      case SPHERICAL -> u < 1 ? 1 - 1.5 * u + 0.5 * u * u * u : 0;
      case LINEAR -> u < 1 ? 1 - u : 0;
    };
  }

  private static double fall(double exponent) {
    return exponent > NEGLIGIBLE ? 0 : Math.exp(-exponent);
  }
}
