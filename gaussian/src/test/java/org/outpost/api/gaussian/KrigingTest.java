package org.outpost.api.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.gaussian.DenseModel.Cell;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Flags;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Site;

/** Prediction and imputation against dense space-time kriging on the same numbers. */
class KrigingTest {
  private static final int DRAWS = 4;
  private static final double TOLERANCE = 1e-7;

  /** Which readings are flagged. */
  enum Pattern {
    NONE,
    SCATTERED,
    WHOLE_SERIES,
    WHOLE_TIMES,
    MIXED,
    WINDOWS,
    ALL
  }

  /** A random model and design. Some have a sensor on a target, or two sensors on one spot. */
  record Problem(long seed, Plane moments, List<Site> sensors, List<Site> targets, int times) {
    static Problem of(long seed) {
      RandomGenerator random = new SplittableRandom(seed);
      Kernel kernel =
          List.of(Kernel.EXPONENTIAL, Kernel.GAUSSIAN, Kernel.SPHERICAL).get(random.nextInt(3));
      double phi = new double[] {0, 0.6, 0.95, -0.7, 1}[random.nextInt(5)];
      // A stationary series with phi = 1 has a singular covariance, and a test of its own.
      TimeStart start = phi < 1 && random.nextBoolean() ? TimeStart.STATIONARY : TimeStart.FRESH;
      Plane moments =
          new Plane(
              kernel,
              random.nextDouble(0.2, 2),
              Math.pow(10, random.nextDouble(-4, 0)),
              phi,
              start);
      List<Site> targets = Plane.sites(random, random.nextInt(1, 12));
      List<Site> sensors = new ArrayList<>(Plane.sites(random, random.nextInt(1, 9)));
      if (random.nextInt(3) == 0) {
        sensors.add(random.nextInt(sensors.size()), targets.get(0));
      }
      if (random.nextInt(3) == 0) {
        sensors.add(sensors.get(0));
      }
      return new Problem(
          seed, moments, sensors, targets, new int[] {1, 1, 2, 3, 7}[random.nextInt(5)]);
    }

    Observation observe() {
      return new GaussianField(Plane.block(seed, sensors.size(), DRAWS, times), targets, moments)
          .observe(sensors);
    }

    DenseModel dense() {
      return new DenseModel(moments, sensors, targets);
    }

    List<Cell> sensorCells() {
      return DenseModel.cells(0, sensors.size(), times);
    }

    List<Cell> targetCells() {
      return DenseModel.cells(sensors.size(), targets.size(), times);
    }

    ToDoubleFunction<Cell> draw(double[][] values, int draw) {
      return cell -> values[cell.site()][draw * times + cell.time()];
    }

    /** One draw of some rows, in the order of the cells. */
    double[] flat(double[][] rows, int draw) {
      return DenseModel.cells(0, rows.length, times).stream()
          .mapToDouble(draw(rows, draw))
          .toArray();
    }

    /** The readings, with a few errors that the model would never give. */
    double[][] spoil(BlockReadings readings) {
      RandomGenerator random = new SplittableRandom(~seed);
      return Arrays.stream(readings.values())
          .map(
              row ->
                  Arrays.stream(row)
                      .map(value -> value + (random.nextInt(8) == 0 ? 3 : 0))
                      .toArray())
          .toArray(double[][]::new);
    }
  }

  @Provide
  Arbitrary<Problem> problems() {
    return Arbitraries.longs().map(Problem::of);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "319, 1", "321, 1", "1000, 1", "47, 50", "3, 701"})
  void errorsOfLongBlocksAreThoseOfAFullPrediction(int draws, int times) {
    Problem problem = Problem.of(draws);
    Observation seen =
        new GaussianField(
                Plane.block(1, problem.sensors().size(), draws, times),
                problem.targets(),
                problem.moments())
            .observe(problem.sensors());
    double[][] values = problem.spoil(seen.readings());
    double[][] predicted = seen.predictor().predict(values);
    double[][] truth = seen.targets().values();
    double[] plain = new double[draws];
    for (int target = 0; target < truth.length; target++) {
      for (int i = 0; i < draws * times; i++) {
        plain[i / times] +=
            Math.pow(predicted[target][i] - truth[target][i], 2) / truth.length / times;
      }
    }

    double[] errors = seen.meanSquaredErrors(values);

    for (int draw = 0; draw < draws; draw++) {
      assertThat(errors[draw]).isCloseTo(plain[draw], within(TOLERANCE * (1 + plain[draw])));
    }
  }

  @Property(seed = "1", tries = 100)
  void predictionsAndTheirErrorsAreThoseOfDenseKriging(@ForAll("problems") Problem problem) {
    Observation seen = problem.observe();
    double[][] values = problem.spoil(seen.readings());
    double[][] predicted = seen.predictor().predict(values);
    double[] errors = seen.meanSquaredErrors(values);

    assertThat(values).isDeepEqualTo(problem.spoil(seen.readings()));
    assertThat(errors).hasSize(DRAWS);
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] dense =
          problem
              .dense()
              .conditionalMeans(
                  problem.targetCells(), problem.sensorCells(), problem.draw(values, draw));
      double[] truth = problem.flat(seen.targets().values(), draw);
      double error =
          IntStream.range(0, truth.length)
              .mapToDouble(i -> Math.pow(dense[i] - truth[i], 2))
              .average()
              .orElseThrow();
      assertThat(problem.flat(predicted, draw)).containsExactly(dense, within(TOLERANCE));
      assertThat(errors[draw]).isCloseTo(error, within(TOLERANCE * (1e-3 + error)));
    }
  }

  @Property(seed = "1", tries = 50)
  void weightedErrorsAndVarianceAreThoseOfDenseKrigingTargetByTarget(
      @ForAll("problems") Problem problem) {
    int count = problem.targets().size();
    double[] weights =
        new SplittableRandom(problem.seed()).ints(count, 0, 4).asDoubleStream().toArray();
    Field field =
        new GaussianField(
            Plane.block(problem.seed(), problem.sensors().size(), DRAWS, problem.times()),
            problem.targets(),
            problem.moments());
    Field withoutShortcut = field::observe;
    Observation quick = field.weighted(weights).observe(problem.sensors());
    Observation slow = withoutShortcut.weighted(weights).observe(problem.sensors());
    double[][] values = problem.spoil(quick.readings());
    double[][] predicted = problem.observe().predictor().predict(values);
    double[][] truth = problem.observe().targets().values();
    double[] errors = new double[DRAWS];
    double variance = 0;
    for (int target = 0; target < count; target++) {
      for (int i = 0; i < truth[target].length; i++) {
        errors[i / problem.times()] +=
            weights[target]
                * Math.pow(predicted[target][i] - truth[target][i], 2)
                / count
                / problem.times();
      }
      Problem alone =
          new Problem(
              0,
              problem.moments(),
              problem.sensors(),
              List.of(problem.targets().get(target)),
              problem.times());
      variance +=
          weights[target]
              / count
              * alone.dense().meanConditionalVariance(alone.targetCells(), alone.sensorCells());
    }

    double tolerance = TOLERANCE * (1 + Arrays.stream(errors).sum());
    assertThat(quick.meanSquaredErrors(values)).containsExactly(errors, within(tolerance));
    assertThat(slow.meanSquaredErrors(values)).containsExactly(errors, within(tolerance));
    assertThat(quick.predictor().variance()).hasValueCloseTo(variance, within(TOLERANCE));
    assertThat(slow.predictor().variance()).isEmpty();
  }

  @Property(seed = "1", tries = 100)
  void meansAndVarianceAreThoseOfDenseKriging(@ForAll("problems") Problem problem) {
    Predictor predictor = problem.observe().predictor();
    DenseModel dense = problem.dense();
    assertThat(predictor.variance())
        .hasValueCloseTo(
            dense.meanConditionalVariance(problem.targetCells(), problem.sensorCells()),
            within(1e-9));
    for (Cell cell : problem.sensorCells()) {
      assertThat(predictor.mean(cell.site(), cell.time())).isEqualTo(dense.mean(cell));
    }
  }

  @Property(seed = "1", tries = 300)
  void imputingIsPredictingFromTheKeptReadingsAlone(
      @ForAll("problems") Problem problem, @ForAll Pattern pattern) {
    Observation seen = problem.observe();
    BlockFlags flags = flags(seen.readings(), pattern, new SplittableRandom(problem.seed()));
    double[][] given = problem.spoil(seen.readings());
    double[][] cleaned = problem.spoil(seen.readings());
    for (int sensor = 0; sensor < cleaned.length; sensor++) {
      double[] row = cleaned[sensor];
      flags.sensor(sensor).stream().forEach(i -> row[i] = 1e30);
    }
    seen.predictor().impute(cleaned, flags);
    double[][] predicted = seen.predictor().predict(cleaned);

    DenseModel dense = problem.dense();
    for (int draw = 0; draw < DRAWS; draw++) {
      Flags flagged = flags.draw(draw);
      List<Cell> kept =
          problem.sensorCells().stream()
              .filter(cell -> !flagged.get(cell.time(), cell.site()))
              .toList();
      ToDoubleFunction<Cell> reading = problem.draw(given, draw);
      assertThat(kept.stream().mapToDouble(problem.draw(cleaned, draw)).toArray())
          .isEqualTo(kept.stream().mapToDouble(reading).toArray());
      assertThat(problem.flat(cleaned, draw))
          .containsExactly(
              dense.conditionalMeans(problem.sensorCells(), kept, reading), within(TOLERANCE));
      assertThat(problem.flat(predicted, draw))
          .containsExactly(
              dense.conditionalMeans(problem.targetCells(), kept, reading), within(TOLERANCE));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 6", "-1, 6"})
  void aStationarySeriesWithoutInnovationsIsImputedFromItselfOrElseKriged(double phi, int times) {
    List<Site> sites = Plane.sites(new SplittableRandom(1), 4);
    Plane moments = new Plane(Kernel.EXPONENTIAL, 2, 0.1, phi, TimeStart.STATIONARY);
    Observation seen =
        new GaussianField(Plane.block(1, 4, 1, times), sites, moments).observe(sites);
    double[][] truth = seen.readings().values();
    BlockFlags flags = new BlockFlags(seen.readings());
    flags.sensor(0).set(0, times);
    flags.sensor(1).set(0, times - 1);
    double[][] values = new Cleaning(seen.readings(), flags, seen.predictor()).values();
    seen.predictor().impute(values, flags);

    assertThat(values[1]).containsExactly(truth[1], within(1e-4));
    DenseModel dense = new DenseModel(moments, sites, List.of());
    assertThat(values[0])
        .containsExactly(
            dense.conditionalMeans(
                DenseModel.cells(0, 1, times),
                DenseModel.cells(1, 3, 1),
                cell -> truth[cell.site()][0]),
            within(1e-4));
  }

  /** Without a nugget the sensors' precision has entries of 1e10. */
  @ParameterizedTest
  @CsvSource({"GAUSSIAN, 1", "GAUSSIAN, 6", "EXPONENTIAL, 1", "EXPONENTIAL, 6"})
  void aNearlySingularDesignLosesOnlyItsFlaggedSensors(Kernel kernel, int times) {
    RandomGenerator random = new SplittableRandom(1);
    List<Site> targets = Plane.sites(random, 60);
    List<Site> kept = Plane.sites(random, 25);
    List<Site> sensors = new ArrayList<>(List.of(targets.get(0), targets.get(0), kept.get(3)));
    sensors.addAll(kept);
    Field field =
        new GaussianField(
            Plane.block(1, sensors.size(), DRAWS, times), targets, new Plane(kernel, 1.2, 0, 0.5));
    Observation seen = field.observe(sensors);
    BlockFlags flags = new BlockFlags(seen.readings());
    IntStream.range(0, 3).forEach(sensor -> flags.sensor(sensor).set(0, DRAWS * times));
    double[][] values = new Cleaning(seen.readings(), flags, seen.predictor()).values();
    seen.predictor().impute(values, flags);
    double[][] predicted = seen.predictor().predict(values);

    double[][] without =
        field.observe(kept).predictor().predict(Arrays.copyOfRange(values, 3, values.length));
    for (int target = 0; target < targets.size(); target++) {
      assertThat(predicted[target]).containsExactly(without[target], within(1e-4));
    }
  }

  @Test
  void aSensorOnEveryTargetLeavesTheErrorOfTheLeastNugget() {
    List<Site> sites = Plane.sites(new SplittableRandom(1), 5);
    Observation seen =
        new GaussianField(Plane.block(1, 5, 2000, 1), sites, new Plane(Kernel.EXPONENTIAL, 1, 0, 0))
            .observe(sites);
    double[] errors = seen.meanSquaredErrors(seen.readings().values());
    Estimate mean = Estimate.mean(errors);

    assertThat(Arrays.stream(errors)).allMatch(error -> error > 0);
    assertThat(mean.value()).isCloseTo(2 * 1e-10 * Plane.VARIANCE, within(4 * mean.se()));
  }

  private static BlockFlags flags(BlockReadings readings, Pattern pattern, RandomGenerator random) {
    BlockFlags flags = new BlockFlags(readings);
    for (int draw = 0; draw < DRAWS; draw++) {
      Flags flagged = flags.draw(draw);
      boolean untouched = random.nextInt(4) == 0;
      BitSet series = BitSet.valueOf(new long[] {untouched ? 0 : random.nextLong()});
      BitSet times = BitSet.valueOf(new long[] {untouched ? 0 : random.nextLong()});
      readings
          .draw(draw)
          .forEach(
              (time, sensor, value) ->
                  flagged.set(
                      time,
                      sensor,
                      switch (pattern) {
                        case NONE -> false;
                        case SCATTERED -> !untouched && random.nextInt(3) == 0;
                        case WHOLE_SERIES -> series.get(sensor);
                        case WHOLE_TIMES -> times.get(time);
                        case MIXED -> series.get(sensor) || random.nextInt(20) == 0;
                        case WINDOWS -> series.get(sensor + 16 * ((time + sensor % 2) / 5 % 4));
                        case ALL -> true;
                      }));
    }
    return flags;
  }

  @Property(seed = "4", tries = 60)
  void variancesAreThoseOfDenseKrigingWhereOneSensorIsOutOrTimesAreIndependent(
      @ForAll("problems") Problem given) {
    Problem problem =
        new Problem(
            given.seed(),
            given.moments(),
            given.sensors().stream().distinct().toList(),
            given.targets(),
            given.times());
    Observation seen = problem.observe();
    RandomGenerator random = new SplittableRandom(problem.seed());
    int out = problem.times() == 1 ? problem.sensors().size() : 1;
    List<Cell> unknown =
        DenseModel.cells(0, out, problem.times()).stream()
            .filter(any -> random.nextBoolean())
            .toList();
    List<Cell> known =
        problem.sensorCells().stream().filter(cell -> !unknown.contains(cell)).toList();
    Assume.that(!known.isEmpty());
    BlockFlags flags = new BlockFlags(seen.readings());
    unknown.forEach(cell -> flags.sensor(cell.site()).set(cell.time()));

    double[][] variances = seen.predictor().variances(flags).orElseThrow();

    for (Cell cell : Stream.concat(unknown.stream(), problem.targetCells().stream()).toList()) {
      double dense = problem.dense().meanConditionalVariance(List.of(cell), known);
      assertThat(variances[cell.site()][cell.time()]).isCloseTo(dense, within(1e-5 * (1 + dense)));
    }
  }

  @Property(seed = "2", tries = 40)
  void longWindowsAreImputedAsByDenseKriging(@ForAll("problems") Problem given) {
    Problem problem =
        new Problem(
            given.seed(),
            given.moments(),
            given.sensors().subList(0, Math.min(4, given.sensors().size())),
            given.targets(),
            18);
    imputingIsPredictingFromTheKeptReadingsAlone(problem, Pattern.WINDOWS);
  }
}
