package org.outpost.detectors.oddstream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class BandwidthTest {
  @Property(seed = "1", tries = 60)
  void newtonFindsTheMinimumThatAPlainSearchFinds(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 20) int count) {
    PlanePoints points = Samples.points(new SplittableRandom(seed), count);
    PlanePoints sphered = points.times(points.covariance().root().inverse());
    double pilot = 0.05 + 0.5 * new SplittableRandom(seed).nextDouble();
    double start = Math.pow(count, -1.0 / 6);
    double[] factor =
        new SimplexOptimizer(1e-14, 0)
            .optimize(
                new MaxEval(5000),
                new ObjectiveFunction(l -> plainCriterion(sphered, fromCholesky(l), pilot)),
                GoalType.MINIMIZE,
                new InitialGuess(new double[] {start, 0, start}),
                new NelderMeadSimplex(3, 0.05))
            .getPoint();
    assertClose(new Bandwidth(sphered).crossValidated(pilot), fromCholesky(factor), 1e-4);
  }

  private static Symmetric fromCholesky(double[] l) {
    return new Symmetric(l[0] * l[0], l[0] * l[1], l[1] * l[1] + l[2] * l[2]);
  }

  private static double plainCriterion(PlanePoints points, Symmetric h, double pilot) {
    Symmetric g = Symmetric.scalar(2 * pilot);
    return 1 / (4 * Math.PI * points.count() * Math.sqrt(h.determinant()))
        + overPairs(
            points,
            (x, y) ->
                normal(x, y, h.times(2).plus(g)) - 2 * normal(x, y, h.plus(g)) + normal(x, y, g));
  }

  private static double normal(double x, double y, Symmetric s) {
    double form = (s.yy() * x * x - 2 * s.xy() * x * y + s.xx() * y * y) / s.determinant();
    return Math.exp(-form / 2) / (2 * Math.PI * Math.sqrt(s.determinant()));
  }

  private static double overPairs(PlanePoints points, DoubleBinaryOperator term) {
    double sum = 0;
    for (int i = 0; i < points.count(); i++) {
      for (int j = 0; j < points.count(); j++) {
        sum += term.applyAsDouble(points.x(i) - points.x(j), points.y(i) - points.y(j));
      }
    }
    return sum / points.count() / points.count();
  }

  @Test
  void functionalsEqualAutomaticDerivatives() {
    PlanePoints points = Samples.points(new SplittableRandom(2), 6);
    double[] sixth = Functionals.sixth(new Pairs(points), 1.7);
    for (int k = 0; k <= 6; k++) {
      assertThat(sixth[k])
          .isCloseTo(derivative(points, Symmetric.scalar(1.7), 6 - k, k), within(1e-13));
    }
    Symmetric s = new Symmetric(2, -0.6, 0.9);
    double[] second = new double[3];
    double[] fourth = new double[5];
    Arrays.setAll(second, k -> derivative(points, s, 2 - k, k));
    Arrays.setAll(fourth, k -> derivative(points, s, 4 - k, k));
    assertThat(Functionals.upToFourth(new Pairs(points), s))
        .usingRecursiveComparison()
        .withEqualsForType(BandwidthTest::nearlyEqual, double[].class)
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-13, Double.class)
        .isEqualTo(new Expansion(derivative(points, s, 0, 0), second, fourth));
  }

  private static boolean nearlyEqual(double[] a, double[] b) {
    return MathArrays.distanceInf(a, b) < 1e-13;
  }

  private static double derivative(PlanePoints points, Symmetric s, int inX, int inY) {
    return overPairs(
        points,
        (dx, dy) -> {
          DerivativeStructure x = new DerivativeStructure(2, 6, 0, dx);
          DerivativeStructure y = new DerivativeStructure(2, 6, 1, dy);
          return new DerivativeStructure(
                  s.yy(), x.multiply(x), -2 * s.xy(), x.multiply(y), s.xx(), y.multiply(y))
              .divide(-2 * s.determinant())
              .exp()
              .multiply(normal(0, 0, s))
              .getPartialDerivative(inX, inY);
        });
  }

  @Property(seed = "1", tries = 300)
  void isPositiveDefiniteForRepeatedFarAndFlatPoints(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 40) int count,
      @ForAll @IntRange(min = 2, max = 40) int distinct,
      @ForAll @IntRange(max = 12) int flatness) {
    PlanePoints pool = Samples.points(new SplittableRandom(seed), distinct);
    PlanePoints points = new PlanePoints(count);
    for (int i = 0; i < count; i++) {
      double x = pool.x(i % distinct) + (i == 0 && seed % 2 == 0 ? 100 : 0);
      points.set(i, x, x / 2 + pool.y(i % distinct) * Math.pow(10, -flatness));
    }
    Symmetric bandwidth = Bandwidth.of(points);
    assertThat(bandwidth.isPositiveDefinite()).isTrue();
    assertThat(new Density(points, bandwidth).at(points.x(0), points.y(0))).isFinite().isPositive();
  }

  @Test
  void pointsOnALineGetTheOneDimensionalRule() {
    PlanePoints points = Samples.points(new double[][] {{-2, 0}, {0, 0}, {2, 0}});
    assertClose(Bandwidth.of(points), new Symmetric(4 * Math.pow(4.0 / 9, 0.4), 0, 1), 1e-12);
  }

  private static void assertClose(Symmetric actual, Symmetric expected, double tolerance) {
    assertThat(new double[] {actual.xx(), actual.xy(), actual.yy()})
        .containsExactly(
            new double[] {expected.xx(), expected.xy(), expected.yy()}, within(tolerance));
  }

  @Test
  void sumsOverMorePairsThanAreKeptEqualPlainOnes() {
    PlanePoints points = Samples.points(new SplittableRandom(3), 1100);
    double plain =
        overPairs(points, (x, y) -> x * x * Math.exp(-2 * (x * x + y * y))) * 1100 * 1100 / 2;
    assertThat(new Pairs(points).moments(Symmetric.scalar(4), 4)[1][0])
        .isCloseTo(plain, within(1e-9 * plain));
  }
}
