package org.outpost.reml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * What a fit finds. Parameters go by their keys within a model, the mean's terms first. The
 * variances are those of one reading, as with {@code start: stationary}.
 *
 * @param estimates the REML estimates
 * @param intervals the central part of each posterior, widened to hold the estimate
 * @param draws from the joint posterior, each in the order of the estimates
 * @param effectiveDraws how many independent draws the intervals rest on
 * @param deviance minus twice the restricted log likelihood, approximate if there is an {@code
 *     approximation}; empty if a reading is censored
 * @param misses the leave-one-out errors of the readings that are not censored
 * @param spacing the distances that the sites cover
 * @param censored the number of censored readings
 * @param approximation what stood in for the exact likelihood, as a noun phrase such as "Vecchia's
 *     approximation with 30 neighbours"; empty if it was exact
 */
public record Fitted(
    Map<String, Double> estimates,
    Map<String, Interval> intervals,
    List<List<Double>> draws,
    double effectiveDraws,
    OptionalDouble deviance,
    List<Miss> misses,
    PilotDistances spacing,
    int censored,
    Optional<String> approximation) {

  /** The probability within each interval. */
  public static final double LEVEL = 0.95;

  public static final String INTERCEPT = "mean.intercept";

  /** What stands before a covariate's name in its key. */
  public static final String COEFFICIENTS = "mean.coefficients.";

  public static final String NUGGET = "nugget";
  public static final String AUTOCORRELATION = "autocorrelation";

  /**
   * The variance of the sites' lasting offsets, among the estimates, intervals and draws if {@link
   * Observations#siteOffsets}. It follows the nugget. No model has this key.
   */
  public static final String OFFSET_VARIANCE = "offset_variance";

  /** The normal quantile for {@link #LEVEL}. */
  private static final double DEVIATIONS = 1.959964;

  /**
   * A reading less its prediction from the others.
   *
   * @param reading its index
   * @param sd the standard deviation that the model gives this error
   */
  public record Miss(int reading, double error, double sd) {
    /** Its size in standard deviations. */
    public double deviations() {
      return Math.abs(error) / sd;
    }
  }

  public double estimate(String key) {
    return Objects.requireNonNull(estimates.get(key), key);
  }

  public Interval interval(String key) {
    return Objects.requireNonNull(intervals.get(key), key);
  }

  /** The deviance plus twice the number of the covariance's parameters. */
  public OptionalDouble aic() {
    long parameters =
        estimates.keySet().stream()
            .filter(key -> !key.equals(INTERCEPT) && !key.startsWith(COEFFICIENTS))
            .count();
    return deviance.stream().map(value -> value + 2 * parameters).findFirst();
  }

  /** Empty if a reading is censored: the measured ones are then no fair sample of the errors. */
  public OptionalDouble looRmse() {
    return average(miss -> miss.error() * miss.error()).stream().map(Math::sqrt).findFirst();
  }

  /** The share of readings within their leave-one-out prediction interval; empty likewise. */
  public OptionalDouble looCoverage() {
    return average(miss -> miss.deviations() <= DEVIATIONS ? 1 : 0);
  }

  private OptionalDouble average(ToDoubleFunction<Miss> figure) {
    return censored > 0 ? OptionalDouble.empty() : misses.stream().mapToDouble(figure).average();
  }
}
