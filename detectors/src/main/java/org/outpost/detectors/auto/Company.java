package org.outpost.detectors.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.outpost.api.readings.Quantiles;

/** What one sensor's neighbours do at some times. What most of them see is no fault. */
final class Company {
  /** A neighbour's mean rests on at most so many of its readings. */
  private static final int SAMPLE = 64;

  /** A neighbour sees the same event if it shows this share of it. */
  private static final double FAIR_PART = 0.25;

  private static final int FLANK = 8;

  /**
   * A neighbour is the more to blame if its error, over its usual one, is so many times this
   * sensor's.
   */
  private static final double CULPRIT = 1.25;

  private final Network network;
  private final LearntSensor sensor;
  private final List<LearntSensor> neighbours;
  private final float[][] departures;

  /** Takes the departures of all sensors, as they are now. */
  Company(Network network, LearntSensor sensor, float[][] departures) {
    this.network = network;
    this.sensor = sensor;
    this.neighbours = network.near(sensor);
    this.departures = departures;
  }

  /**
   * Whether a neighbour is farther from what is expected of it, and most of this sensor's error
   * goes without that one.
   */
  boolean hasCulprit(int from, int to) {
    int count = Math.min(SAMPLE / 4, to - from);
    float[][] sample = new float[departures.length][];
    IntConsumer take =
        index -> {
          if (sample[index] == null) {
            sample[index] = new float[count];
            for (int i = 0; i < count; i++) {
              sample[index][i] = departures[index][from + (int) ((i + 0.5) * (to - from) / count)];
            }
          }
        };
    double own = error(sensor, sample, take);
    double worst = CULPRIT * Math.abs(own);
    int culprit = -1;
    for (LearntSensor neighbour : neighbours) {
      double error = Math.abs(error(neighbour, sample, take));
      if (error > worst) {
        worst = error;
        culprit = neighbour.index();
      }
    }
    if (culprit < 0) {
      return false;
    }
    Arrays.fill(sample[culprit], Float.NaN);
    return error(sensor, sample, take) / own < 0.5;
  }

  /** A sensor's mean error in a sample of times, over its usual error; NaN if it has none. */
  private double error(LearntSensor one, float[][] sample, IntConsumer take) {
    ErrorLaw law = one.jointLaw();
    if (law == null) {
      return Double.NaN;
    }
    take.accept(one.index());
    network.near(one).forEach(other -> take.accept(other.index()));
    float[] own = sample[one.index()];
    float[] expected = new float[own.length];
    network.neighbours.predict(one.index(), sample, expected, new float[own.length]);
    double sum = 0;
    int count = 0;
    for (int i = 0; i < own.length; i++) {
      if (!Float.isNaN(own[i])) {
        sum += own[i] - expected[i];
        count++;
      }
    }
    return sum / count / Math.sqrt(law.variance);
  }

  /** How far the median neighbour departs from its mean and cycles, as a root mean square. */
  double departure(int from, int to) {
    double[] sizes = new double[neighbours.size()];
    int count = 0;
    for (LearntSensor neighbour : neighbours) {
      sizes[count] = Math.sqrt(mean(neighbour, from, to, true));
      count += Double.isNaN(sizes[count]) ? 0 : 1;
    }
    return count == 0 ? 0 : Quantiles.selectInPlace(sizes, count, count / 2);
  }

  /**
   * Whether most neighbours move the same way then, by a fair part of this size and by more than
   * they usually do.
   */
  boolean shares(int from, int to, double size) {
    int reach = Math.max(FLANK, to - from);
    int votes = 0;
    for (LearntSensor neighbour : neighbours) {
      double inside = mean(neighbour, from, to, false);
      if (!Double.isNaN(inside)) {
        double before = mean(neighbour, from - reach, from, false);
        double beside = Double.isNaN(before) ? mean(neighbour, to, to + reach, false) : before;
        double moved = Math.signum(size) * (inside - (Double.isNaN(beside) ? 0 : beside));
        votes +=
            moved > FAIR_PART * Math.abs(size)
                    && moved > Constants.CLEAR * neighbour.ownLaw().change(to - from)
                ? 1
                : -1;
      }
    }
    return votes > 0;
  }

  /** NaN if there is no reading. */
  private double mean(LearntSensor neighbour, int from, int to, boolean squared) {
    float[] own = departures[neighbour.index()];
    double sum = 0;
    int count = 0;
    for (int slot = Math.max(0, from);
        slot < Math.min(own.length, to);
        slot += 1 + (to - from) / SAMPLE) {
      if (!Float.isNaN(own[slot])) {
        sum += squared ? (double) own[slot] * own[slot] : own[slot];
        count++;
      }
    }
    return sum / count;
  }
}
