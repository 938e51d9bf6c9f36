package org.outpost.api.model;

/**
 * A normal law for the true values at some sensors, whose covariance is a product of space and
 * time.
 *
 * @since 0.2
 */
public interface SensorLaw {
  /** A sensor's mean. */
  double mean(int sensor);

  /** The covariance of two sensors, or a sensor's variance with its nugget, at the first time. */
  double covariance(int a, int b);

  /**
   * How many independent times a draw is worth for the mean: the sum of the entries of the
   * precision in time.
   */
  double effectiveTimes();
}
