package org.outpost.api.readings;

import java.util.Arrays;

/**
 * The length of a series' cycle, by the rule with which the benchmark TSB-AD sizes its windows (Liu
 * and Paparrizos, 2024).
 *
 * @since 0.3
 */
public final class Period {
  private static final int MOST_READINGS = 20_000;
  private static final int FIRST_LAG = 3;
  private static final int LAST_LAG = 400;
  private static final int SHORTEST = 6;
  private static final int LONGEST = 303;
  private static final int WITHOUT_CYCLE = 125;

  private Period() {}

  /**
   * The lag of the highest peak of the first 20,000 readings' autocorrelation, if that is from 6 to
   * 303; else 125.
   */
  public static int of(double[] readings) {
    double[] x = Arrays.copyOf(readings, Math.min(readings.length, MOST_READINGS));
    double mean = Arrays.stream(x).average().orElse(0);
    Arrays.setAll(x, i -> x[i] - mean);
    double[] products = new double[Math.min(LAST_LAG + 1, x.length)];
    for (int i = 0; i < x.length; i++) {
      for (int lag = 0; lag < Math.min(products.length, x.length - i); lag++) {
        products[lag] += x[i] * x[i + lag];
      }
    }
    int best = 0;
    for (int lag = FIRST_LAG + 1; lag + 1 < products.length; lag++) {
      if (products[lag] > Math.max(products[lag - 1], products[lag + 1])
          && (best == 0 || products[lag] > products[best])) {
        best = lag;
      }
    }
    return best >= SHORTEST && best <= LONGEST ? best : WITHOUT_CYCLE;
  }
}
