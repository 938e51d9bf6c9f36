package org.outpost.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Neighbours;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;

/**
 * What a training set alone says of real readings, for a cleaner. A reading's estimate is its
 * regression on the neighbours that are known at that time. To that is added the regression's error
 * at the known readings before and after it, which fades as in an AR(1) series.
 */
final class NeighbourPredictor implements Predictor {
  /**
   * An estimate says too little if its error's standard deviation is over this share of the
   * sensor's own.
   */
  private static final double USEFUL = 0.5;

  /** A gap of up to so many readings is always worth filling. */
  private static final int BRIEF = 3;

  private final Training training;
  private final BlockReadings readings;
  private final double[] means;
  private final BitSet[] vague;
  private final Map<Integer, Double> persistences = new HashMap<>();

  /** The departures in training, once they are needed. */
  private float @Nullable [][] learnt;

  /** Takes the readings whose dates and gaps the values to impute have. */
  NeighbourPredictor(Training training, BlockReadings readings) {
    this.training = training;
    this.readings = readings;
    this.means = training.means();
    this.vague = new BitSet[means.length];
    Arrays.setAll(vague, sensor -> new BitSet(0));
  }

  /** Receives the estimate of one reading, and its standard deviation. */
  @FunctionalInterface
  interface Estimates {
    void visit(int sensor, int slot, double estimate, double sd, boolean useful);
  }

  @Override
  public double mean(int sensor, int time) {
    return means[sensor];
  }

  /** Real readings have no targets. */
  @Override
  public double[][] predict(double[][] values) {
    return new double[0][];
  }

  @Override
  public void impute(double[][] values, BlockFlags unknown) {
    estimate(
        values,
        unknown::sensor,
        (sensor, slot, estimate, sd, useful) -> {
          values[sensor][slot] = estimate;
          vague[sensor].set(slot, !useful);
        });
  }

  /** The readings of a sensor that it has imputed with too little to go on. */
  BitSet vague(int sensor) {
    return vague[sensor];
  }

  /** Estimates each unknown reading, but for the missing ones, from those that are known. */
  void estimate(double[][] values, IntFunction<BitSet> unknown, Estimates estimates) {
    List<Series> series = new ArrayList<>();
    List<Integer> wanted = new ArrayList<>();
    for (int sensor = 0; sensor < values.length; sensor++) {
      BitSet hidden = (BitSet) unknown.apply(sensor).clone();
      hidden.or(readings.series(sensor).missing());
      series.add(new Series(readings.times(), values[sensor], hidden));
      if (!hidden.equals(readings.series(sensor).missing())) {
        wanted.add(sensor);
      }
    }
    if (!wanted.isEmpty()) {
      double[] dates =
          IntStream.range(0, readings.times()).mapToDouble(readings.draw(0)::seconds).toArray();
      float[][] departures =
          training.neighbours().departures(new BlockReadings(series).dated(dates).draw(0));
      wanted.forEach(sensor -> estimate(sensor, series.get(sensor), departures, estimates));
    }
  }

  private void estimate(int sensor, Series series, float[][] departures, Estimates estimates) {
    Neighbours neighbours = training.neighbours();
    int times = series.times();
    float[] expected = new float[times];
    float[] variances = new float[times];
    neighbours.predict(sensor, departures, expected, variances);
    double persistence = persistences.computeIfAbsent(sensor, this::persistence);
    DoubleSummaryStatistics range = range(series);
    range.combine(range(training.series(sensor)));
    BitSet hidden = series.missing();
    Readings dates = readings.draw(0);
    for (int from = hidden.nextSetBit(0), to; from >= 0; from = hidden.nextSetBit(to)) {
      to = hidden.nextClearBit(from);
      double before = from == 0 ? 0 : departures[sensor][from - 1] - expected[from - 1];
      double after = to == times ? 0 : departures[sensor][to] - expected[to];
      for (int slot = from; slot < to; slot++) {
        if (!dates.isMissing(slot, sensor)) {
          double a = from == 0 ? 0 : Math.pow(persistence, slot - from + 1);
          double b = to == times ? 0 : Math.pow(persistence, to - slot);
          double both = 1 - a * a * b * b;
          double error = (a * (1 - b * b) * before + b * (1 - a * a) * after) / both;
          // Large errors beside the gap show that the regression no longer holds.
          double variance = Math.max(variances[slot], (before * before + after * after) / 4);
          double sd = Math.sqrt(variance * (1 - a * a) * (1 - b * b) / both);
          double estimate = neighbours.reading(sensor, dates.seconds(slot), expected[slot] + error);
          estimates.visit(
              sensor,
              slot,
              Math.max(range.getMin(), Math.min(range.getMax(), estimate)),
              sd * neighbours.unit(sensor),
              sd <= USEFUL || to - from <= BRIEF);
        }
      }
    }
  }

  /**
   * An estimate stays within what the sensor has read, now or in training, so a concentration is
   * not negative.
   */
  private static DoubleSummaryStatistics range(Series series) {
    double[] values = series.values();
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int slot = 0; slot < series.times(); slot++) {
      if ((values[slot] < least || values[slot] > most) && !series.missing().get(slot)) {
        least = Math.min(least, values[slot]);
        most = Math.max(most, values[slot]);
      }
    }
    return DoubleStream.of(least, most).filter(Double::isFinite).summaryStatistics();
  }

  /** The correlation of successive errors in training. */
  private double persistence(int sensor) {
    if (learnt == null) {
      learnt = training.neighbours().departures(training.readings());
    }
    float[] own = learnt[sensor];
    float[] expected = new float[own.length];
    training.neighbours().predict(sensor, learnt, expected, new float[own.length]);
    double products = 0;
    double squares = Double.MIN_NORMAL;
    for (int slot = 1; slot < own.length; slot++) {
      double before = own[slot - 1] - expected[slot - 1];
      double error = own[slot] - expected[slot];
      if (!Double.isNaN(before + error)) {
        products += before * error;
        squares += (before * before + error * error) / 2;
      }
    }
    return Math.max(0, Math.min(1 - 1e-6, products / squares));
  }
}
