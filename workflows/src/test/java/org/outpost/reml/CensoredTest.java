package org.outpost.reml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;

class CensoredTest {
  /** More give the figures of the manual: -Dcensored.trials=100. */
  private static final int TRIALS = Integer.getInteger("censored.trials", 16);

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
   * Each fit is paired with that of the data before they were censored. The variance is the
   * semivariance at 0.3.
   */
  @Test
  void aThirdBelowTheLimitBiasesNothing() {
    Map<String, List<Double>> differences = new TreeMap<>();
    List<Double> substituted = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      Observations data =
          new Simulated(1, 0.4, 0.3, 0).draw(45, 1, 0, new Seed(8).child(trial).generator());
      Map<String, Double> whole = figures(data);
      figures(cut(data, Observations.Censoring.BELOW))
          .forEach(
              (key, value) ->
                  differences
                      .computeIfAbsent(key, name -> new ArrayList<>())
                      .add(value - whole.get(key)));
      substituted.add(
          figures(cut(data, Observations.Censoring.NONE)).get("log variance")
              - whole.get("log variance"));
    }
    differences.forEach((key, values) -> System.out.println(key + ": " + mean(values)));
    differences
        .values()
        .forEach(
            values ->
                assertThat(Math.abs(mean(values).value())).isLessThan(mean(values).margin(0.999)));
    assertThat(mean(substituted).value()).isLessThan(-mean(substituted).margin(0.999));
  }

  private static Estimate mean(List<Double> values) {
    return Estimate.mean(values.stream().mapToDouble(Double::doubleValue).toArray());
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

  private static Observations cut(Observations data, Observations.Censoring how) {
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
