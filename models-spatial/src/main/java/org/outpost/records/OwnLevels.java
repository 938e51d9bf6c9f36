package org.outpost.records;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;

/**
 * Stations drift away from the level that they had in the history. Their later readings show by how
 * much, and their gaps should follow.
 */
final class OwnLevels {
  /** A reading's say in the level halves over so many times. */
  private static final double HALF_LIFE = 50;

  /** The history's level counts for so many readings. */
  private static final double FORMER = 30;

  private OwnLevels() {}

  /**
   * Imputes one series for each sensor again, around the levels that the first imputation gives.
   */
  static void impute(Predictor predictor, double[][] values, BlockFlags flags) {
    double[][] levels = new double[values.length][];
    Arrays.setAll(levels, sensor -> level(values[sensor], predictor.mean(sensor, 0)));
    double[][] around = Matrices.minus(values, levels);
    predictor.impute(around, flags);
    IntStream.range(0, values.length)
        .forEach(
            sensor ->
                flags.sensor(sensor).stream()
                    .forEach(i -> values[sensor][i] = around[sensor][i] + levels[sensor][i]));
  }

  /** The weighted mean, at each time, of the departures from the mean on both sides. */
  private static double[] level(double[] values, double mean) {
    double decay = Math.pow(0.5, 1 / HALF_LIFE);
    double[] sums = new double[values.length];
    double[] weights = new double[values.length];
    for (boolean forwards : new boolean[] {true, false}) {
      double sum = 0;
      double weight = 0;
      for (int step = 0; step < values.length; step++) {
        int time = forwards ? step : values.length - 1 - step;
        sums[time] += sum;
        weights[time] += weight;
        sum = decay * (sum + values[time] - mean);
        weight = decay * (weight + 1);
      }
    }
    Arrays.setAll(sums, time -> sums[time] / (weights[time] + FORMER));
    return sums;
  }
}
