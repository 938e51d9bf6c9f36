package org.outpost.api.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
  @Property(seed = "1", tries = 100)
  void aPairedDifferenceIsThePairedTTest(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 60) int blocks) {
    RandomGenerator random = new SplittableRandom(seed);
    double[] a = random.doubles(blocks, 1000, 1010).toArray();
    double[] b = Arrays.stream(a).map(value -> value + random.nextGaussian(0.1, 0.5)).toArray();
    Estimate difference = Estimate.mean(a).minus(Estimate.mean(b));
    double t = new TTest().pairedT(a, b);
    double tail = new TTest().pairedTTest(a, b) / 2;

    assertThat(Estimate.mean(a).se())
        .isCloseTo(Math.sqrt(StatUtils.variance(a) / blocks), within(1e-10));
    assertThat(difference.value()).isCloseTo(StatUtils.meanDifference(a, b), within(1e-10));
    assertThat(difference.value() / difference.se()).isCloseTo(t, withinPercentage(1e-5));
    assertThat(difference.probabilityPositive()).isCloseTo(t > 0 ? 1 - tail : tail, within(1e-8));
  }

  /** Student's t has closed forms with one degree of freedom (Cauchy) and with two. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.95, 0.99})
  void marginsFollowStudentsLaw(double level) {
    assertThat(Estimate.mean(1, 3).margin(level))
        .isCloseTo(Math.tan(Math.PI * level / 2), within(1e-6));
    assertThat(Estimate.mean(1, 2, 3).margin(level))
        .isCloseTo(level * Math.sqrt(2 / (1 - level * level) / 3), within(1e-6));
  }

  @Test
  void theValueNeedNotBeTheMeanOfTheBlocks() {
    double[] blocks = {1, 3};
    Estimate estimate = new Estimate(7, blocks);
    blocks[0] = 100;
    assertThat(estimate.se()).isEqualTo(1);
    assertThat(estimate.minus(Estimate.mean(1, 3)).value()).isEqualTo(5);
  }

  @Test
  void aDifferenceWithoutNoiseIsCertainOrATie() {
    Estimate low = Estimate.mean(1, 3);
    Estimate high = Estimate.mean(2, 4);
    assertThat(high.minus(low).probabilityPositive()).isEqualTo(1);
    assertThat(low.minus(high).probabilityPositive()).isZero();
    assertThat(low.minus(low).probabilityPositive()).isEqualTo(0.5);
  }

  @Test
  void refusesWhatHasNoError() {
    assertThatThrownBy(() -> Estimate.mean(1)).hasMessageContaining("two or more blocks");
    assertThatThrownBy(() -> new Estimate(Double.NaN, new double[2])).hasMessageContaining("NaN");
    assertThatThrownBy(() -> new Estimate(1, new double[] {1, Double.POSITIVE_INFINITY}))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> Estimate.mean(1, 2).minus(Estimate.mean(1, 2, 3)))
        .hasMessageContaining("same sample");
  }
}
