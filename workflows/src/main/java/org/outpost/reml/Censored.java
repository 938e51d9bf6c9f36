package org.outpost.reml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.outpost.geodata.recording.Censoring;

/**
 * Draws the true values of censored readings, each from its normal distribution given all others,
 * cut at its limit (data augmentation; De Oliveira, 2005, doi:10.1198/106186005X27518).
 */
final class Censored {
  private final List<Observations.Reading> readings;
  private final int[] censored;

  /** For each censored reading, the rows of the precision's factor that hold it, and where. */
  private final Map<Integer, List<int[]>> uses = new HashMap<>();

  Censored(Observations data) {
    this.readings = data.readings();
    this.censored =
        IntStream.range(0, readings.size()).filter(i -> readings.get(i).isCensored()).toArray();
  }

  /** The response after one sweep, given a draw of the mean and the variance from a solution. */
  double[] draw(
      Regression regression,
      Regression.Solution solution,
      SparsePrecision precision,
      RandomGenerator random) {
    if (uses.isEmpty()) {
      index(precision.sets());
    }
    double variance = solution.drawVariance(random);
    double[] coefficients = solution.coefficients(variance, random::nextGaussian);
    double[] values = regression.response();
    double[] residuals = new double[values.length];
    Arrays.setAll(residuals, i -> values[i] - mean(readings.get(i), coefficients));
    double[] surprises = new double[values.length];
    Arrays.setAll(surprises, row -> precision.surprise(row, residuals));
    for (int reading : censored) {
      List<int[]> its = uses.getOrDefault(reading, List.of());
      double pull = 0;
      double information = 0;
      for (int[] use : its) {
        double weight = precision.rows()[use[0]][use[1]];
        pull += weight * surprises[use[0]];
        information += weight * weight;
      }
      double centre = values[reading] - pull / information;
      double sd = Math.sqrt(variance / information);
      double side = readings.get(reading).censoring() == Censoring.ABOVE ? 1 : -1;
      double value =
          centre + side * sd * above(side * (readings.get(reading).value() - centre) / sd, random);
      for (int[] use : its) {
        surprises[use[0]] += precision.rows()[use[0]][use[1]] * (value - values[reading]);
      }
      values[reading] = value;
    }
    return values;
  }

  /**
   * A standard normal above a limit: by rejection, from an exponential in the tail (Robert, 1995).
   */
  static double above(double limit, RandomGenerator random) {
    double rate = (limit + Math.sqrt(limit * limit + 4)) / 2;
    while (true) {
      double z =
          limit < 0 ? random.nextGaussian() : limit - Math.log1p(-random.nextDouble()) / rate;
      if (limit < 0
          ? z >= limit
          : !(random.nextDouble() > Math.exp(-(z - rate) * (z - rate) / 2))) {
        return z;
      }
    }
  }

  private void index(int[][] sets) {
    Arrays.stream(censored).forEach(reading -> uses.put(reading, new ArrayList<>()));
    for (int row = 0; row < sets.length; row++) {
      for (int k = 0; k < sets[row].length; k++) {
        List<int[]> its = uses.get(sets[row][k]);
        if (its != null) {
          its.add(new int[] {row, k});
        }
      }
    }
  }

  private static double mean(Observations.Reading reading, double[] coefficients) {
    double mean = coefficients[0];
    for (int j = 1; j < coefficients.length; j++) {
      mean += coefficients[j] * reading.covariates().get(j - 1);
    }
    return mean;
  }
}
