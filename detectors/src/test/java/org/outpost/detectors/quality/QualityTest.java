package org.outpost.detectors.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.FlagNotes;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;

class QualityTest {
  private static final int TIMES = 3000;
  private static final int SENSORS = 4;

  /**
   * A daily cycle and a slow swell that reach each sensor three times later, with a little noise.
   */
  private static double[][] river(long seed) {
    RandomGenerator random = new Seed(seed).generator();
    double[] swell = new double[TIMES + 3 * SENSORS];
    for (int time = 1; time < swell.length; time++) {
      swell[time] = 0.99 * swell[time - 1] + 0.1 * random.nextGaussian();
    }
    double[][] values = new double[SENSORS][TIMES];
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      for (int time = 0; time < TIMES; time++) {
        int upstream = time + 3 * (SENSORS - sensor) - 1;
        values[sensor][time] =
            20 + swell[upstream] + Math.sin(upstream * Math.PI / 48) + 0.02 * random.nextGaussian();
      }
    }
    return values;
  }

  private static AnomalyDetector control(
      boolean ahead,
      Map<String, QualityControl.SensorLimits> limits,
      QualityControl.Check... tests) {
    return new QualityControl()
        .create(
            new QualityControl.Settings(
                List.of(tests.length > 0 ? tests : QualityControl.Check.values()),
                ahead,
                limits,
                1));
  }

  private static BlockFlags flags(AnomalyDetector detector, double[][] values) {
    return flags(
        detector, BlockReadings.of(TIMES, river(1)), BlockReadings.of(values[0].length, values));
  }

  private static BlockFlags flags(
      AnomalyDetector detector, BlockReadings clean, BlockReadings readings) {
    List<Site> sites =
        IntStream.range(0, clean.sensors()).mapToObj(i -> Site.named("s" + i, i, 0)).toList();
    BlockFlags flags = BlockFlags.withNotes(readings);
    detector
        .train(new Training(clean, new Layout(() -> sites, sites), new Seed(0)))
        .flagBlock(readings, flags);
    return flags;
  }

  private static double[][] withFaults() {
    double[][] values = river(2);
    RandomGenerator random = new Seed(3).generator();
    values[0][500] += 4;
    Arrays.fill(values[1], 800, 900, values[1][800]);
    IntStream.range(1500, 1900).forEach(time -> values[2][time] += 2 * random.nextGaussian());
    Arrays.fill(values[3], 2500, 2503, 7999);
    return values;
  }

  @Test
  void eachKindOfFaultIsFoundUnderItsName() {
    BlockFlags flags = flags(control(true, Map.of()), withFaults());
    FlagNotes notes = flags.notes().orElseThrow();
    assertThat(flags.sensor(0).stream()).containsExactly(500);
    assertThat(flags.sensor(1).get(800, 900).cardinality()).isEqualTo(100);
    assertThat(flags.sensor(2).get(1500, 1900).cardinality()).isGreaterThan(360);
    assertThat(flags.sensor(2).cardinality()).isLessThan(460);
    assertThat(flags.sensor(3).stream()).containsExactly(2500, 2501, 2502);
    assertThat(List.of(notes.reason(0, 500), notes.reason(1, 850), notes.reason(2, 1700)))
        .containsExactly("spike", "flat line", "noise");
  }

  @Test
  void withoutLookingAheadLaterReadingsChangeNoEarlierScore() {
    double[][] values = withFaults();
    BlockFlags whole = flags(control(false, Map.of()), values);
    assertThat(IntStream.range(0, SENSORS)).allMatch(sensor -> !whole.sensor(sensor).isEmpty());
    for (int cut : new int[] {1, 30, 501, 805, 850, 1570, 2501}) {
      BlockFlags part =
          flags(
              control(false, Map.of()),
              Stream.of(values).map(row -> Arrays.copyOf(row, cut)).toArray(double[][]::new));
      for (int sensor = 0; sensor < SENSORS; sensor++) {
        assertThat(part.sensor(sensor)).isEqualTo(whole.sensor(sensor).get(0, cut));
        assertThat(part.notes().orElseThrow().score(sensor, cut - 1))
            .isEqualTo(whole.notes().orElseThrow().score(sensor, cut - 1));
      }
    }
  }

  @Test
  void givenLimitsReplaceTheLearntOnes() {
    double[][] values = river(2);
    var limits =
        Map.of(
            "s1",
            new QualityControl.SensorLimits(19.0, 21.0, null, null, null, null, null, null, null));
    BlockFlags flags = flags(control(true, limits, QualityControl.Check.RANGE), values);
    assertThat(flags.sensor(0).isEmpty()).isTrue();
    assertThat(flags.sensor(1).stream().toArray())
        .isNotEmpty()
        .containsExactly(
            IntStream.range(0, TIMES).filter(time -> Math.abs(values[1][time] - 20) > 1).toArray());
  }

  @Test
  void aSummerReadingInWinterIsOutOfSeason() {
    double[] dates = IntStream.range(0, 730).mapToDouble(day -> 86_400.0 * day).toArray();
    double[] usual =
        IntStream.range(0, 730).mapToDouble(day -> 15 - 10 * Math.cos(day / 58.13)).toArray();
    double[] odd = usual.clone();
    odd[370] = 24;
    BlockFlags flags =
        flags(
            control(true, Map.of(), QualityControl.Check.SEASONAL_RANGE),
            BlockReadings.of(730, usual).dated(dates),
            BlockReadings.of(730, odd).dated(dates));
    assertThat(flags.sensor(0).stream()).containsExactly(370);
  }

  @Test
  void aQuantileIsThatOfTheSortedValues() {
    RandomGenerator random = new Seed(4).generator();
    for (int length = 1; length < 60; length++) {
      double[] values = random.ints(length, 0, 9).asDoubleStream().toArray();
      double share = random.nextDouble();
      assertThat(Medians.quantile(length, i -> values[i], share))
          .isEqualTo(Arrays.stream(values).sorted().toArray()[(int) Math.ceil(share * length) - 1]);
    }
  }

  @Test
  void theRateOfChangeTestFlagsASuddenLastingStepAndNotASlowRise() {
    double[][] values = river(2);
    IntStream.range(1000, TIMES).forEach(time -> values[0][time] += 3);
    IntStream.range(1000, TIMES)
        .forEach(time -> values[1][time] += Math.min(3, (time - 1000) / 50.0));
    BlockFlags flags = flags(control(true, Map.of(), QualityControl.Check.RATE_OF_CHANGE), values);
    assertThat(flags.sensor(0).stream()).containsExactly(1000);
    assertThat(flags.notes().orElseThrow().reason(0, 1000)).isEqualTo("rate of change");
    assertThat(flags.sensor(1).isEmpty()).isTrue();

    var limits =
        Map.of(
            "s2",
            new QualityControl.SensorLimits(null, null, null, null, 0.3, null, null, null, null));
    assertThat(
            flags(control(true, limits, QualityControl.Check.RATE_OF_CHANGE), values)
                .sensor(2)
                .stream()
                .toArray())
        .isNotEmpty()
        .containsExactly(
            IntStream.range(1, TIMES)
                .filter(time -> Math.abs(values[2][time] - values[2][time - 1]) > 0.3)
                .toArray());
  }
}
