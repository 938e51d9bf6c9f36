package org.outpost.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FriedmanTest {
  /** The statistic and p are SciPy's, and 2.569 is in table 5 of Demšar (2006). */
  @Test
  void agreesWithPublishedFigures() {
    Friedman test =
        Friedman.of(
            4,
            new double[][] {
              {0.9, 0.5, 0.5, 0.1},
              {0.8, 0.7, 0.2, 0.3},
              {0.6, 0.6, 0.6, 0.1},
              {0.7, 0.9, 0.1, 0.2},
              {0.5, 0.4, 0.3, 0.3}
            });
    assertThat(test.chiSquare()).isCloseTo(10.431818181818173, within(1e-9));
    assertThat(test.p()).isCloseTo(0.015230618882335773, within(1e-9));
    assertThat(test.meanRanks().get(0)).isCloseTo(1.4, within(1e-12));
    assertThat(test.criticalDifference()).isCloseTo(2.569 * Math.sqrt(4 * 5 / 30.0), within(1e-3));
  }
}
