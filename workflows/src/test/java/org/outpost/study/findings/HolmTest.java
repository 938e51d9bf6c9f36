package org.outpost.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class HolmTest {
  @Test
  void multipliesByRankAndKeepsTheOrder() {
    // Sorted: 0.005 * 5, 0.01 * 4, 0.03 * 3, then 0.04 * 2 raised to 0.09, and 0.6 * 1.
    assertThat(Holm.adjust(new double[] {0.01, 0.04, 0.6, 0.03, 0.005}))
        .containsExactly(new double[] {0.04, 0.09, 0.6, 0.09, 0.025}, within(1e-15));
    assertThat(Holm.adjust(new double[] {0.7, 0.8})).containsExactly(1, 1);
  }
}
