package org.outpost.api.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantilesTest {
  @Property(seed = "1", tries = 500)
  void theyEqualThoseOfASortedCopyWithOrWithoutTies(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 80) int count,
      @ForAll @IntRange(min = 1, max = 200) int levels) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = random.ints(count, -levels, levels).asDoubleStream().toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    assertThat(Quantiles.medianInPlace(values.clone()))
        .isEqualTo((sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
    int first = 1 + random.nextInt(count);
    int index = random.nextInt(first);
    assertThat(Quantiles.selectInPlace(values.clone(), first, index))
        .isEqualTo(Arrays.stream(values, 0, first).sorted().toArray()[index]);
  }

  @Test
  void noValuesHaveNoMedian() {
    assertThat(Quantiles.medianInPlace(new double[0])).isNaN();
  }
}
