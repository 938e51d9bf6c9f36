package org.outpost.reml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ojalgo.array.operation.AXPY;
import org.outpost.api.Seed;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

class RemlTest {
  private static final Simulated MODEL = new Simulated(1, 0.7, 0.3, 0.6);

  /** More give the figures of the manual: -Dfit.trials=800. */
  private static final int TRIALS = Integer.getInteger("fit.trials", 80);

  private static Fitted fit(Family family, Observations data, long seed) {
    return new Reml(family, data).fit(new Seed(seed), share -> {}, 750);
  }

  @Test
  @Tag("slow")
  void intervalsCoverTheTruthAtTheirStatedRate() {
    double[] phis = {0, 0.6, 0.9, 0.98};
    Map<String, Integer> byPhi = new TreeMap<>();
    Map<String, Integer> covered = new TreeMap<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      Simulated model = new Simulated(1, 0.7, 0.3, phis[trial % phis.length]);
      Observations data = model.draw(12, 20, 0.1, new Seed(3).child(trial).generator());
      Fitted fitted = fit(Simulated.EXPONENTIAL, data, trial);
      model
          .truth()
          .forEach(
              (key, value) -> {
                int held = fitted.interval(key).contains(value) ? 1 : 0;
                covered.merge(key, held, Integer::sum);
                byPhi.merge(model.phi() + " " + key, held, Integer::sum);
              });
    }
    System.out.println("Covered, of " + TRIALS / phis.length + ": " + byPhi);
    int fewest = new BinomialDistribution(TRIALS, Fitted.LEVEL).inverseCumulativeProbability(0.001);
    assertThat(covered.values())
        .hasSize(6)
        .allSatisfy(count -> assertThat(count).isGreaterThanOrEqualTo(fewest));
    // Intervals that are too wide must fail too. The six parameters are worth about three.
    double rate =
        covered.values().stream().mapToInt(count -> count).average().orElseThrow() / TRIALS;
    assertThat(rate).isCloseTo(Fitted.LEVEL, within(3 * Math.sqrt(0.95 * 0.05 / (3 * TRIALS))));
  }

  @Test
  void theFiguresAreThoseOfThePlainFormulas() {
    Observations data = MODEL.draw(6, 9, 0.15, new Seed(4).generator());
    Fitted fitted = fit(Simulated.EXPONENTIAL, data, 1);
    Simulated found =
        new Simulated(
            fitted.estimate("variance"),
            fitted.estimate("range"),
            fitted.estimate("nugget"),
            fitted.estimate("autocorrelation"));
    RealMatrix v = found.covariance(data);
    RealMatrix x =
        MatrixUtils.createRealMatrix(
            data.readings().stream()
                .map(row -> new double[] {1, row.covariates().get(0)})
                .toArray(double[][]::new));
    RealVector y =
        MatrixUtils.createRealVector(
            data.readings().stream().mapToDouble(Observations.Reading::value).toArray());
    RealVector beta = gls(v, x, y);
    RealVector r = y.subtract(x.operate(beta));
    RealMatrix inverse = MatrixUtils.inverse(v);
    double deviance =
        (y.getDimension() - 2) * Math.log(2 * Math.PI)
            + Math.log(new LUDecomposition(v).getDeterminant())
            + Math.log(
                new LUDecomposition(x.transpose().multiply(inverse).multiply(x)).getDeterminant())
            + r.dotProduct(inverse.operate(r));
    assertThat(fitted.deviance().orElseThrow()).isCloseTo(deviance, within(1e-6));
    assertThat(fitted.estimate(Fitted.INTERCEPT)).isCloseTo(beta.getEntry(0), within(1e-6));
    assertThat(fitted.estimate(Fitted.COEFFICIENTS + "z"))
        .isCloseTo(beta.getEntry(1), within(1e-6));
    assertThat(fitted.misses()).hasSameSizeAs(data.readings());
    for (Fitted.Miss miss : fitted.misses()) {
      assertThat(miss.error()).isCloseTo(refitWithout(miss.reading(), v, x, y), within(1e-6));
    }
  }

  @Test
  void theChainAgreesWithAGridOverThePosterior() {
    Observations data = MODEL.draw(15, 1, 0, new Seed(5).generator());
    RestrictedLikelihood likelihood = likelihood(data);
    double[] sums = new double[3];
    Interval first = likelihood.coordinates().get(0).bounds();
    Interval second = likelihood.coordinates().get(1).bounds();
    for (int cell = 0; cell < 80 * 80; cell++) {
      double[] point = {
        first.at((Math.floorDiv(cell, 80) + 0.5) / 80), second.at((cell % 80 + 0.5) / 80)
      };
      double weight =
          Math.exp(
              likelihood.logPrior(point)
                  - likelihood.deviance(point, List.of(new Regression(data))) / 2);
      AXPY.invoke(sums, weight, new double[] {point[0], point[1], 1});
    }
    List<Chain.State> states =
        new Chain(likelihood, new Regression(data), Optional.empty(), new Well19937c(1))
            .run(new double[2], 20_000, share -> {});
    double effective = Chain.effectiveSize(states);
    assertThat(effective).isBetween(1000.0, 15_000.0);
    for (int i = 0; i < 2; i++) {
      int coordinate = i;
      double[] values = states.stream().mapToDouble(state -> state.point()[coordinate]).toArray();
      double se = Math.sqrt(StatUtils.variance(values) / effective);
      assertThat(StatUtils.mean(values)).isCloseTo(sums[i] / sums[2], within(4 * se));
    }
  }

  @Test
  void drawsStaySensibleWhereTheLikelihoodIsFlat() {
    // Pure noise says nothing of the range, and a smooth field leaves the nugget at zero.
    for (Simulated model : List.of(new Simulated(0, 1, 1, 0), new Simulated(1, 50, 1e-9, 0))) {
      Observations data = model.draw(25, 1, 0, new Seed(6).generator());
      Fitted fitted = fit(Simulated.EXPONENTIAL, data, 1);
      assertThat(fitted.draws())
          .allSatisfy(
              draw -> assertThat(draw.subList(2, 5)).allMatch(value -> value > 0 && value < 1e4));
      assertThat(fitted.interval("range").upper())
          .isGreaterThan(10 * fitted.interval("range").lower());
      assertThat(fitted.interval("nugget").upper()).isBetween(model.nugget(), 3.0);
    }
  }

  @Test
  void anyParameterOfACovarianceCanBeEstimated() {
    Family powered =
        new Family() {
          @Override
          public Domain domain() {
            return List::of;
          }

          @Override
          public List<Unknown> unknowns() {
            return List.of(Unknown.variance("sill"), Unknown.between("power", 0.2, 2));
          }

          @Override
          public ToDoubleBiFunction<Site, Site> covariance(ToDoubleFunction<String> values) {
            double sill = values.applyAsDouble("sill");
            double power = values.applyAsDouble("power");
            return (a, b) ->
                sill * Math.exp(-Math.pow(3 * domain().distance(a, b) / MODEL.range(), power));
          }
        };
    Interval power =
        fit(powered, MODEL.draw(12, 150, 0, new Seed(7).generator()), 1).interval("power");
    assertThat(power.lower()).isBetween(0.6, 1.0);
    assertThat(power.upper()).isBetween(1.0, 1.4);
  }

  private static RestrictedLikelihood likelihood(Observations data) {
    Family family = Simulated.EXPONENTIAL;
    return new RestrictedLikelihood(
        family, data, new Panel(data), PilotDistances.of(data.sites(), family.domain()));
  }

  private static RealVector gls(RealMatrix v, RealMatrix x, RealVector y) {
    RealMatrix weighted = x.transpose().multiply(MatrixUtils.inverse(v));
    return MatrixUtils.inverse(weighted.multiply(x)).operate(weighted.operate(y));
  }

  /** The error of universal kriging from all other readings. */
  private static double refitWithout(int out, RealMatrix v, RealMatrix x, RealVector y) {
    int[] rest = IntStream.range(0, y.getDimension()).filter(i -> i != out).toArray();
    RealMatrix restV = v.getSubMatrix(rest, rest);
    RealMatrix restX = x.getSubMatrix(rest, new int[] {0, 1});
    RealVector restY =
        MatrixUtils.createRealVector(Arrays.stream(rest).mapToDouble(y::getEntry).toArray());
    RealVector beta = gls(restV, restX, restY);
    RealVector weights =
        MatrixUtils.inverse(restV)
            .operate(v.getSubMatrix(rest, new int[] {out}).getColumnVector(0));
    return y.getEntry(out)
        - x.getRowVector(out).dotProduct(beta)
        - weights.dotProduct(restY.subtract(restX.operate(beta)));
  }
}
