package org.outpost.detectors.quality;

import org.outpost.api.readings.Quantiles;

/**
 * How one sensor moves in training, for the textbook tests. No size is below its resolution.
 *
 * @param wideSpan its range, or half its level: a quiet winter says little of the spring flood
 * @param usualStep a robust standard deviation of its steps
 * @param largeStep the step that one in a thousand exceeds
 * @param largeSwing the same for its swings
 * @param busyStep its median step in its busiest windows
 * @param usualSwing its median swing in a usual window
 */
record Movement(
    double wideSpan,
    double usualStep,
    double largeStep,
    double largeSwing,
    double busyStep,
    double usualSwing) {

  private static final double RARE = 0.999;

  /**
   * A series that turns at under half its readings has a median swing of 0, so its steps give a
   * floor.
   */
  private static final double LEAST_SWING = 0.1;

  static Movement of(Trace trace, TrainingStatistics statistics) {
    int length = trace.length();
    double resolution = statistics.resolution();
    double usualStep =
        Math.max(resolution, Quantiles.MAD_TO_SD * Medians.quantile(length, trace::step, 0.5));
    double usualSwing = new Medians(length, trace::swing, Medians.WINDOW, true).quantile(0.5);
    return new Movement(
        Math.max(statistics.span(), Math.abs(statistics.level()) / 2),
        usualStep,
        Math.max(resolution, Medians.quantile(length, trace::step, RARE)),
        Math.max(resolution, Medians.quantile(length, trace::swing, RARE)),
        Math.max(resolution, new Medians(length, trace::step, Medians.WINDOW, true).quantile(0.95)),
        Math.max(resolution, Math.max(usualSwing, LEAST_SWING * usualStep)));
  }
}
