package org.outpost.detectors.hampel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.outpost.api.readings.Training;
import org.outpost.detectors.Feed;

class HampelTest {
  private static final double QUARTILE =
      new NormalDistribution().inverseCumulativeProbability(0.75);

  @Property(seed = "1", tries = 200)
  void flagsAsSortingEachWindowDoes(@ForAll long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int window = 3 + 2 * random.nextInt(10);
    double[] values =
        DoubleStream.generate(
                () -> Math.rint(4 * random.nextGaussian() / random.nextDouble(0.1, 1)))
            .map(value -> random.nextInt(8) == 0 ? Double.NaN : value)
            .limit(random.nextInt(3, 80))
            .toArray();
    int[] present =
        IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();

    BitSet expected = new BitSet();
    for (int i = 0; i < present.length; i++) {
      int from = Math.max(0, Math.min(i - window / 2, present.length - window));
      double[] near =
          Arrays.stream(present).skip(from).limit(window).mapToDouble(t -> values[t]).toArray();
      double median = StatUtils.percentile(near, 50);
      double mad =
          StatUtils.percentile(Arrays.stream(near).map(v -> Math.abs(v - median)).toArray(), 50);
      expected.set(present[i], Math.abs(values[present[i]] - median) > 2 * mad / QUARTILE);
    }

    assertThat(flags(new Hampel.Settings(window, 2, 0.0), values)).isEqualTo(expected);
  }

  @Example
  void aStepOfTheSensorsResolutionIsNoSpike() {
    double[] values = {1.2, 1.2, 1.21, 1.2, 1.2, 1.2, 1.2, 1.3, 1.2, 1.2};

    assertThat(flags(new Hampel.Settings(5, 3, null), values).stream()).containsExactly(7);
    assertThat(flags(new Hampel.Settings(5, 3, 0.0), values).stream()).containsExactly(2, 7);
  }

  private static BitSet flags(Hampel.Settings settings, double[] values) {
    Training training = Feed.training(new double[] {1.2, 1.2, 1.21, 1.25});
    return Feed.flags(new Hampel().create(settings).train(training), values).get(0);
  }
}
