package org.outpost.detectors.oddstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outpost.detectors.oddstream.Samples.detector;
import static org.outpost.detectors.oddstream.Samples.flags;
import static org.outpost.detectors.oddstream.Samples.sensors;
import static org.outpost.detectors.oddstream.Samples.training;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.InputException;
import org.outpost.api.Setup;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.settings.SettingException;
import org.outpost.detectors.oddstream.Oddstream.Pca;
import org.outpost.detectors.oddstream.Oddstream.Threshold;

class OddstreamTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private record Shape(
      int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
      implements Setup {}

  @Test
  void isFoundAsAPlugin() {
    assertThat(ServiceLoader.load(AnomalyDetector.Provider.class))
        .anyMatch(provider -> provider.id().equals("oddstream"));
  }

  @ParameterizedTest
  @CsvSource({
    ",, 14, 1, 50, '', at least 21 times per window; this model has 1.",
    "50,, 14, 1, 50, '', at least 21 times per window; this model has 1.",
    "50,, 14, 40, 50, window, does not fit in the 40 times",
    ",, 14, 50, 49, window, 'takes 50 training readings, but there are 49'",
    "50,, 2, 50, 99, window, 'takes 100 training readings, but there are 99'",
    "50,, 1, 50, 500, threshold, set threshold to fitted"
  })
  void refusesWhatCannotWork(
      Integer window,
      Integer step,
      int sensors,
      int times,
      int length,
      String key,
      String message) {
    Setup setup = new Shape(sensors, times, length, false, false);
    assertThatThrownBy(() -> detector(window, step, Pca.ROBUST).check(setup))
        .isInstanceOfSatisfying(SettingException.class, e -> assertThat(e.key()).isEqualTo(key))
        .hasMessageContaining(message);
  }

  @Test
  void refusesToFitOneTrial() {
    assertThatThrownBy(
            () ->
                new Oddstream.Settings(50, 50, 1, 0.01, Pca.ROBUST, Threshold.FITTED, false, 0.05))
        .hasMessageContaining("at least 2 trials");
  }

  @Test
  void refusesDataThatCannotWorkEvenUnchecked() {
    AnomalyDetector detector = detector(50, null, Pca.ROBUST);
    assertThatThrownBy(() -> detector.train(training(sensors(random, 5, 49))))
        .isInstanceOf(SettingException.class);
    var trained = detector.train(training(sensors(random, 5, 50)));
    assertThatThrownBy(() -> flags(trained, 49, sensors(random, 5, 49)))
        .isInstanceOf(SettingException.class);
    assertThatThrownBy(() -> detector.train(training(new double[5][50])))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the same features");
    double[][] gap = sensors(random, 5, 50);
    gap[2][7] = Double.NaN;
    assertThatThrownBy(() -> detector.train(training(gap)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("NaN");
  }

  @ParameterizedTest
  @CsvSource({
    "50, 3, 0, 50",
    "50, 124, 75, 125",
    "50, 80, 50, 125",
    "10, 55, 10, 100",
    "60, 55, 0, 0",
    "60, 65, 60, 110",
    "2147483647, 80, 75, 125"
  })
  void flagsEveryWindowThatHoldsASpike(int step, int spike, int from, int to) {
    var trained = detector(50, step, Pca.ROBUST).train(training(sensors(random, 14, 500)));
    double[][] readings = sensors(random, 14, 125);
    readings[3][spike] += 60;
    List<BitSet> flags = flags(trained, 125, readings);
    BitSet expected = new BitSet();
    expected.set(from, to);
    assertThat(flags.get(3)).isEqualTo(expected);
    assertThat(flags.get(4).isEmpty()).isTrue();
  }

  @Test
  void theWindowDefaultsToTheDrawsLengthAndNotTheTrainingSets() {
    double[][] clean = sensors(random, 14, 100);
    double[][] readings = contaminated(random, 14, 30 * 20);
    AnomalyDetector bare = detector(null, null, Pca.ROBUST);
    bare.check(new Shape(14, 30, 100, false, false));
    assertThat(flags(bare.train(training(clean)), 30, readings))
        .isEqualTo(flags(detector(30, 30, Pca.ROBUST).train(training(clean)), 30, readings))
        .anyMatch(flags -> !flags.isEmpty());
  }

  @Property(seed = "1", tries = 25)
  void aBlockIsFlaggedAsItsDrawsAre(
      @ForAll long seed,
      @ForAll @IntRange(min = 21, max = 40) int window,
      @ForAll @IntRange(min = 1, max = 21) int step,
      @ForAll Pca pca) {
    SplittableRandom source = new SplittableRandom(seed);
    var trained = detector(window, step, pca).train(training(sensors(source, 6, 90)));
    BlockReadings readings = BlockReadings.of(70, contaminated(source, 6, 70 * 5));
    BlockFlags together = new BlockFlags(readings);
    BlockFlags apart = new BlockFlags(readings);
    trained.flagBlock(readings, together);
    for (int draw = 0; draw < 5; draw++) {
      trained.flag(readings.draw(draw), apart.draw(draw));
    }
    for (int sensor = 0; sensor < 6; sensor++) {
      assertThat(together.sensor(sensor)).isEqualTo(apart.sensor(sensor));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theOrderOfTheSensorsChangesNothing(Threshold threshold) {
    AnomalyDetector detector =
        new Oddstream()
            .create(new Oddstream.Settings(50, null, 10, 0.2, Pca.ROBUST, threshold, false, 0.05));
    double[][] clean = sensors(random, 14, 50);
    double[][] readings = sensors(random, 14, 50 * 200);
    List<BitSet> flags = flags(detector.train(training(clean)), 50, readings);
    Collections.reverse(Arrays.asList(clean));
    assertThat(flags(detector.train(training(clean)), 50, readings))
        .isEqualTo(flags)
        .anyMatch(sensor -> !sensor.isEmpty());
  }

  @Test
  void featuresAreComputedOnceForEachSeries() {
    Windows windows = new Windows(50, 50);
    Series series = new Series(50, sensors(random, 1, 100)[0]);
    assertThat(windows.features(series)).isSameAs(windows.features(series));
  }

  @Test
  void trainsOnEveryWholeWindowUpToALimit() {
    Windows windows = new Windows(25, 5);
    assertThat(windows.trainingFeatures(training(sensors(random, 3, 110))).length).isEqualTo(12);
    assertThat(windows.trainingFeatures(training(sensors(random, 4, 40_000))).length)
        .isEqualTo(Windows.MAX_TRAINING_WINDOWS);
  }

  @Test
  void oneSensorCanBeWatchedWithAFittedThreshold() {
    var settings =
        new Oddstream.Settings(50, null, 500, 0.001, Pca.ROBUST, Threshold.FITTED, false, 0.05);
    var trained = new Oddstream().create(settings).train(training(sensors(random, 1, 3000)));
    double[][] readings = sensors(random, 1, 200);
    readings[0][120] += 60;
    assertThat(flags(trained, 200, readings).get(0).stream()).hasSize(50).contains(100, 149);
  }

  @ParameterizedTest
  @ValueSource(doubles = {6.1, 0, Double.NaN, Double.POSITIVE_INFINITY, -1e200})
  void flagsAStuckOrBrokenSensor(double value) {
    var trained = detector(50, null, Pca.ROBUST).train(training(sensors(random, 14, 200)));
    double[][] readings = sensors(random, 14, 50);
    Arrays.fill(readings[0], value);
    readings[1][20] = Math.abs(value) < 10 ? 100 : value;
    assertThat(flags(trained, 50, readings).subList(0, 3))
        .extracting(BitSet::cardinality)
        .containsExactly(50, 50, 0);
  }

  /** These include training sets whose MAD is zero, and ones whose scores lie on a line. */
  @ParameterizedTest
  @CsvSource({"1, 0", "8, 0", "12, 0", "13, 0", "8, 0.3", "14, 0.3"})
  void constantTrainingSeriesPassThemselvesAndFailASpike(int stuck, double spacing) {
    double[][] clean = sensors(random, 14, 50);
    for (int sensor = 0; sensor < stuck; sensor++) {
      Arrays.fill(clean[sensor], 6.1 + spacing * sensor);
    }
    for (Pca pca : Pca.values()) {
      var trained = detector(50, null, pca).train(training(clean));
      assertThat(flags(trained, 50, clean)).allMatch(BitSet::isEmpty);
      double[] spiked = clean[13].clone();
      spiked[25] += 200;
      assertThat(flags(trained, 50, spiked).get(0).cardinality()).isEqualTo(50);
    }
  }

  private static double[][] contaminated(SplittableRandom random, int sensors, int length) {
    double[][] readings = sensors(random, sensors, length);
    for (double[] series : readings) {
      random
          .ints(length / 100, 0, length)
          .forEach(time -> series[time] += 10 * random.nextGaussian());
    }
    return readings;
  }
}
