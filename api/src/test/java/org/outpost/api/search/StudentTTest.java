package org.outpost.api.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentTTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 19, 20, 399, 5000})
  void agreesWithCommonsMath(int freedom) {
    TDistribution library = new TDistribution(null, freedom, 1e-12);
    StudentT ours = new StudentT(freedom);
    for (double t : new double[] {-300, -6, -1.7, -0.01, 0, 0.4, 2.5, 40}) {
      assertThat(ours.below(t)).isCloseTo(library.cumulativeProbability(t), within(1e-11));
    }
    for (double p : new double[] {0.001, 0.3, 0.5, 0.9, 0.975, 0.9995}) {
      assertThat(ours.quantile(p)).isCloseTo(library.inverseCumulativeProbability(p), within(1e-8));
    }
  }
}
