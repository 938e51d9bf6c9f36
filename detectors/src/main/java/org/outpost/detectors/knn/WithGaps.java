package org.outpost.detectors.knn;

import java.util.Arrays;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;

/** A sensor's expected value when a neighbour is missing: the next nearest takes its place. */
final class WithGaps {
  private final Knn.Settings settings;
  private final Training training;
  private final double[][] distances;

  /** For each sensor all the others, the nearest first. Worked out when first needed. */
  private int[][] ranked = new int[0][];

  private double[] means = new double[0];

  WithGaps(Knn.Settings settings, Training training, double[][] distances) {
    this.settings = settings;
    this.training = training;
    this.distances = distances;
  }

  double expected(Readings readings, int time, int sensor) {
    if (ranked.length == 0) {
      means = training.means();
      ranked = new int[means.length][];
      Arrays.setAll(ranked, s -> Neighbourhoods.nearest(means.length, s, distances[s], training));
    }
    int[] present = new int[settings.k()];
    int count = 0;
    for (int i = 0; i < ranked[sensor].length && count < present.length; i++) {
      if (!readings.isMissing(time, ranked[sensor][i])) {
        present[count++] = ranked[sensor][i];
      }
    }
    double[] weights =
        Neighbourhoods.weigh(settings, Arrays.copyOf(present, count), distances[sensor]);
    double expected = settings.centre() || count == 0 ? means[sensor] : 0;
    for (int j = 0; j < count; j++) {
      double centre = settings.centre() ? means[present[j]] : 0;
      expected += weights[j] * (readings.get(time, present[j]) - centre);
    }
    return expected;
  }
}
