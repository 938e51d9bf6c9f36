package org.outpost.reml;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a fit finds. Parameters go by their keys within a model, the mean's terms first.
 *
 * @param estimates the REML estimates
 * @param intervals the central part of each posterior, widened to hold the estimate
 * @param draws from the joint posterior, each in the order of the estimates
 * @param effectiveDraws how many independent draws the intervals rest on
 * @param deviance minus twice the restricted log likelihood
 * @param misses the leave-one-out errors
 * @param spacing the distances that the sites cover
 */
public record Fitted(
    Map<String, Double> estimates,
    Map<String, Interval> intervals,
    List<List<Double>> draws,
    double effectiveDraws,
    double deviance,
    List<Miss> misses,
    PilotDistances spacing) {

  /** The probability within each interval. */
  public static final double LEVEL = 0.95;

  public static final String INTERCEPT = "mean.intercept";

  /** What stands before a covariate's name in its key. */
  public static final String COEFFICIENTS = "mean.coefficients.";

  public static final String NUGGET = "nugget";
  public static final String AUTOCORRELATION = "autocorrelation";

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

  public double looRmse() {
    return Math.sqrt(
        misses.stream().mapToDouble(miss -> miss.error() * miss.error()).average().orElseThrow());
  }

  /** The share of readings within their leave-one-out prediction interval. */
  public double looCoverage() {
    return (double) misses.stream().filter(miss -> miss.deviations() <= DEVIATIONS).count()
        / misses.size();
  }
}
