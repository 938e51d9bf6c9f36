package org.outpost.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.api.Seed;
import org.outpost.api.settings.Prior;
import org.outpost.document.Documents;
import org.outpost.document.Place;
import org.outpost.plugin.Plugins;

class PriorsTest {
  static Stream<Arguments> priors() {
    return Stream.of(
        Arguments.of("{uniform: [2, 5]}", false, new UniformRealDistribution(2, 5)),
        Arguments.of("{normal: {sd: 3, mean: -1}}", false, new NormalDistribution(-1, 3)),
        Arguments.of(
            "{log_normal: {median: 4, sigma: 0.5}}",
            false,
            new LogNormalDistribution(Math.log(4), 0.5)),
        Arguments.of("{gamma: {shape: 0.3, rate: 2}}", false, new GammaDistribution(0.3, 0.5)),
        Arguments.of("{gamma: {shape: 1, rate: 2}}", false, new GammaDistribution(1, 0.5)),
        Arguments.of("{gamma: {rate: 0.1, shape: 40}}", false, new GammaDistribution(40, 10)),
        Arguments.of(
            "{inverse_gamma: {shape: 1.5, scale: 0.5}}", true, new GammaDistribution(1.5, 2)));
  }

  @ParameterizedTest
  @MethodSource("priors")
  void drawsFollowTheDistributionThatCommonsMathStates(
      String yaml, boolean inverted, RealDistribution expected) {
    Shape shape =
        new PriorShape(Limits.NONE, new Shapes(new Plugins(List.of())).of(Priors.Forms.class));
    Prior prior =
        Priors.of(shape.check(Documents.parse(yaml, new Place("test", 1, List.of())), "p"));
    RandomGenerator random = new Seed(1).generator();

    double[] draws =
        DoubleStream.generate(() -> prior.draw(random))
            .limit(20_000)
            .map(x -> inverted ? 1 / x : x)
            .toArray();

    // The 0.1 % point of Kolmogorov's distribution is 1.95.
    assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(expected, draws))
        .isLessThan(1.95 / Math.sqrt(draws.length));
  }
}
