package org.outpost.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Quantiles;

/**
 * Turns a model's variances into 95 % intervals that hold on the readings at hand. Some of those
 * are hidden and estimated again: whole stations for the places without a sensor, and short runs
 * for the gaps.
 *
 * @param atPlaces half an interval's width in standard deviations, where there is no sensor
 * @param inGaps the same in a gap
 */
public record Calibration(double atPlaces, double inGaps) {
  private static final double LEVEL = 0.95;

  /** Without readings to go by, a normal law's 1.96 is raised by a tenth, as no model is exact. */
  private static final double USUAL = 2.15;

  /** That counts for as much as so many hidden stations, or runs. */
  private static final double USUAL_STATIONS = 4;

  private static final double USUAL_RUNS = 30;

  /** A station with fewer readings counts in proportion. */
  private static final double FULL_STATION = 20;

  private static final int[] RUNS = {1, 3, 12, 24};

  /** One round hides one station, or one reading, in so many. */
  private static final int HIDDEN = 25;

  private static final int MOST_ROUNDS = 24;
  private static final int MOST_GAP_ROUNDS = 6;

  /**
   * The readings that all the rounds may take together, with each of a large network counted many
   * times.
   */
  private static final double MOST_WORK = 3e6;

  static Optional<Calibration> of(Predictor predictor, Estimator.Cleaned cleaned, Seed seed) {
    int sensors = cleaned.values().length;
    int times = cleaned.values()[0].length;
    int rounds =
        (int)
            Math.max(
                1,
                Math.min(MOST_ROUNDS, MOST_WORK / sensors / times / Math.max(1, sensors / 100.0)));
    RandomGenerator random = seed.generator();
    int[] order = random.ints(0, sensors).distinct().limit(sensors).toArray();
    int each = Math.max(1, sensors / HIDDEN);
    Misses stations = new Misses(predictor, cleaned);
    for (int first = 0; first < Math.min(sensors, rounds * each); first += each) {
      BitSet[] hidden = Stream.generate(BitSet::new).limit(sensors).toArray(BitSet[]::new);
      Arrays.stream(order, first, Math.min(sensors, first + each))
          .forEach(sensor -> hidden[sensor].set(0, times));
      if (!stations.add(hidden)) {
        return Optional.empty();
      }
    }
    Misses runs = new Misses(predictor, cleaned);
    int run = Arrays.stream(RUNS).sum() / RUNS.length;
    for (int round = 0; round < Math.min(rounds, MOST_GAP_ROUNDS); round++) {
      BitSet[] hidden = Stream.generate(BitSet::new).limit(sensors).toArray(BitSet[]::new);
      for (long left = 1 + (long) sensors * times / HIDDEN / run; left > 0; left--) {
        int from = random.nextInt(times);
        hidden[random.nextInt(sensors)].set(
            from, Math.min(times, from + RUNS[random.nextInt(RUNS.length)]));
      }
      runs.add(hidden);
    }
    return Optional.of(
        new Calibration(
            stations.factor(Math.max(FULL_STATION, times), USUAL_STATIONS),
            runs.factor(run, USUAL_RUNS)));
  }

  /**
   * Turns variances as a predictor gives them into margins, in place. Deep in a long gap, a station
   * is a place without a sensor.
   */
  double[][] margins(double[][] variances, BlockFlags unknown) {
    int longest = RUNS[RUNS.length - 1];
    for (int row = 0; row < variances.length; row++) {
      double[] own = variances[row];
      Arrays.setAll(own, slot -> atPlaces * Math.sqrt(own[slot]));
      BitSet gaps = row < unknown.sensors() ? unknown.sensor(row) : new BitSet();
      for (int from = gaps.nextSetBit(0);
          from >= 0;
          from = gaps.nextSetBit(gaps.nextClearBit(from))) {
        int to = gaps.nextClearBit(from);
        for (int slot = from; slot < to; slot++) {
          own[slot] *= Math.min(slot - from, to - 1 - slot) < longest ? inGaps / atPlaces : 1;
        }
      }
    }
    return variances;
  }

  /** By how many standard deviations the estimates of hidden readings miss them. */
  private static final class Misses {
    private final Predictor predictor;
    private final Estimator.Cleaned cleaned;
    private final DoubleStream.Builder sizes = DoubleStream.builder();

    Misses(Predictor predictor, Estimator.Cleaned cleaned) {
      this.predictor = predictor;
      this.cleaned = cleaned;
    }

    /** Gives false if the predictor has no variances. */
    boolean add(BitSet[] hidden) {
      double[][] truth = cleaned.values();
      BlockFlags flags = new BlockFlags(BlockReadings.of(truth[0].length, truth));
      for (int sensor = 0; sensor < truth.length; sensor++) {
        hidden[sensor].andNot(cleaned.unknown().sensor(sensor));
        flags.sensor(sensor).or(hidden[sensor]);
        flags.sensor(sensor).or(cleaned.unknown().sensor(sensor));
      }
      double[][] variances = predictor.variances(flags).orElse(null);
      if (variances == null) {
        return false;
      }
      double[][] values = Arrays.stream(truth).map(double[]::clone).toArray(double[][]::new);
      predictor.impute(values, flags);
      IntStream.range(0, truth.length)
          .forEach(
              i ->
                  hidden[i].stream()
                      .mapToDouble(
                          slot ->
                              Math.abs(values[i][slot] - truth[i][slot])
                                  / Math.sqrt(variances[i][slot]))
                      .filter(Double::isFinite)
                      .forEach(sizes));
      return true;
    }

    /**
     * The size that holds 95 % of them, drawn towards the usual one.
     *
     * @param unit the misses that count as one
     * @param weight what the usual size counts for
     */
    double factor(double unit, double weight) {
      double[] all = sizes.build().toArray();
      if (all.length == 0) {
        return USUAL;
      }
      double found = Quantiles.selectInPlace(all, all.length, (int) (LEVEL * all.length));
      double trust = all.length / (all.length + weight * unit);
      return USUAL * Math.pow(Math.max(0.1, found / USUAL), trust);
    }
  }
}
