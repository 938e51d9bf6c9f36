package org.outpost.api.gaussian;

/**
 * An AR(1) series with innovations of variance 1, seen at times that lie any number of steps apart.
 * A lag of 0 stands for no neighbour.
 */
final class Lags {
  /** A stationary series with phi = 1 has no precision. Its conditional means are the limit. */
  private static final double MOST_STATIONARY = 1 - 1e-6;

  /** A smaller power of phi is 0, before it gets so small that the processor slows down. */
  private static final double NEGLIGIBLE = 1e-30;

  private final boolean stationary;
  private final double[] powers;

  /** The variance of a value, given the one so many steps before it. */
  private final double[] variances;

  Lags(Moments moments, int times) {
    stationary = moments.start() == TimeStart.STATIONARY;
    double given = moments.autocorrelation();
    double phi = stationary ? Math.max(-MOST_STATIONARY, Math.min(MOST_STATIONARY, given)) : given;
    powers = new double[times + 1];
    variances = new double[times + 1];
    variances[0] = stationary ? 1 / (1 - phi * phi) : 1;
    for (int lag = 1; lag <= times; lag++) {
      double power = lag == 1 ? 1 : powers[lag - 1];
      powers[lag] = Math.abs(power) < NEGLIGIBLE ? 0 : phi * power;
      variances[lag] = lag == 1 ? 1 : variances[lag - 1] + power * power;
    }
  }

  /** The precision's entry for a time whose neighbours lie so far before and after it. */
  double diagonal(int before, int after) {
    return 1 / variances[before] + powers[after] * link(after);
  }

  /** Minus its entry for two neighbours. */
  double link(int lag) {
    return powers[lag] / variances[lag];
  }

  /**
   * The weight of a known value in the mean of one that lies between it and another, at these lags
   * from the two.
   */
  double bridge(int own, int other) {
    return powers[own] * variances[other] / variances[own + other];
  }

  /**
   * The variance at a time, as a share of that at the first, given the values so far before and
   * after it.
   */
  double variance(int time, int before, int after) {
    double prior = variances[before > 0 || stationary ? before : time + 1];
    return 1 / (1 / prior + powers[after] * link(after)) / variances[0];
  }
}
