package org.outpost.detectors.quality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;

/**
 * What one sensor does in training. No size is below its resolution.
 *
 * @param span its range
 * @param wideSpan the same, or half its level: a quiet winter says little of the spring flood
 * @param resolution its smallest step
 * @param usualStep a robust standard deviation of its steps
 * @param largeStep the step that one in a thousand exceeds
 * @param largeSwing the same for its swings
 * @param busyStep its median step in its busiest windows
 * @param usualSwing its median swing in a usual window
 */
record TrainingStatistics(
    double low,
    double high,
    double level,
    double span,
    double wideSpan,
    double resolution,
    double usualStep,
    double largeStep,
    double largeSwing,
    double busyStep,
    double usualSwing,
    int longestRun) {
  static final double MAD_TO_SD = 1.4826;
  static final Function<Series, TrainingStatistics> OF =
      series -> of(Trace.of(new BlockReadings(List.of(series)).draw(0), 0));

  private static final double RARE = 0.999;

  /**
   * A series that turns at under half its readings has a median swing of 0, so its steps give a
   * floor.
   */
  private static final double LEAST_SWING = 0.1;

  private static TrainingStatistics of(Trace trace) {
    int length = trace.length();
    DoubleSummaryStatistics all = Arrays.stream(trace.values()).summaryStatistics();
    double level = Medians.quantile(length, i -> trace.values()[i], 0.5);
    double rounding = 1e-9 * Math.abs(level) + 1e-100;
    double resolution =
        IntStream.range(0, length)
            .mapToDouble(trace::step)
            .filter(step -> step > rounding)
            .min()
            .orElse(rounding);
    double span = Math.max(all.getMax() - all.getMin(), 10 * resolution);
    int longest = 0;
    for (int start = 0, end; start < length; start = end) {
      end = trace.runEnd(start);
      longest = Math.max(longest, end - start);
    }
    double usualStep = Math.max(resolution, MAD_TO_SD * Medians.quantile(length, trace::step, 0.5));
    double usualSwing = new Medians(length, trace::swing, Medians.WINDOW, true).quantile(0.5);
    return new TrainingStatistics(
        all.getMin(),
        all.getMax(),
        level,
        span,
        Math.max(span, Math.abs(level) / 2),
        resolution,
        usualStep,
        Math.max(resolution, Medians.quantile(length, trace::step, RARE)),
        Math.max(resolution, Medians.quantile(length, trace::swing, RARE)),
        Math.max(resolution, new Medians(length, trace::step, Medians.WINDOW, true).quantile(0.95)),
        Math.max(resolution, Math.max(usualSwing, LEAST_SWING * usualStep)),
        longest);
  }

  /** How far a value lies above the range, or below it if negative; 0 within. */
  double excess(double value) {
    return value > high ? value - high : Math.min(0, value - low);
  }
}
