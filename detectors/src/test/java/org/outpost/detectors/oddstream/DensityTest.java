package org.outpost.detectors.oddstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Seed;
import org.outpost.detectors.oddstream.Oddstream.Threshold;

/** The density estimate, its contours, and the thresholds that are set on it. */
class DensityTest {
  private static final Symmetric BANDWIDTH = new Symmetric(1.5, -0.4, 0.8);

  @Property(seed = "1", tries = 50)
  void contoursAgreeWithAPlainSumOfNormalDensities(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    PlanePoints points = Samples.points(random, 14);
    Density density = new Density(points, BANDWIDTH);
    var kernel =
        new MultivariateNormalDistribution(
            new double[2], new double[][] {{1.5, -0.4}, {-0.4, 0.8}});
    for (int i = 0; i < 100; i++) {
      double x = 5 * random.nextGaussian();
      double y = 3 * random.nextGaussian();
      double plain = 0;
      for (int j = 0; j < 14; j++) {
        plain += kernel.density(new double[] {x - points.x(j), y - points.y(j)}) / 14;
      }
      assertThat(density.at(x, y)).isCloseTo(plain, withinPercentage(1e-8));
      for (double factor : new double[] {1e-6, 0.05, 0.5, 0.99999, 1.00001, 2, 20, 1e6}) {
        assertThat(density.contour(factor * plain).encloses(x, y)).isEqualTo(factor < 1);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.15, 0.2, 0.3, 1, 3})
  void stoppingEarlyCountsTheSameTrials(double scale) {
    PlanePoints points = Samples.points(new SplittableRandom(1), 14).times(Symmetric.scalar(scale));
    Extremes extremes =
        new Extremes(new Density(points, BANDWIDTH.times(scale * scale)), 14, 200, new Seed(3));
    assertThat(extremes.positiveTrials())
        .isEqualTo(Arrays.stream(extremes.radii()).filter(radius -> radius > 0).count());
  }

  @Test
  void trialsFollowTheLawOfTheExtremesOfANormalSample() {
    // The kernel has determinant 1, so Ψ is a Rayleigh radius, and the largest of 14 has this law.
    Density normal = new Density(new PlanePoints(1), new Symmetric(2, 1, 1));
    double[] radii = new Extremes(normal, 14, 10_000, new Seed(1)).radii();
    for (double radius : new double[] {2, 2.5, 3.5}) {
      double expected = Math.pow(1 - Math.exp(-radius * radius / 2), 14);
      assertThat(Arrays.stream(radii).filter(r -> r <= radius).count() / 1e4)
          .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / 1e4)));
    }
  }

  @Test
  void samplesComeFromEveryKernel() {
    // The mean density of the samples is ∫f², here (4 + 1) / 9 times that of one kernel.
    Density density =
        new Density(Samples.points(new double[][] {{0, 0}, {0, 0}, {50, 0}}), Symmetric.scalar(1));
    SplittableRandom random = new SplittableRandom(1);
    double[] values = DoubleStream.generate(() -> density.atSample(random)).limit(20_000).toArray();
    double error = Math.sqrt(InPlace.variance(values, values.length) / values.length);
    assertThat(InPlace.mean(values, values.length))
        .isCloseTo(5 / (36 * Math.PI), within(4 * error));
  }

  @Test
  void theFitRecoversAGumbelQuantile() {
    GumbelDistribution law = new GumbelDistribution(3, 0.4);
    double[] sample =
        new SplittableRandom(1).doubles(20_000).map(law::inverseCumulativeProbability).toArray();
    // The asymptotic variance of the estimate at the reduced value y.
    double y = -Math.log(-Math.log(0.999));
    double error = 0.4 * Math.sqrt((1.1087 + 0.514 * y + 0.6079 * y * y) / sample.length);
    assertThat(Extremes.fittedQuantile(sample, 0.001))
        .isCloseTo(law.inverseCumulativeProbability(0.999), within(4 * error));
  }

  @Test
  void theFittedThresholdIsTheDensityAtTheFittedRadius() {
    Density normal = new Density(new PlanePoints(1), Symmetric.scalar(1));
    Extremes extremes = new Extremes(normal, 14, 500, new Seed(1));
    assertThat(extremes.threshold(Threshold.FITTED, 0.01))
        .isCloseTo(
            normal.at(Extremes.fittedQuantile(extremes.radii(), 0.01), 0), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @EnumSource
  void aVeryHighDensityStillHasAThreshold(Threshold kind) {
    Density narrow = new Density(new PlanePoints(1), Symmetric.scalar(1e-9));
    Extremes extremes = new Extremes(narrow, 14, 10, new Seed(1));
    assertThat(extremes.positiveTrials()).isZero();
    Density.Contour contour = narrow.contour(extremes.threshold(kind, 0.001));
    assertThat(contour.encloses(1e-4, 0)).isTrue();
    assertThat(contour.encloses(1e-3, 0)).isFalse();
  }
}
