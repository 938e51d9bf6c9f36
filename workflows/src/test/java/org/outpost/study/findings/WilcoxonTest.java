package org.outpost.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The p-values are SciPy's. */
class WilcoxonTest {
  @Test
  void aFewDifferencesAreCountedExactlyWithTiesAndZeros() {
    assertThat(Wilcoxon.of(new double[] {.6, -.2, 1.4, .9, 2.1, -.5, 1.1, .3, 1.7, .8}))
        .isEqualTo(new Wilcoxon(51, 4, 0.013671875));
    assertThat(Wilcoxon.of(new double[] {1, 1, 2, -2, 3, 0, 4, 4, -1, 5, 6}).p())
        .isEqualTo(0.033203125);
    assertThat(Wilcoxon.of(new double[] {0, 0}).p()).isEqualTo(1);
  }

  @Test
  void manyFollowTheNormalLaw() {
    assertThat(Wilcoxon.of(IntStream.range(0, 80).mapToDouble(i -> i * 37 % 23 - 8).toArray()).p())
        .isCloseTo(0.0009911462721674622, within(1e-12));
  }
}
