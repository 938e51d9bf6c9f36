package org.outpost.api.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class ConfusionTest {
  @Test
  void ratesAreSharesOfTheirCases() {
    Confusion counts = new Confusion(3, 10, 40, 1);
    assertThat(counts.sensitivity()).hasValue(3.0 / 4);
    assertThat(counts.specificity()).hasValue(40.0 / 50);
    assertThat(counts.accuracy()).hasValue(43.0 / 54);
  }

  @Property(seed = "1", tries = 50)
  void mccIsTheCorrelationOfFlagsWithAnomaliesHoweverManyTheCases(@ForAll long seed) {
    int[] n = new SplittableRandom(seed).ints(4, 1, 40).toArray();
    double[][] kinds = {{1, 1}, {1, 0}, {0, 0}, {0, 1}};
    double[][] cases =
        IntStream.range(0, 4)
            .boxed()
            .flatMap(k -> Collections.nCopies(n[k], kinds[k]).stream())
            .toArray(double[][]::new);
    double correlation = new PearsonsCorrelation(cases).getCorrelationMatrix().getEntry(0, 1);
    for (long times : new long[] {1, 10_000_000_000L}) {
      assertThat(new Confusion(times * n[0], times * n[1], times * n[2], times * n[3]).mcc())
          .hasValueCloseTo(correlation, within(1e-12));
    }
  }

  @Test
  void aZeroDenominatorLeavesAMetricUndefined() {
    assertThat(new Confusion(0, 2, 8, 0).sensitivity()).isEmpty();
    assertThat(new Confusion(2, 0, 0, 8).specificity()).isEmpty();
    assertThat(new Confusion(0, 0, 0, 0).accuracy()).isEmpty();
    assertThat(
            List.of(
                new Confusion(0, 2, 8, 0),
                new Confusion(2, 0, 0, 8),
                new Confusion(0, 0, 8, 2),
                new Confusion(2, 8, 0, 0)))
        .allMatch(counts -> counts.mcc().isEmpty());
  }
}
