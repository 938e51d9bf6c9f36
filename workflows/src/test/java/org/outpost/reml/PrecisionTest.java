package org.outpost.reml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.space.Site;

class PrecisionTest {
  @ParameterizedTest
  @CsvSource({"0, 0.7", "0.1, 0.95", "0.4, -0.6", "0.8, 0.8", "0.3, 0"})
  void everyWayInvertsTheMethodsCovariance(double lost, double phi) {
    RandomGenerator random = new Seed(1).generator();
    Simulated model = new Simulated(2, 0.8, 0.3, phi);
    for (int trial = 0; trial < 4; trial++) {
      Observations data = model.draw(3 + trial, 16, lost, random);
      LUDecomposition plain = new LUDecomposition(model.covariance(data));
      RealMatrix inverse = plain.getSolver().getInverse();
      double[] x = random.doubles(data.readings().size()).toArray();
      double[] diagonal =
          IntStream.range(0, x.length).mapToDouble(i -> inverse.getEntry(i, i)).toArray();
      Panel panel = new Panel(data);
      double[][] space = model.space(data.series());
      TimeCovariance time = new TimeCovariance(data.times(), phi);
      for (ReadingPrecision precision :
          List.of(
              new DensePrecision(panel, model.of(data, 0)),
              new SeparablePrecision(panel, space, time),
              new Vecchia(data, List::of, x.length).precision(model.of(data, 0)))) {
        assertThat(precision.logDeterminantOfCovariance())
            .isCloseTo(Math.log(plain.getDeterminant()), within(1e-9));
        assertThat(precision.times(x)).containsExactly(inverse.operate(x), within(1e-9));
        assertThat(precision.diagonal()).containsExactly(diagonal, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, Double.NaN})
  void aMatrixThatIsNotPositiveDefiniteHasNoFactor(double between) {
    assertThatThrownBy(() -> new HalfSolver(new double[][] {{1, between}, {between, 1}}))
        .isInstanceOf(HalfSolver.NoFactorException.class);
  }

  /** ojAlgo shares an inverse of this size among threads, but not the solution for one column. */
  @Test
  void aLargeInverseOwesNoBitToThreadsAndAgreesWithTheHalfSolves() {
    RandomGenerator random = new Seed(3).generator();
    List<Site> sites =
        Stream.generate(() -> Site.at(random.nextDouble(), random.nextDouble()))
            .limit(300)
            .toList();
    double[][] space = new Simulated(2, 0.8, 0.3, 0).space(sites);
    HalfSolver factor = new HalfSolver(space);
    double[][] inverse = factor.inverse().toRawCopy2D();
    Cholesky<Double> library = Cholesky.R064.make(1, 1);
    assertThat(library.decompose(RawStore.wrap(space))).isTrue();
    for (int column = 0; column < inverse.length; column += 23) {
      double[] unit = new double[inverse.length];
      unit[column] = 1;
      double[] alone = library.getSolution(R064Store.wrap(unit)).toRawCopy1D();
      assertThat(inverse[column]).endsWith(Arrays.copyOfRange(alone, column, alone.length));
      assertThat(factor.backward(factor.forward(unit))).containsExactly(alone, within(1e-12));
    }
    assertThat(factor.forward(factor.times(space[0]))).containsExactly(space[0], within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"250, 1, 0", "12, 30, 0", "12, 30, 0.5"})
  void aFewPredecessorsLoseLittleOfTheLikelihood(int series, int times, double offset) {
    Simulated model = new Simulated(1, 0.5, 0.2, 0.8);
    Observations plain = model.draw(series, times, 0.1, new Seed(4).generator());
    Observations data =
        new Observations(
            plain.series(), plain.times(), plain.readings(), plain.covariates(), offset > 0);
    RealMatrix covariance = model.covariance(data);
    for (int a = 0; a < covariance.getRowDimension(); a++) {
      for (int b = 0; b < covariance.getRowDimension(); b++) {
        boolean shared =
            data.series()
                .get(data.readings().get(a).series())
                .equals(data.series().get(data.readings().get(b).series()));
        covariance.addToEntry(a, b, shared ? offset : 0);
      }
    }
    double exact = new HalfSolver(covariance.getData()).logDeterminant();
    assertThat(new Panel(data).precision(model.of(data, offset)).logDeterminantOfCovariance())
        .isCloseTo(exact, within(1e-8));
    // The excess is twice the Kullback-Leibler divergence.
    double excess =
        new Vecchia(data, List::of, 30)
                .precision(model.of(data, offset))
                .logDeterminantOfCovariance()
            - exact;
    assertThat(excess / data.readings().size()).isBetween(0.0, 0.02);
  }

  @Test
  void theWorkIsLinearInTheTimesAndHasALimit() {
    Simulated model = new Simulated(1, 1, 1, 0.5);
    double shorter = new Panel(model.draw(20, 200, 0.1, new Seed(2).generator())).work();
    assertThat(new Panel(model.draw(20, 2000, 0.1, new Seed(2).generator())).work())
        .isLessThan(11 * shorter);
    assertThat(Inversions.of(line(200), List::of).approximation()).isEmpty();
    assertThat(Inversions.of(line(900), List::of).last()).isInstanceOf(Panel.class);
    assertThat(Inversions.of(line(1200), List::of).approximation())
        .contains("Vecchia's approximation with 30 neighbours");
    assertThatThrownBy(() -> Inversions.of(line(30_001), List::of))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("30,001 readings");
  }

  private static Observations line(int count) {
    List<Site> sites = IntStream.range(0, count).mapToObj(i -> Site.at(i, 0)).toList();
    List<Observations.Reading> rows =
        IntStream.range(0, count)
            .mapToObj(i -> new Observations.Reading(i, 0, i, List.of()))
            .toList();
    return new Observations(sites, List.of(0.0), rows, List.of());
  }
}
