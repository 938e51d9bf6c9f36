package org.outpost.detectors.knn;

import java.util.Arrays;
import java.util.BitSet;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;

/** The knn detector at one design: each sensor's neighbours, their weights, and its limit. */
final class Neighbourhoods implements AnomalyDetector.Trained {
  /**
   * A difference below this share of the readings' size is rounding, however small their spread.
   */
  private static final double ROUNDING = 1e-12;

  private final int[][] neighbours;
  private final double[][] weights;

  /** What the training means add to a sensor's expected value. */
  private final double[] offsets;

  private final double[] limits;

  private final WithGaps withGaps;

  Neighbourhoods(Knn.Settings settings, Training training) {
    int sensors = training.sensors();
    double[] levels = training.means();
    double[] means = settings.centre() ? levels : new double[sensors];
    double[][] distances = distances(settings, training.layout(), sensors);
    withGaps = new WithGaps(settings, training, distances);
    neighbours = new int[sensors][];
    weights = new double[sensors][];
    offsets = new double[sensors];
    limits = training.standardDeviations();
    for (int sensor = 0; sensor < sensors; sensor++) {
      neighbours[sensor] = nearest(settings.k(), sensor, distances[sensor], training);
      weights[sensor] = weigh(settings, neighbours[sensor], distances[sensor]);
      // A sensor with no neighbour at all is held against its own training mean.
      offsets[sensor] = neighbours[sensor].length == 0 ? levels[sensor] : means[sensor];
      double size = Math.abs(levels[sensor]);
      for (int j = 0; j < neighbours[sensor].length; j++) {
        offsets[sensor] -= weights[sensor][j] * means[neighbours[sensor][j]];
        size += Math.abs(weights[sensor][j] * levels[neighbours[sensor][j]]);
      }
      limits[sensor] =
          Math.max(settings.threshold() * limits[sensor], ROUNDING * size + Double.MIN_NORMAL);
    }
  }

  @Override
  public void flag(Readings readings, Flags flags) {
    readings.forEach(
        (time, sensor, value) -> {
          double expected = offsets[sensor];
          for (int j = 0; j < neighbours[sensor].length; j++) {
            if (readings.isMissing(time, neighbours[sensor][j])) {
              expected = withGaps.expected(readings, time, sensor);
              break;
            }
            expected += weights[sensor][j] * readings.get(time, neighbours[sensor][j]);
          }
          flags.set(time, sensor, Math.abs(value - expected) >= limits[sensor]);
        });
  }

  @Override
  public void flagBlock(BlockReadings readings, BlockFlags flags) {
    if (readings.hasMissing()) {
      AnomalyDetector.Trained.super.flagBlock(readings, flags);
      return;
    }
    double[][] values = readings.values();
    double[] expected = new double[values[0].length];
    for (int sensor = 0; sensor < values.length; sensor++) {
      Arrays.fill(expected, offsets[sensor]);
      for (int j = 0; j < neighbours[sensor].length; j++) {
        add(expected, weights[sensor][j], values[neighbours[sensor][j]]);
      }
      mark(values[sensor], expected, limits[sensor], flags.sensor(sensor));
    }
  }

  private static void add(double[] sum, double weight, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * values[i];
    }
  }

  private static void mark(double[] values, double[] expected, double limit, BitSet flagged) {
    for (int i = 0; i < expected.length; i++) {
      if (Math.abs(values[i] - expected[i]) >= limit) {
        flagged.set(i);
      }
    }
  }

  private static double[][] distances(Knn.Settings settings, Layout layout, int sensors) {
    boolean stream = settings.distance() == Knn.Distance.STREAM;
    double[][] distances = new double[sensors][sensors];
    for (int a = 0; a < sensors; a++) {
      for (int b = 0; b < a; b++) {
        distances[a][b] = stream ? layout.streamDistance(a, b) : layout.distance(a, b);
        distances[b][a] = distances[a][b];
      }
    }
    return distances;
  }

  /** Up to k other sensors at a finite distance, the nearest first. */
  static int[] nearest(int k, int sensor, double[] distances, Training training) {
    int[] nearest = new int[k + 1];
    int count = 0;
    for (int other = 0; other < distances.length; other++) {
      if (other != sensor && distances[other] < Double.POSITIVE_INFINITY) {
        int slot = count;
        while (slot > 0 && isNearer(other, nearest[slot - 1], distances, training)) {
          nearest[slot] = nearest[slot - 1];
          slot--;
        }
        nearest[slot] = other;
        count = Math.min(k, count + 1);
      }
    }
    return Arrays.copyOf(nearest, count);
  }

  /** The sensors' order must not matter, so ties go by coordinates, then by training readings. */
  private static boolean isNearer(int a, int b, double[] distances, Training training) {
    if (distances[a] != distances[b]) {
      return distances[a] < distances[b];
    }
    Site one = training.layout().site(a);
    Site other = training.layout().site(b);
    if (one.x() != other.x() || one.y() != other.y()) {
      return one.x() != other.x() ? one.x() < other.x() : one.y() < other.y();
    }
    return Arrays.compare(training.series(a).values(), training.series(b).values()) < 0;
  }

  static double[] weigh(Knn.Settings settings, int[] neighbours, double[] distances) {
    double[] weights = new double[neighbours.length];
    double total = 0;
    for (int j = 0; j < weights.length; j++) {
      double distance = Math.max(distances[neighbours[j]], settings.minDistance());
      weights[j] = settings.weights() == Knn.Weights.UNIFORM ? 1 : 1 / distance;
      total += weights[j];
    }
    for (int j = 0; j < weights.length; j++) {
      weights[j] *= settings.shrink() / total;
    }
    return weights;
  }
}
