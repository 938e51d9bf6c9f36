package org.outpost.detectors.knn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.detectors.knn.Knn.Distance;
import org.outpost.detectors.knn.Knn.Settings;
import org.outpost.detectors.knn.Knn.Weights;

class KnnTest {
  private record Shape(
      int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
      implements Setup {}

  private static final int TIMES = 5;

  /** Each y is a river of its own, which runs along x. */
  private static final Domain RIVERS =
      new Domain() {
        @Override
        public List<Site> candidates() {
          return List.of();
        }

        @Override
        public double streamDistance(Site a, Site b) {
          return a.y() == b.y() ? Math.abs(a.x() - b.x()) : Double.POSITIVE_INFINITY;
        }
      };

  private record Sensor(Site site, double[] training, double[] readings) {
    static Sensor random(Site site, RandomGenerator random) {
      double mean = random.nextGaussian();
      double sd = random.nextDouble(0.5, 2);
      DoubleSupplier reading = () -> random.nextGaussian(mean, sd);
      return new Sensor(
          site,
          DoubleStream.generate(reading).limit(10).toArray(),
          DoubleStream.generate(reading).limit(20 * TIMES).toArray());
    }

    /** Trains with a standard deviation of exactly 1. */
    static Sensor at(double x, double y, double mean, double... readings) {
      return new Sensor(Site.at(x, y), new double[] {mean - 1, mean, mean + 1}, readings);
    }
  }

  @Property(seed = "1", tries = 200)
  void flagsAsThePlainRuleDoesByBlockAndByDraw(
      @ForAll long seed,
      @ForAll Weights weights,
      @ForAll Distance distance,
      @ForAll boolean centre) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Sensor> sensors =
        IntStream.range(0, random.nextInt(4, 12))
            .mapToObj(i -> Sensor.random(Site.at(random.nextDouble(), 0.1 * (i % 2)), random))
            .toList();
    Settings settings =
        new Settings(
            random.nextInt(1, sensors.size()),
            random.nextDouble(0.5, 1.5),
            weights,
            random.nextDouble(0.3),
            random.nextDouble(0.4, 1.2),
            centre,
            distance);
    List<BitSet> plain = sensors.stream().map(sensor -> plain(settings, sensor, sensors)).toList();

    BlockReadings readings = readings(sensors);
    BlockFlags byDraw = new BlockFlags(readings);
    AnomalyDetector.Trained trained = train(settings, sensors);
    for (int draw = 0; draw < readings.draws(); draw++) {
      trained.flag(readings.draw(draw), byDraw.draw(draw));
    }
    assertThat(flags(settings, sensors)).isEqualTo(plain).anyMatch(flags -> !flags.isEmpty());
    assertThat(IntStream.range(0, sensors.size()).mapToObj(byDraw::sensor)).isEqualTo(plain);
  }

  /** On so coarse a grid most distances tie, and some sensors share a spot. */
  @Property(seed = "1", tries = 100)
  void theOrderOfTheSensorsChangesNothing(
      @ForAll long seed, @ForAll Weights weights, @ForAll Distance distance) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Sensor> sensors =
        Stream.generate(() -> Sensor.random(Site.at(random.nextInt(3), random.nextInt(3)), random))
            .limit(8)
            .toList();
    Settings settings = new Settings(random.nextInt(1, 5), 1, weights, 1e-9, 1, true, distance);
    List<Sensor> shuffled = new ArrayList<>(sensors);
    Collections.shuffle(shuffled, new Random(seed));

    List<BitSet> flags = flags(settings, sensors);
    assertThat(flags(settings, shuffled))
        .isEqualTo(shuffled.stream().map(sensor -> flags.get(sensors.indexOf(sensor))).toList());
  }

  @Test
  void aDifferenceOfExactlyTheThresholdIsFlagged() {
    List<Sensor> sensors =
        List.of(
            Sensor.at(0, 0, 10, 13, 12.999, 7, 7.001, 15), Sensor.at(1, 0, 20, 20, 20, 20, 20, 25));
    assertThat(flags(settings(1, Distance.STRAIGHT), sensors).get(0).stream())
        .containsExactly(0, 2);
  }

  @Test
  void alongStreamsASensorIgnoresOtherRiversAndAloneUsesItsOwnMean() {
    List<Sensor> sensors =
        List.of(
            Sensor.at(0, 0, 0, 0, 0, 0, 0, 0),
            Sensor.at(9, 0, 0, 0, 5, 0, 0, 0),
            Sensor.at(0, 1, 10, 10, 10, 15, 10, 10));

    assertThat(flags(settings(1, Distance.STRAIGHT), sensors))
        .map(BitSet::toString)
        .containsExactly("{2}", "{1}", "{2}");
    assertThat(flags(settings(2, Distance.STREAM), sensors))
        .map(BitSet::toString)
        .containsExactly("{1}", "{1}", "{2}");
  }

  /** The mean of ten readings of 0.1 is rounded, so their standard deviation is not quite 0. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 5.9, -273.15})
  void aSensorThatWasConstantInTrainingIsFlaggedOnlyWhenItChanges(double level) {
    List<Sensor> sensors =
        IntStream.range(0, 4)
            .mapToObj(
                i -> {
                  double[] constant = new double[10];
                  Arrays.fill(constant, level * (1 + i * i));
                  double[] readings = Arrays.copyOf(constant, TIMES);
                  readings[3] += i == 0 ? 1e-6 : 0;
                  return new Sensor(Site.at(i, 0), constant, readings);
                })
            .toList();
    assertThat(flags(settings(3, Distance.STRAIGHT), sensors))
        .map(BitSet::toString)
        .containsOnly("{3}");
  }

  @ParameterizedTest
  @CsvSource({
    "3, STRAIGHT, 100, k, 'k is 3, but must be below the number of sensors, 3'",
    "2, STREAM, 100, distance, no streams",
    "2, STRAIGHT, 1, '', at least 2 training readings"
  })
  void refusesWhatCannotWork(
      int k, Distance distance, int trainingLength, String key, String words) {
    AnomalyDetector detector = new Knn().create(settings(k, distance));
    detector.check(new Shape(4, 1, 2, false, true));
    assertThatThrownBy(() -> detector.check(new Shape(3, 1, trainingLength, false, false)))
        .isInstanceOfSatisfying(SettingException.class, e -> assertThat(e.key()).isEqualTo(key))
        .hasMessageContaining(words);
  }

  private static BitSet plain(Settings settings, Sensor sensor, List<Sensor> all) {
    ToDoubleFunction<Sensor> distance =
        other ->
            settings.distance() == Distance.STREAM
                ? RIVERS.streamDistance(sensor.site(), other.site())
                : RIVERS.distance(sensor.site(), other.site());
    ToDoubleFunction<Sensor> centre = any -> settings.centre() ? StatUtils.mean(any.training()) : 0;
    List<Sensor> nearest =
        all.stream()
            .filter(other -> other != sensor && Double.isFinite(distance.applyAsDouble(other)))
            .sorted(Comparator.comparingDouble(distance))
            .limit(settings.k())
            .toList();
    BitSet flags = new BitSet();
    for (int i = 0; i < sensor.readings().length; i++) {
      double sum = 0;
      double total = 0;
      for (Sensor other : nearest) {
        double weight =
            settings.weights() == Weights.UNIFORM
                ? 1
                : 1 / Math.max(distance.applyAsDouble(other), settings.minDistance());
        sum += weight * (other.readings()[i] - centre.applyAsDouble(other));
        total += weight;
      }
      double difference =
          sensor.readings()[i] - centre.applyAsDouble(sensor) - settings.shrink() * sum / total;
      flags.set(
          i,
          Math.abs(difference)
              >= settings.threshold() * Math.sqrt(StatUtils.variance(sensor.training())));
    }
    return flags;
  }

  private static Settings settings(int k, Distance distance) {
    return new Settings(k, 3, Weights.UNIFORM, 1e-9, 1, true, distance);
  }

  private static AnomalyDetector.Trained train(Settings settings, List<Sensor> sensors) {
    double[][] clean = sensors.stream().map(Sensor::training).toArray(double[][]::new);
    Layout layout = new Layout(RIVERS, sensors.stream().map(Sensor::site).toList());
    return new Knn()
        .create(settings)
        .train(new Training(BlockReadings.of(clean[0].length, clean), layout, new Seed(1)));
  }

  private static BlockReadings readings(List<Sensor> sensors) {
    return BlockReadings.of(TIMES, sensors.stream().map(Sensor::readings).toArray(double[][]::new));
  }

  private static List<BitSet> flags(Settings settings, List<Sensor> sensors) {
    BlockReadings readings = readings(sensors);
    BlockFlags flags = new BlockFlags(readings);
    train(settings, sensors).flagBlock(readings, flags);
    return IntStream.range(0, sensors.size()).mapToObj(flags::sensor).toList();
  }
}
