package org.outpost.detectors.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Episode;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.detectors.quality.QualityControl;

class AutoTest {
  private static final int TIMES = 2000;
  private static final int SENSORS = 5;

  /**
   * A daily cycle and a slow swell that all sensors share, and a little that each has to itself.
   */
  private static double[][] network(long seed, int times) {
    RandomGenerator random = new Seed(seed).generator();
    double[][] values = new double[SENSORS][times];
    double[] own = new double[SENSORS];
    double swell = 0;
    for (int time = 0; time < times; time++) {
      swell = 0.98 * swell + 0.3 * random.nextGaussian();
      for (int sensor = 0; sensor < SENSORS; sensor++) {
        own[sensor] = 0.5 * own[sensor] + 0.1 * random.nextGaussian();
        values[sensor][time] = 20 + sensor + swell + Math.sin(time * Math.PI / 12) + own[sensor];
      }
    }
    return values;
  }

  private static double[][] withFaults(long seed, int times) {
    double[][] values = network(seed, times);
    RandomGenerator random = new Seed(seed + 1).generator();
    values[0][150] += 4;
    IntStream.range(300, 500).forEach(time -> values[1][time] -= 1.5);
    IntStream.range(400, 700).forEach(time -> values[2][time] += 3 * (time - 399) / 300.0);
    Arrays.fill(values[3], 900, 960, values[3][900]);
    IntStream.range(1200, 1400).forEach(time -> values[4][time] += 3 * random.nextGaussian());
    return values;
  }

  private static BlockFlags flags(
      double[][] training,
      double[][] values,
      Map<String, QualityControl.SensorLimits> limits,
      String... quantities) {
    List<Site> sites =
        IntStream.range(0, values.length)
            .<Site>mapToObj(
                i ->
                    new Place(
                        i,
                        0,
                        Optional.of("s" + i),
                        i < quantities.length ? Map.of("quantity", quantities[i]) : Map.of()))
            .toList();
    BlockReadings readings = BlockReadings.of(values[0].length, values);
    BlockFlags flags = BlockFlags.withNotes(readings);
    new Auto()
        .create(new Auto.Settings(1, limits))
        .train(
            new Training(
                BlockReadings.of(training[0].length, training),
                new Layout(() -> sites, sites),
                new Seed(0)))
        .flagBlock(readings, flags);
    return flags;
  }

  private static BlockFlags flags(double[][] values) {
    return flags(network(1, TIMES), values, Map.of());
  }

  private record Place(double x, double y, Optional<String> id, Map<String, Object> attributes)
      implements Site {}

  private static int count(BlockFlags flags) {
    return IntStream.range(0, flags.sensors())
        .map(sensor -> flags.sensor(sensor).cardinality())
        .sum();
  }

  private static Episode longest(BlockFlags flags, int sensor) {
    return flags.notes().orElseThrow().episodes().stream()
        .filter(one -> one.sensor() == sensor)
        .max(Comparator.comparingInt(one -> one.to() - one.from()))
        .orElseThrow();
  }

  private static double[][] changed(double[][] values, DoubleUnaryOperator change) {
    return Stream.of(values)
        .map(row -> Arrays.stream(row).map(change).toArray())
        .toArray(double[][]::new);
  }

  /** The readings, of the first so many times, that one run flags and the other does not. */
  private static int differences(BlockFlags one, BlockFlags other) {
    return IntStream.range(0, SENSORS)
        .map(
            sensor -> {
              BitSet both = one.sensor(sensor).get(0, TIMES);
              both.xor(other.sensor(sensor).get(0, TIMES));
              return both.cardinality();
            })
        .sum();
  }

  @Test
  void eachKindOfFaultIsFoundAtItsSensorWithItsSize() {
    BlockFlags flags = flags(withFaults(2, TIMES));

    assertThat(IntStream.range(0, SENSORS).mapToObj(sensor -> longest(flags, sensor).kind()))
        .containsExactly("spike", "offset", "drift", "stuck", "noise");
    assertThat(flags.sensor(0).stream()).containsExactly(150);
    assertThat(flags.sensor(1).stream()).isEqualTo(IntStream.range(300, 500).boxed().toList());
    assertThat(longest(flags, 2).from()).isCloseTo(400, within(20));
    assertThat(longest(flags, 2).to()).isEqualTo(700);
    assertThat(flags.sensor(4).get(1200, 1400).cardinality()).isGreaterThan(180);
    double[] sizes = {4, -1.5, 3, Double.NaN, 3};
    for (int sensor : new int[] {0, 1, 2, 4}) {
      assertThat(longest(flags, sensor).size())
          .isCloseTo(sizes[sensor], within(4 * longest(flags, sensor).standardError()));
    }
    assertThat(flags.notes().orElseThrow().correction(1, 400)).isEqualTo(-longest(flags, 1).size());
  }

  @Test
  void theIntervalOfAnOffsetHoldsItsSizeAsOftenAsItSays() {
    int trials = 100;
    long held =
        IntStream.range(0, trials)
            .filter(
                seed -> {
                  double[][] values = network(2 * seed + 11, 400);
                  IntStream.range(150, 230).forEach(time -> values[1][time] += 2);
                  Episode found = longest(flags(network(2 * seed + 10, 1000), values, Map.of()), 1);
                  return Math.abs(found.size() - 2) <= 1.96 * found.standardError();
                })
            .count();

    assertThat(held / (double) trials).isGreaterThan(0.95 - 3 * Math.sqrt(0.95 * 0.05 / trials));
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 4, 5, 6})
  void scaleZeroPointAndMoreSoundReadingsMoveNextToNoFlag(long seed) {
    double[][] training = network(seed + 100, TIMES);
    double[][] values = withFaults(seed, TIMES);
    BlockFlags plain = flags(training, values, Map.of());
    List<DoubleUnaryOperator> changes =
        List.of(x -> 1e-6 * x, x -> 1234.5 * x, x -> x + 273.15, x -> x - 20, x -> 1.8 * x + 32);

    assertThat(count(plain)).isGreaterThan(700);
    for (DoubleUnaryOperator change : changes) {
      assertThat(
              differences(
                  plain, flags(changed(training, change), changed(values, change), Map.of())))
          .isLessThan(5);
    }
    assertThat(differences(plain, flags(training, withFaults(seed, 3 * TIMES), Map.of())))
        .isLessThan(count(plain) / 50);
  }

  @Test
  void soundReadingsPass() {
    assertThat(LongStream.range(20, 25).map(seed -> count(flags(network(seed, TIMES)))).sum())
        .isLessThan(5);
  }

  @Test
  void aFloodThatAllSeeIsNoFaultAndOneThatOneSeesIs() {
    double[][] values = network(2, TIMES);
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      for (int age = 0; age < 600; age++) {
        values[sensor][1000 + 3 * sensor + age] +=
            (200 + 40 * sensor) * (Math.exp(-age / 60.0) - Math.exp(-age / 8.0));
      }
    }
    double[][] lone = network(2, TIMES);
    lone[1] = values[1];

    assertThat(count(flags(values))).isLessThan(10);
    assertThat(flags(lone).sensor(1).cardinality())
        .isGreaterThan(100)
        .isEqualTo(count(flags(lone)));
  }

  @Test
  void theNeighboursShowASmoothFaultAndOneThatStays() {
    double[][] values = network(2, TIMES);
    IntStream.range(0, 60)
        .forEach(age -> values[2][1000 + age] += 4 * Math.sin(age * Math.PI / 60));
    IntStream.range(1500, TIMES)
        .forEach(time -> values[1][time] += Math.min(3, (time - 1500) / 20.0));

    BlockFlags flags = flags(values);

    assertThat(flags.sensor(2).get(1000, 1060).cardinality())
        .isGreaterThan(25)
        .isEqualTo(flags.sensor(2).cardinality());
    assertThat(flags.sensor(1).get(1500, TIMES).cardinality()).isGreaterThan(440);
    assertThat(flags.sensor(0).cardinality() + flags.sensor(3).cardinality()).isZero();
  }

  @Test
  void ofTwinsTheOneThatJumpsIsBlamed() {
    double[][] values = Arrays.copyOf(network(2, TIMES), 2);
    IntStream.range(600, 900).forEach(time -> values[1][time] += 5);

    BlockFlags flags = flags(Arrays.copyOf(network(1, TIMES), 2), values, Map.of());

    assertThat(flags.sensor(0).isEmpty()).isTrue();
    assertThat(flags.sensor(1).cardinality()).isEqualTo(300);
  }

  @Test
  void quantitiesAreNotEachOthersAlibi() {
    double[][] values = network(2, TIMES);
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      for (int time = 700; time < 706; time++) {
        values[sensor][time] -= 9 + sensor;
      }
    }

    assertThat(count(flags(values))).isZero();
    assertThat(count(flags(network(1, TIMES), values, Map.of(), "a", "b", "c", "d", "e")))
        .isEqualTo(6 * SENSORS);
  }

  @Test
  void givenLimitsHoldAndReplaceTheLearntOnes() {
    double[][] values = withFaults(2, TIMES);
    var limits =
        Map.of(
            "s0",
                new QualityControl.SensorLimits(
                    null, 23.0, null, null, null, null, null, null, null),
            "s3",
                new QualityControl.SensorLimits(
                    null, null, null, null, null, 100, null, null, null));

    BlockFlags flags = flags(network(1, TIMES), values, limits);

    assertThat(IntStream.range(0, TIMES).filter(time -> values[0][time] > 23))
        .hasSizeGreaterThan(20)
        .allMatch(flags.sensor(0)::get);
    assertThat(flags.notes().orElseThrow().episodes())
        .noneMatch(episode -> episode.kind().equals("stuck"));
  }

  @Test
  void absurdReadingsAreFlaggedAndNotCorrected() {
    double[][] values = network(2, TIMES);
    IntStream.range(100, 130).forEach(time -> values[0][time] = 1e20 * time);

    BlockFlags flags = flags(values);

    assertThat(count(flags)).isEqualTo(flags.sensor(0).get(100, 130).cardinality()).isEqualTo(30);
    assertThat(flags.notes().orElseThrow().correction(0, 110)).isNaN();
  }

  @Test
  void aSingleTimeIsCheckedAgainstTheNeighbours() {
    double[][] values = network(2, 1);
    values[3][0] += 1.5;

    BlockFlags flags = flags(values);

    assertThat(count(flags)).isEqualTo(flags.sensor(3).cardinality()).isEqualTo(1);
  }

  @Test
  void aSensorWithNextToNoTrainingIsNotJudged() {
    BlockFlags flags = flags(network(1, 3), withFaults(2, TIMES), Map.of());

    assertThat(count(flags)).isZero();
    assertThat(flags.notes().orElseThrow().isSkipped(0, 150)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFitIsThatOfPlainGeneralisedLeastSquares(boolean drifts) {
    RandomGenerator random = new Seed(9).generator();
    float[] errors = new float[500];
    for (int i = 1; i < errors.length; i++) {
      errors[i] = (float) (0.6 * errors[i - 1] + random.nextGaussian());
    }
    double[] clock = IntStream.range(0, errors.length).asDoubleStream().toArray();
    ErrorLaw law = new ErrorLaw(new ErrorSeries(errors, null, clock, new Scratch()), 1, 0, true);
    int size = 14;
    RealMatrix covariance = new Array2DRowRealMatrix(size, size);
    RealVector shape = new ArrayRealVector(size);
    RealVector some = new ArrayRealVector(size);
    for (int i = 0; i < size; i++) {
      shape.setEntry(i, i >= 5 && i < 9 ? (drifts ? (i - 4) / 4.0 : 1) : 0);
      some.setEntry(i, errors[i]);
      for (int j = 0; j < size; j++) {
        covariance.setEntry(
            i, j, law.variance * Math.pow(law.persistence, Math.abs(i - j)) + law.wander);
      }
    }
    RealVector weights = new LUDecomposition(covariance).getSolver().solve(shape);

    WindowFits.Fit fit =
        new Window(5, 9, drifts)
            .fit(
                new WindowFits(
                    new ErrorSeries(Arrays.copyOf(errors, size), null, clock, new Scratch()),
                    law,
                    new Scratch()));

    assertThat(fit.size())
        .isCloseTo(weights.dotProduct(some) / weights.dotProduct(shape), within(1e-5));
    assertThat(fit.error()).isCloseTo(1 / Math.sqrt(weights.dotProduct(shape)), within(1e-5));
  }
}
