package org.outpost.anomaly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Plugin;
import org.outpost.api.Seed;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Series;
import org.outpost.api.search.Estimate;

class AdditiveTest {
  private static final int TIMES = 4;

  /** The shares were computed outside the project, and are given to within the last column. */
  @ParameterizedTest
  @CsvSource({
    "0.001, 1.25, true, 0.0067, 0.00005",
    "0.01, 1.25, true, 0.062, 0.0005",
    "0.01, 1.75, true, 0.161, 0.0005",
    "0.001, 1.25, false, 0.0022, 0.00005",
    "0.01, 1.25, false, 0.022, 0.0005",
    "0.01, 1.75, false, 0.027, 0.0005",
    "0.1, 0, false, 0.1, 0",
    "0.1, 0, true, 0.1, 0"
  })
  void theLongRunShareHoldsAtTheFirstTimeAndLater(
      double probability, double persistence, boolean cascade, double share, double rounding) {
    int draws = 400_000;
    int times = 12;
    int[] counts = new int[times];
    contaminate(new Additive.Settings(probability, persistence, cascade, 5, 1, null), draws, times)
        .anomalous()
        .stream()
        .forEach(i -> counts[i % times]++);
    double error = Math.sqrt(share * (1 - share) / draws);
    for (int count : counts) {
      assertThat((double) count / draws).isCloseTo(share, within(rounding + 4 * error));
    }
  }

  /** Compares the frequencies of all 16 patterns of four readings. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 0, false",
    "0.1, 1.25, false",
    "0.1, 1.25, true",
    "0.5, 0.5, true",
    "0.05, 8, false",
    "0.02, 2, true"
  })
  void runsFollowAPlainSimulationThatStartedLongAgo(
      double probability, double persistence, boolean cascade) {
    int draws = 20_000;
    Additive.Settings settings =
        new Additive.Settings(probability, persistence, cascade, 5, 1, null);
    BitSet fast = contaminate(settings, draws, TIMES).anomalous();
    // Windows far apart in one long series are as good as independent.
    int gap = 150;
    BitSet slow = plain(settings, (draws + 1) * gap);
    int[] ours = new int[1 << TIMES];
    int[] theirs = new int[1 << TIMES];
    for (int draw = 0; draw < draws; draw++) {
      ours[pattern(fast, draw * TIMES)]++;
      theirs[pattern(slow, (draw + 1) * gap)]++;
    }
    for (int pattern = 0; pattern < ours.length; pattern++) {
      assertThat((double) ours[pattern])
          .as(Integer.toBinaryString(pattern))
          .isCloseTo(theirs[pattern], within(4 * Math.sqrt(ours[pattern] + theirs[pattern])));
    }
  }

  @Test
  void aRunDoesNotCrossIntoTheNextDraw() {
    int draws = 100_000;
    BitSet anomalous =
        contaminate(new Additive.Settings(0.05, 2, true, 5, 1, null), draws, 1).anomalous();
    double share = (double) anomalous.cardinality() / draws;
    long followed = anomalous.stream().filter(i -> anomalous.get(i + 1)).count();
    assertThat((double) followed / anomalous.cardinality())
        .isCloseTo(share, within(4 * Math.sqrt((1 - share) / draws)));
  }

  @Test
  void eachAnomalousReadingGainsOneIndependentError() {
    Contamination sensor = contaminate(new Additive.Settings(0.3, 3, true, 5, 2, null), 5000, 10);
    double[] values = sensor.readings().values();
    double[] errors =
        sensor.anomalous().stream().mapToDouble(i -> (values[i] - i - 5) / 2).toArray();

    assertThat(IntStream.range(0, values.length).filter(i -> values[i] != i).toArray())
        .isEqualTo(sensor.anomalous().stream().toArray());
    assertMean(Arrays.stream(errors), 0);
    assertMean(Arrays.stream(errors).map(error -> error * error), 1);
    assertMean(IntStream.range(1, errors.length).mapToDouble(i -> errors[i] * errors[i - 1]), 0);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 3, true, 0",
    "0, 1e5, true, 0",
    "1e-300, 1, false, 0",
    "1, 0, false, 60",
    "1, 3, true, 60",
    "0.01, 1000, true, 60",
    "0.01, 1e5, false, 60"
  })
  void extremeSettingsGiveNoAnomaliesOrNothingElse(
      double probability, double persistence, boolean cascade, int count) {
    assertThat(
            contaminate(new Additive.Settings(probability, persistence, cascade, 5, 0, null), 20, 3)
                .anomalous()
                .cardinality())
        .isEqualTo(count);
  }

  @Test
  void noneLeavesEveryReadingTrue() {
    Contamination sensor = new Contamination(new Series(1, new double[] {1, 2}), new Seed(1), 0);
    new NoAnomalies().create(new Plugin.NoSettings()).contaminate(sensor);
    assertThat(sensor.readings().values()).containsExactly(1, 2);
    assertThat(sensor.anomalous().stream()).isEmpty();
  }

  /** Contaminates readings that equal their index. */
  private static Contamination contaminate(Additive.Settings settings, int draws, int times) {
    double[] truth = new double[draws * times];
    Arrays.setAll(truth, i -> i);
    Contamination sensor = new Contamination(new Series(times, truth), new Seed(1), 0);
    new Additive().create(settings).contaminate(sensor);
    return sensor;
  }

  private static BitSet plain(Additive.Settings settings, int length) {
    Well19937c random = new Well19937c(1);
    IntSupplier further =
        settings.persistence() == 0
            ? () -> 0
            : new PoissonDistribution(random, settings.persistence(), 1e-12, 1000)::sample;
    BitSet anomalous = new BitSet();
    for (int time = 0; time < length; time++) {
      if (random.nextDouble() < settings.probability()
          || (settings.cascade() && anomalous.get(time))) {
        anomalous.set(time, time + 1 + further.getAsInt());
      }
    }
    return anomalous;
  }

  private static int pattern(BitSet anomalous, int from) {
    return anomalous.get(from, from + TIMES).stream().map(time -> 1 << time).sum();
  }

  private static void assertMean(DoubleStream values, double expected) {
    Estimate mean = Estimate.mean(values.toArray());
    assertThat(mean.value()).isCloseTo(expected, within(4 * mean.se()));
  }
}
