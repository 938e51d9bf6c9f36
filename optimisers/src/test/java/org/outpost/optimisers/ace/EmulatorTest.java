package org.outpost.optimisers.ace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Seed;

class EmulatorTest {
  private static final double[] POINTS =
      IntStream.range(0, 20).mapToDouble(i -> i / 19.0).toArray();

  @ParameterizedTest
  @CsvSource({"2, 0.01", "5, 0.1", "12, 0.3", "25, 0.05", "3, 1"})
  void agreesWithAPlainGaussianProcess(double frequency, double sd) {
    double[] values = wave(frequency, sd);
    double mean = StatUtils.mean(values);
    RealVector centred = new ArrayRealVector(values).mapSubtract(mean);

    Emulator emulator =
        Emulator.fit(Arrays.stream(POINTS).map(x -> 500 + 80 * x).toArray(), values);

    EmulatorKernel kernel = emulator.kernel();
    double most = Double.NEGATIVE_INFINITY;
    for (int decay = -10; decay <= 30; decay++) {
      for (int nugget = -60; nugget <= 10; nugget += 2) {
        most =
            Math.max(
                most,
                logLikelihood(centred, Math.pow(10, decay / 10.0), Math.pow(10, nugget / 10.0)));
      }
    }
    assertThat(logLikelihood(centred, kernel.decay(), kernel.nugget())).isGreaterThan(most - 0.05);
    RealVector weights = factor(kernel.decay(), kernel.nugget()).getSolver().solve(centred);
    for (double x : new double[] {-0.02, 0, 0.123, 0.5, 0.987}) {
      RealVector k =
          new ArrayRealVector(POINTS).map(p -> Math.exp(-kernel.decay() * (p - x) * (p - x)));
      assertThat(emulator.mean(500 + 80 * x)).isCloseTo(mean + k.dotProduct(weights), within(1e-8));
    }
  }

  @Test
  void copiesOfAnEstimateDoNotShrinkTheNugget() {
    double[] values = wave(5, 0.3);
    Emulator once = Emulator.fit(POINTS, values);

    Emulator thrice =
        Emulator.fit(
            IntStream.range(0, 60).mapToDouble(i -> POINTS[i % 20]).toArray(),
            IntStream.range(0, 60).mapToDouble(i -> values[i % 20]).toArray());

    assertThat(thrice.kernel()).isEqualTo(once.kernel());
    assertThat(thrice.kernel().nugget()).isGreaterThan(0.01);
    assertThat(thrice.mean(0.4)).isEqualTo(once.mean(0.4));
  }

  @Test
  void constantEstimatesGiveAFlatMean() {
    Emulator emulator =
        Emulator.fit(new double[] {1, 2, 2, 2, 5}, new double[] {0.1, 0.1, 0.1, 0.1, 0.1});

    assertThat(new double[] {emulator.mean(0), emulator.mean(2), emulator.mean(4)})
        .containsOnly(0.1);
  }

  @Test
  void oneDistinctPointGivesItsMean() {
    assertThat(Emulator.fit(new double[] {3, 3}, new double[] {1, 2}).mean(7)).isEqualTo(1.5);
  }

  @Test
  void twoDistinctPointsKeepTheirOrder() {
    Emulator emulator = Emulator.fit(new double[] {8, 3, 8}, new double[] {2, 1, 2});

    assertThat(emulator.mean(8)).isGreaterThan(emulator.mean(3));
  }

  @Property(tries = 300, seed = "1")
  void staysFiniteWhenPointsAllButCoincide(
      @ForAll @IntRange(min = 1, max = 60) int count,
      @ForAll @IntRange(min = -100, max = 100) int magnitude,
      @ForAll long seed) {
    RandomGenerator random = new Seed(seed).generator();
    double[] points = random.doubles(count).map(u -> random.nextInt(3) + 1e-13 * u).toArray();
    double[] values = random.doubles(count).map(u -> u * Math.pow(10, magnitude)).toArray();

    assertThat(Emulator.fit(points, values).mean(0.5)).isFinite();
  }

  private static double[] wave(double frequency, double sd) {
    RandomGenerator random = new Seed(1).generator();
    return Arrays.stream(POINTS)
        .map(x -> 4 + Math.sin(frequency * x) + sd * random.nextGaussian())
        .toArray();
  }

  private static double logLikelihood(RealVector centred, double decay, double nugget) {
    LUDecomposition factor = factor(decay, nugget);
    int n = POINTS.length;
    double variance = centred.dotProduct(factor.getSolver().solve(centred)) / n;
    return -0.5 * (n * Math.log(2 * Math.PI * variance) + Math.log(factor.getDeterminant()) + n);
  }

  private static LUDecomposition factor(double decay, double nugget) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(POINTS.length).scalarMultiply(nugget);
    for (int i = 0; i < POINTS.length; i++) {
      for (int j = 0; j < POINTS.length; j++) {
        matrix.addToEntry(i, j, Math.exp(-decay * Math.pow(POINTS[i] - POINTS[j], 2)));
      }
    }
    return new LUDecomposition(matrix);
  }
}
