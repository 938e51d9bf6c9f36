package org.outpost.reml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Seed;
import org.outpost.geodata.recording.Censoring;

class CensoredTest {
  private static final int TRIALS = 100;

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.3, 6})
  void aCutNormalHasTheMeanOfTheClosedForm(double limit) {
    Well19937c random = new Well19937c(1);
    double[] draws =
        DoubleStream.generate(() -> Censored.above(limit, random)).limit(20_000).toArray();
    NormalDistribution normal = new NormalDistribution();
    assertThat(StatUtils.min(draws)).isGreaterThanOrEqualTo(limit);
    assertThat(StatUtils.mean(draws))
        .isCloseTo(
            normal.density(limit) / normal.cumulativeProbability(-limit),
            within(4 * Math.sqrt(StatUtils.variance(draws) / draws.length)));
  }

  /**
   * Each fit is paired with that of the data before they were censored. The yardstick is the spread
   * of those uncensored fits, which owes nothing to the code under test. Censoring must move an
   * estimate by less than that spread, so its mean move has a standard error of at most the spread
   * over the root of the trials. A ratio of two spreads has a relative standard error of one over
   * that root. The variance is the semivariance at 0.3.
   */
  @Test
  @Tag("slow")
  void aThirdBelowTheLimitMovesTheEstimatesLessThanTheirOwnErrorAndBiasesThemLittle() {
    Map<String, SummaryStatistics> wholes = new TreeMap<>();
    Map<String, SummaryStatistics> moves = new TreeMap<>();
    SummaryStatistics substituted = new SummaryStatistics();
    for (int trial = 0; trial < TRIALS; trial++) {
      Observations data =
          new Simulated(1, 0.4, 0.3, 0).draw(45, 1, 0, new Seed(8).child(trial).generator());
      Map<String, Double> whole = figures(data);
      figures(cut(data, Censoring.BELOW))
          .forEach(
              (key, value) -> {
                wholes
                    .computeIfAbsent(key, name -> new SummaryStatistics())
                    .addValue(whole.get(key));
                moves
                    .computeIfAbsent(key, name -> new SummaryStatistics())
                    .addValue(value - whole.get(key));
              });
      substituted.addValue(
          figures(cut(data, Censoring.NONE)).get("log variance") - whole.get("log variance"));
    }
    ToDoubleFunction<String> tolerance =
        key -> 3 * wholes.get(key).getStandardDeviation() / Math.sqrt(TRIALS);
    moves.forEach(
        (key, move) -> {
          assertThat(move.getStandardDeviation())
              .as(key)
              .isLessThan(wholes.get(key).getStandardDeviation() * (1 + 3 / Math.sqrt(TRIALS)));
          assertThat(move.getMean()).as(key).isCloseTo(0, within(tolerance.applyAsDouble(key)));
        });
    assertThat(substituted.getMean())
        .as("taking the limit for the value fails this test")
        .isLessThan(-tolerance.applyAsDouble("log variance"));
  }

  private static Map<String, Double> figures(Observations data) {
    Fitted fitted = new Reml(Simulated.EXPONENTIAL, data).fit(new Seed(1), share -> {}, 300);
    double slope = fitted.estimate(Fitted.COEFFICIENTS + "z");
    return Map.of(
        "mean",
        fitted.estimate(Fitted.INTERCEPT) + 11 * slope,
        "slope",
        slope,
        "log variance",
        Math.log(
            fitted.estimate(Fitted.NUGGET)
                - fitted.estimate("variance") * Math.expm1(-3 * 0.3 / fitted.estimate("range"))),
        "log range",
        Math.log(fitted.estimate("range")));
  }

  private static Observations cut(Observations data, Censoring how) {
    double limit =
        StatUtils.percentile(
            data.readings().stream().mapToDouble(Observations.Reading::value).toArray(), 100.0 / 3);
    return new Observations(
        data.series(),
        data.times(),
        data.readings().stream()
            .map(
                row ->
                    row.value() < limit
                        ? new Observations.Reading(
                            row.series(), row.time(), limit, row.covariates(), how)
                        : row)
            .toList(),
        data.covariates());
  }
}
