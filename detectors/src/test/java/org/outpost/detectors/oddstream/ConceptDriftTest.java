package org.outpost.detectors.oddstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.detectors.Feed;

class ConceptDriftTest {
  private static final int SENSORS = 25;
  private static final int WINDOW = 50;

  @Test
  void adaptsToAChangeOfAllSensorsAndStillFindsTheFaultOfOne() {
    RandomGenerator random = new SplittableRandom(1);
    double[][] training = Samples.sensors(random, SENSORS, 4 * WINDOW);
    double[][] readings = Samples.sensors(random, SENSORS, 12 * WINDOW);
    for (double[] sensor : readings) {
      Arrays.setAll(sensor, time -> sensor[time] + (time >= 2 * WINDOW ? 15 : 0));
    }
    Arrays.setAll(readings[3], time -> readings[3][time] + (time >= 11 * WINDOW ? 30 : 0));

    List<BitSet> fixed = flags(false, training, readings);
    List<BitSet> adapting = flags(true, training, readings);

    assertThat(flagged(adapting, 2)).isEqualTo(SENSORS);
    assertThat(flagged(fixed, 10)).isEqualTo(SENSORS);
    assertThat(flagged(adapting, 10)).isLessThan(3);
    assertThat(adapting.get(3).get(11 * WINDOW)).isTrue();
  }

  @Test
  void aLastingFaultOfOneSensorIsNotLearnt() {
    RandomGenerator random = new SplittableRandom(2);
    double[][] training = Samples.sensors(random, SENSORS, 4 * WINDOW);
    double[][] readings = Samples.sensors(random, SENSORS, 12 * WINDOW);
    Arrays.setAll(readings[3], time -> readings[3][time] + 30);

    assertThat(flags(true, training, readings).get(3).cardinality()).isEqualTo(12 * WINDOW);
  }

  @Test
  void theTestOfTwoSamplesKeepsItsLevelAndSeesAShift() {
    RandomGenerator random = new SplittableRandom(3);

    // Under no change the p-value is uniform.
    Estimate unchanged =
        Estimate.mean(DoubleStream.generate(() -> pValue(random, 0)).limit(200).toArray());

    assertThat(unchanged.value()).isCloseTo(0.5, within(4 * unchanged.se()));
    assertThat(pValue(random, 2)).isLessThan(0.01);
  }

  @Test
  void shortGapsRaiseFewAlarmsAndAWindowThatIsMostlyMissingIsNotJudged() {
    RandomGenerator random = new SplittableRandom(4);
    double[][] training = Samples.sensors(random, SENSORS, 20 * WINDOW);
    double[][] readings = Samples.sensors(random, SENSORS, 40 * WINDOW);
    for (double[] sensor : readings) {
      Arrays.setAll(sensor, time -> time % WINDOW / 10 == 2 ? Double.NaN : sensor[time]);
    }
    readings[0][5] += 100;
    readings[1][5] += 100;
    Arrays.fill(readings[1], 10, 40, Double.NaN);

    List<BitSet> flags = flags(false, training, readings);

    assertThat(flags.get(0).get(5)).isTrue();
    assertThat(flags.get(1).get(5)).isFalse();
    assertThat(IntStream.range(1, 40).mapToLong(window -> flagged(flags, window)).sum())
        .isLessThan(39 * SENSORS / 40);
  }

  private static double pValue(RandomGenerator random, double shift) {
    PlanePoints first = new PlanePoints(40);
    PlanePoints second = new PlanePoints(20);
    IntStream.range(0, 40).forEach(i -> first.set(i, random.nextGaussian(), random.nextGaussian()));
    IntStream.range(0, 20)
        .forEach(i -> second.set(i, random.nextGaussian(shift, 1), random.nextGaussian()));
    return TwoSamples.pValue(
        first, second, new Symmetric(0.3, 0, 0.3), new Seed(random.nextLong()));
  }

  private static List<BitSet> flags(boolean adapts, double[][] training, double[][] readings) {
    Oddstream.Settings settings =
        new Oddstream.Settings(
            WINDOW,
            null,
            100,
            0.001,
            Oddstream.Pca.CLASSICAL,
            Oddstream.Threshold.ASYMPTOTIC,
            adapts,
            0.05);
    return Feed.flags(new Oddstream().create(settings).train(Feed.training(training)), readings);
  }

  private static long flagged(List<BitSet> flags, int window) {
    return flags.stream().filter(sensor -> sensor.get(window * WINDOW)).count();
  }
}
