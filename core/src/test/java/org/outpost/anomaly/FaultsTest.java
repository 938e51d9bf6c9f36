package org.outpost.anomaly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Seed;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Series;
import org.outpost.api.search.Estimate;

class FaultsTest {
  private static final int TIMES = 40;
  private static final int DRAWS = 10_000;

  @ParameterizedTest
  @CsvSource({"0.01, 1", "0.002, 20", "0.2, 3", "0.001, 500"})
  void everyTimeOfADrawHasTheLongRunShare(double probability, double duration) {
    Contamination sensor =
        contaminate(
            new ExtraNoise().create(new ExtraNoise.Settings(probability, duration, 1, null)));

    // By renewal: an episode, and then a geometric number of normal readings.
    double share = duration / (duration + (1 - probability) / probability);
    for (int time : new int[] {0, 1, TIMES - 1}) {
      assertMean(draws().mapToDouble(d -> sensor.anomalous().get(d * TIMES + time) ? 1 : 0), share);
    }
  }

  @Test
  void aShiftKeepsItsOffsetUntilItsEpisodeEnds() {
    Contamination sensor =
        contaminate(
            new LevelShift().create(new LevelShift.Settings(0.05, 5, 3, Direction.EITHER, null)));

    assertThat(errors(sensor).distinct()).containsExactlyInAnyOrder(3.0, -3.0);
    // It runs on, or it ends and another starts at once in the same direction.
    assertMean(
        draws()
            .filter(draw -> error(sensor, draw, 9) != 0)
            .mapToDouble(draw -> error(sensor, draw, 10) == error(sensor, draw, 9) ? 1 : 0),
        0.8 + 0.2 * 0.05 / 2);
  }

  @Test
  void spikesAreIndependent() {
    Contamination sensor = contaminate(spikes());

    assertThat(errors(sensor).distinct()).containsExactly(-5.0);
    assertMean(
        draws()
            .filter(draw -> error(sensor, draw, 9) != 0)
            .mapToDouble(draw -> error(sensor, draw, 10)),
        -5 * 0.1);
  }

  @Test
  void aDriftGrowsByItsRateAndMayPredateTheDraw() {
    Contamination sensor =
        contaminate(new Drift().create(new Drift.Settings(0.02, 10, 0.5, Direction.UP, null)));

    assertThat(draws())
        .allMatch(
            draw ->
                List.of(0.0, 0.5, error(sensor, draw, 4) + 0.5).contains(error(sensor, draw, 5)));
    // The age of a geometric episode that is met at random has the mean of its length.
    for (int time : new int[] {0, TIMES - 1}) {
      assertMean(draws().mapToDouble(d -> error(sensor, d, time)).filter(e -> e != 0), 0.5 * 10);
    }
  }

  @Test
  void noiseHasItsDeviation() {
    Contamination sensor =
        contaminate(new ExtraNoise().create(new ExtraNoise.Settings(0.02, 5, 3, null)));

    assertMean(errors(sensor), 0);
    assertMean(errors(sensor).map(error -> error * error), 9);
  }

  @Test
  void aStuckSensorRepeatsItsLastReadingOrAValue() {
    Contamination last = contaminate(new Stuck().create(new Stuck.Settings(0.02, 5, null, null)));
    Contamination given = contaminate(new Stuck().create(new Stuck.Settings(0.02, 5, -1.0, null)));

    double[] values = last.readings().values();
    assertThat(last.anomalous().stream())
        .isNotEmpty()
        .allMatch(i -> i % TIMES > 0 && values[i] == values[i - 1]);
    assertThat(given.anomalous().stream().mapToDouble(i -> given.readings().values()[i]).distinct())
        .containsExactly(-1.0);
  }

  @Test
  void aMixtureKeepsItsKindsApartAndADropoutHidesOtherFaults() {
    Contamination alone = contaminate(sensor -> spikes().contaminate(sensor.kind("spike")));
    AnomalyGenerator dropout = new Dropout().create(new Dropout.Settings(0.2, 1, null));
    Contamination both =
        contaminate(
            sensor -> {
              dropout.contaminate(sensor.kind("dropout"));
              spikes().contaminate(sensor.kind("spike"));
            });

    BitSet missing = both.readings().missing();
    BitSet expected = alone.anomalous("spike");
    expected.andNot(missing);
    assertMean(draws().mapToDouble(draw -> missing.get(draw * TIMES) ? 1 : 0), 0.2);
    assertThat(both.missing("dropout")).isEqualTo(missing);
    assertThat(both.anomalous()).isEqualTo(both.anomalous("spike")).isEqualTo(expected);
  }

  private static AnomalyGenerator spikes() {
    return new Spike().create(new Spike.Settings(0.1, 5, Direction.DOWN, null));
  }

  /** The true value of a reading is its index. */
  private static Contamination contaminate(AnomalyGenerator generator) {
    double[] truth = IntStream.range(0, DRAWS * TIMES).asDoubleStream().toArray();
    Contamination sensor = new Contamination(new Series(TIMES, truth), new Seed(1), 0);
    generator.contaminate(sensor);
    return sensor;
  }

  private static IntStream draws() {
    return IntStream.range(0, DRAWS);
  }

  private static double error(Contamination sensor, int draw, int time) {
    return sensor.get(draw, time) - (draw * TIMES + time);
  }

  private static DoubleStream errors(Contamination sensor) {
    return sensor.anomalous().stream().mapToDouble(i -> error(sensor, i / TIMES, i % TIMES));
  }

  private static void assertMean(DoubleStream values, double expected) {
    Estimate mean = Estimate.mean(values.toArray());
    assertThat(mean.value()).isCloseTo(expected, within(4 * mean.se()));
  }
}
