package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Site;
import org.outpost.run.Run;
import org.outpost.run.ScoredDesign;
import org.outpost.testing.Library;

/** The utilities that gather sums of their own, against direct computations. */
class GatheringTest {
  private static final List<Site> SITES = List.of(Site.at(1, 5), Site.at(4, 5), Site.at(9, 5));

  private final Library library;
  private final Run plot;

  GatheringTest(@TempDir Path folder) {
    library = new Library(folder);
    plot =
        Run.read(
            library.write(
                "plot.yaml",
                """
                sensors: 3
                model: {type: gaussian-process, region: {box: [0, 0, 10, 10]}, targets: targets.csv, variance: 2, range: 12, nugget: 0.5}
                draws: 20
                """));
    library.write("targets.csv", "x,y\n2,5\n5,9\n0,0\n");
  }

  private static RealMatrix matrix(DoubleUnaryOperator ofDistance) {
    return MatrixUtils.createRealMatrix(
        SITES.stream()
            .map(
                a ->
                    SITES.stream()
                        .mapToDouble(b -> ofDistance.applyAsDouble(Math.abs(a.x() - b.x())))
                        .toArray())
            .toArray(double[][]::new));
  }

  private static RealMatrix precision() {
    return MatrixUtils.inverse(matrix(d -> 2 * Math.exp(-d / 4) + (d == 0 ? 0.5 : 0)));
  }

  /** The variance of the prediction at a target. */
  private static double explained(double x, double y) {
    RealVector across =
        MatrixUtils.createRealVector(
            SITES.stream()
                .mapToDouble(s -> 2 * Math.exp(-Math.hypot(s.x() - x, s.y() - y) / 4))
                .toArray());
    return across.dotProduct(precision().operate(across));
  }

  private static double logDeterminant(RealMatrix matrix) {
    return Math.log(new LUDecomposition(matrix).getDeterminant());
  }

  @Test
  void dOptimalIsTheFisherInformation() {
    RealMatrix terms = MatrixUtils.createRealMatrix(new double[][] {{1, 1}, {1, 4}, {1, 9}});
    Run series =
        plot.set("model.mean", "{intercept: 3, coefficients: {x: 0}}")
            .set("model.times", "3")
            .set("model.autocorrelation", "0.5")
            .set("model.start", "stationary");
    RealMatrix inTime =
        MatrixUtils.inverse(
            MatrixUtils.createRealMatrix(
                new double[][] {{1, 0.5, 0.25}, {0.5, 1, 0.5}, {0.25, 0.5, 1}}));
    double times = Arrays.stream(inTime.operate(new double[] {1, 1, 1})).sum();
    assertThat(series.set("utility", "d-optimal").evaluate(SITES).utility().value())
        .isCloseTo(
            logDeterminant(
                terms.transpose().multiply(precision()).multiply(terms).scalarMultiply(times)),
            within(1e-9));

    List<RealMatrix> changes =
        Stream.of(
                matrix(d -> Math.exp(-d / 4)),
                matrix(d -> 2 * Math.exp(-d / 4) * d / 48),
                matrix(d -> d == 0 ? 1 : 0))
            .map(precision()::multiply)
            .toList();
    RealMatrix information =
        MatrixUtils.createRealMatrix(
            changes.stream()
                .map(
                    a ->
                        changes.stream().mapToDouble(b -> 1.5 * a.multiply(b).getTrace()).toArray())
                .toArray(double[][]::new));
    assertThat(
            series
                .set("utility", "{type: d-optimal, parameters: [covariance]}")
                .evaluate(SITES)
                .utility()
                .value())
        .isCloseTo(logDeterminant(information), within(1e-5));
  }

  @Test
  void dOptimalPutsSensorsAtTheEndsOfATrend() {
    Run trend =
        plot.set("sensors", "4")
            .set("model.mean", "{coefficients: {x: 1}}")
            .set("model.variance", "1e-9")
            .set("utility", "d-optimal");
    double[] xs = trend.design().sites().stream().mapToDouble(Site::x).sorted().toArray();
    assertThat(xs).containsExactly(new double[] {0, 0, 10, 10}, within(0.3));
  }

  @Test
  void informationGainIsThatOfANormalMean() {
    double information = Arrays.stream(precision().operate(new double[] {1, 1, 1})).sum();
    double gain =
        plot.set("model.mean", "{intercept: {uniform: [0, 12]}}")
            .set("utility", "information-gain")
            .evaluate(SITES)
            .utility()
            .value();
    // The prior's variance of 12 is estimated from 4,000 draws, to 1.4 %.
    assertThat(gain).isCloseTo(Math.log(1 + 12 * information) / 2, within(0.02));
    assertThatThrownBy(() -> plot.set("utility", "information-gain").evaluate(SITES))
        .hasMessageContaining("nothing to learn");
  }

  /**
   * At the mean, Sheppard's formula gives the chance that a value and its prediction lie on either
   * side.
   */
  @Test
  void exceedanceHasItsClosedFormAndWeightedAddsItUp() {
    double oneSide =
        DoubleStream.of(explained(2, 5), explained(5, 9), explained(0, 0))
            .map(v -> Math.acos(Math.sqrt(v / 2.5)) / (2 * Math.PI))
            .average()
            .orElseThrow();
    Run many = plot.set("draws", "20000");
    String exceedance = "{type: exceedance, limit: 0, miss_cost: 4}";
    ScoredDesign scored = many.set("utility", exceedance).evaluate(SITES);
    assertThat(scored.utility().value()).isCloseTo(-5 * oneSide, within(4 * scored.utility().se()));
    assertThat(
            many.set(
                    "utility",
                    "{type: weighted, utilities: [%s, rmse], weights: [2, 3]}"
                        .formatted(exceedance))
                .evaluate(SITES)
                .utility()
                .value())
        .isCloseTo(
            2 * scored.utility().value() - 3 * scored.metric(Metric.RMSE).orElseThrow().value(),
            within(1e-9));
  }

  @Test
  void aDelayRunsToTheFirstFlagOrTheFaultsEnd() {
    AnomalyGenerator faults =
        sensor ->
            IntStream.range(0, sensor.draws())
                .forEach(
                    draw ->
                        IntStream.of(1, 2, 3, 4, 6, 7, 8)
                            .forEach(time -> sensor.set(draw, time, 9)));
    AnomalyDetector third =
        training ->
            (readings, flags) ->
                readings.forEach(
                    (time, sensor, value) -> flags.set(time, sensor, time == 0 || time == 3));
    Run run =
        plot.set("model.times", "9")
            .use("faults", faults)
            .use("third", third)
            .set("utility", "detection-delay");
    assertThat(run.evaluate(SITES).utility().value()).isEqualTo(-(2 + 3) / 2.0);
  }

  @Test
  void anOutsideUtilityGivesTheWorstTargetsErrorWithItsStandardError() {
    Estimate worst =
        plot.with(new WorstTarget())
            .set("utility", "worst-target")
            .set("draws", "20000")
            .evaluate(SITES)
            .utility();
    double expected = Math.sqrt(2.5 - explained(0, 0));
    assertThat(-worst.value()).isCloseTo(expected, within(4 * worst.se()));
    assertThat(worst.se()).isCloseTo(expected / Math.sqrt(40_000), withinPercentage(15));
  }
}
