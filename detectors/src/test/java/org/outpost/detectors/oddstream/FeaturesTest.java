package org.outpost.detectors.oddstream;

import static org.apache.commons.math3.stat.StatUtils.mean;
import static org.apache.commons.math3.stat.StatUtils.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
  @ParameterizedTest
  @ValueSource(ints = {21, 39, 50, 137, 300})
  void equalTheirPlainDefinitions(int length) {
    SplittableRandom random = new SplittableRandom(length);
    Spline spline = Spline.of(length);
    PlainSpline plain = new PlainSpline(length);
    Features features = new Features(spline);
    for (int i = 0; i < 40; i++) {
      double[] window =
          Samples.series(random, length, 20 * random.nextGaussian(), random.nextDouble());
      window[random.nextInt(length)] += i % 3 == 0 ? 15 : 0;
      for (int time = 0; i % 8 == 0 && time < length; time++) {
        window[time] += 300 * Math.sin(7.0 * time / length);
      }
      double[] fast = new double[Features.COUNT];
      features.describe(window, 0, fast, 0);
      double[] slow = plainFeatures(window, plain.trend(window));
      for (int k = 0; k < Features.COUNT; k++) {
        // The plain search compares scores, which fixes λ only to the root of their rounding error.
        double tolerance =
            switch (k) {
              case Features.CURVATURE -> 1e-4 * Math.sqrt(slow[Features.VARIANCE]);
              case Features.SPIKINESS -> 1e-4 * slow[k];
              default -> 1e-8 * Math.abs(slow[k]);
            };
        assertThat(fast[k]).as("window %d, feature %d", i, k).isCloseTo(slow[k], within(tolerance));
      }
    }
  }

  private static double[] plainFeatures(double[] x, double[] trend) {
    int n = x.length;
    double mean = mean(x);
    double[] line = each(n, t -> t - (n - 1) / 2.0);
    double[] parabola = each(n, t -> line[t] * line[t] - (n * n - 1) / 12.0);
    double[] remainder = each(n, t -> x[t] - trend[t]);
    double v = variance(remainder);
    double centre = mean(remainder);
    return new double[] {
      mean,
      variance(x),
      variance(each(n / 10, group -> variance(x, 10 * group, 10))),
      largest(each(n - 19, t -> mean(x, t + 10, 10) - mean(x, t, 10))),
      largest(each(n - 19, t -> variance(x, t + 10, 10) - variance(x, t, 10))),
      new ArrayRealVector(line).unitVector().dotProduct(new ArrayRealVector(trend)),
      new ArrayRealVector(parabola).unitVector().dotProduct(new ArrayRealVector(trend)),
      variance(each(n, t -> ((n - 1) * v - Math.pow(remainder[t] - centre, 2)) / (n - 2))),
      variance(x) / mean,
      Arrays.stream(x).min().orElseThrow(),
      Arrays.stream(x).max().orElseThrow(),
      new Median().evaluate(x) / mean,
      mean(each(n, t -> Math.pow(x[t], 3))) / Math.sqrt(variance(x)),
      (mean(Arrays.stream(x).filter(value -> value > mean).toArray()) - mean)
          / (mean - mean(Arrays.stream(x).filter(value -> value < mean).toArray()))
    };
  }

  private static double[] each(int count, IntToDoubleFunction function) {
    return IntStream.range(0, count).mapToDouble(function).toArray();
  }

  private static double largest(double[] values) {
    return new ArrayRealVector(values).getLInfNorm();
  }

  @Test
  void readingsAtTheMeanAreNeitherHighNorLow() {
    // One reading of 7, two of 4, and one at the mean of 5, six times over.
    double[] window = each(24, t -> new double[] {7, 4, 5, 4}[t % 4]);
    assertThat(Samples.features(Spline.of(24), window, 0)[Features.HIGH_TO_LOW]).isEqualTo(2);
  }

  @Test
  void aConstantWindowHasNoSpreadAtAll() {
    double[] features = Samples.features(Spline.of(50), each(50, t -> 0.1), 0);
    assertThat(Arrays.copyOfRange(features, Features.VARIANCE, Features.MINIMUM)).containsOnly(0);
    assertThat(features[Features.THIRD_MOMENT]).isInfinite();
  }

  @Test
  void roundingErrorOnAStraightLineIsNoFeature() {
    double[] features = Samples.features(Spline.of(50), each(50, t -> 3.3 + 0.7 * t), 0);
    assertThat(features[Features.LEVEL_SHIFT]).isCloseTo(7, within(1e-12));
    for (int k :
        new int[] {
          Features.LUMPINESS, Features.VARIANCE_CHANGE, Features.CURVATURE, Features.SPIKINESS
        }) {
      assertThat(features[k]).as("feature %d", k).isZero();
    }
  }
}
