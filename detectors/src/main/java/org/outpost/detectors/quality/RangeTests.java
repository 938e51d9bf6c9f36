package org.outpost.detectors.quality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.settings.SettingException;

/** The tests of one sensor's range, all year and in each month. */
final class RangeTests {
  /** A learnt limit lies so many wide spans beyond the range in training. */
  private static final double FAR = 6;

  /** So many plain spans suffice, if the series jumps there and back. */
  private static final double AFTER_A_JUMP = 2;

  /** A learnt seasonal limit lies so many of the season's spans beyond its range. */
  private static final double OUT_OF_SEASON = 1.5;

  private static final int HOME = 8;
  private static final int MONTHS = 12;
  private static final String RANGE = QualityControl.Check.RANGE.reason();

  private final TrainingStatistics statistics;
  private final Movement movement;
  private final QualityControl.SensorLimits given;
  private final boolean ahead;

  /** For each month its two limits, or NaN. */
  private final double[][] seasons = new double[MONTHS][];

  RangeTests(
      TrainingStatistics statistics,
      Movement movement,
      QualityControl.SensorLimits given,
      Trace training,
      boolean ahead) {
    this.movement = movement;
    this.statistics = statistics;
    this.given = given;
    this.ahead = ahead;
    Arrays.fill(seasons, new double[] {Double.NaN, Double.NaN});
    List<QualityControl.Season> stated = given.seasons();
    if (stated != null) {
      stated.forEach(
          season ->
              season
                  .months()
                  .forEach(
                      month -> seasons[month - 1] = new double[] {season.min(), season.max()}));
    } else if (training.length() > 0
        && training.month(training.length() - 1) >= 0
        && !statistics.counts()) {
      learnSeasons(training);
    }
  }

  void range(Trace trace, boolean learns, Verdicts verdicts) {
    Double min = given.min();
    Double max = given.max();
    for (int i = 0; i < trace.length() && (min != null || max != null); i++) {
      double beyond =
          Math.max(min == null ? 0 : min - trace.value(i), max == null ? 0 : trace.value(i) - max);
      verdicts.raise(
          i,
          beyond > 0 ? Verdicts.outright(1 + Math.max(1e-6, beyond / statistics.span())) : 0,
          RANGE);
    }
    if (!learns) {
      return;
    }
    // What is given replaces what is learnt, on its own side.
    IntToDoubleFunction excess =
        i -> {
          double own = statistics.excess(trace.value(i));
          // The next shower may be far heavier than any in training.
          return (own > 0 ? max == null && !statistics.isIntermittent() : min == null) ? own : 0;
        };
    verdicts.raiseEpisodes(
        i -> Math.abs(excess.applyAsDouble(i)) / movement.wideSpan() / FAR, 0.5, ahead, RANGE);
    if (min == null) {
      // It may be frost, so the score stays that of a suspect reading.
      verdicts.raiseEpisodes(
          i -> Math.min(2, statistics.negativity(trace.value(i))), 0, ahead, RANGE);
    }
    if (ahead) {
      excursions(trace, excess, verdicts);
    }
  }

  void season(Trace trace, boolean learns, Verdicts verdicts) {
    if (given.seasons() != null && trace.length() > 0 && !trace.isDated()) {
      throw new SettingException("limits", "seasons need readings with dates; remove them here");
    }
    if (!trace.isDated()
        || (given.seasons() == null && !learns)
        || Arrays.stream(seasons).allMatch(limits -> Double.isNaN(limits[0]))) {
      return;
    }
    for (int i = 0; i < trace.length(); i++) {
      double[] limits = seasons[trace.month(i)];
      double offset = trace.value(i) - (limits[0] + limits[1]) / 2;
      verdicts.raise(
          i,
          2 * Math.abs(offset) / (limits[1] - limits[0]),
          QualityControl.Check.SEASONAL_RANGE.reason());
    }
  }

  /** Stretches beyond the range that begin and end with a jump. */
  private void excursions(Trace trace, IntToDoubleFunction excess, Verdicts verdicts) {
    for (int start = 0, end; start < trace.length(); start = end + 1) {
      double peak = 0;

      for (end = start;
          end < trace.length()
              && Math.abs(excess.applyAsDouble(end)) > statistics.span() * AFTER_A_JUMP / 2;
          end++) {
        peak =
            Math.max(peak, Math.abs(excess.applyAsDouble(end)) / statistics.span() / AFTER_A_JUMP);
      }
      boolean enters =
          peak > 1 && jumpsNear(trace, start) && isAtHome(trace, start - HOME, start - 1);
      boolean leaves = peak > 1 && jumpsNear(trace, end) && isAtHome(trace, end + 1, end + HOME);
      if (enters && leaves) {
        verdicts.raise(start, end, peak, RANGE);
      }
    }
  }

  /** A dip in a flood is a jump too, but the series does not stay. */
  private boolean isAtHome(Trace trace, int from, int to) {
    return IntStream.range(Math.max(0, from), Math.min(trace.length(), to))
        .allMatch(
            i -> Math.abs(statistics.excess(trace.value(i))) <= statistics.span() * AFTER_A_JUMP);
  }

  private boolean jumpsNear(Trace trace, int i) {
    return IntStream.rangeClosed(i - 1, i + 1)
        .anyMatch(
            near ->
                trace.step(near) / Math.sqrt(statistics.intervalsBefore(trace, near))
                    > Math.max(statistics.span(), 2 * movement.largeStep()));
  }

  /** Each month with the two beside it, if training has all twelve. */
  private void learnSeasons(Trace training) {
    DoubleSummaryStatistics[] months = new DoubleSummaryStatistics[MONTHS];
    Arrays.setAll(months, month -> new DoubleSummaryStatistics());
    for (int i = 0; i < training.length(); i++) {
      if (training.month(i) >= 0) {
        months[training.month(i)].accept(training.value(i));
      }
    }
    for (int month = 0;
        month < MONTHS && Arrays.stream(months).allMatch(one -> one.getCount() > 2);
        month++) {
      DoubleSummaryStatistics season = new DoubleSummaryStatistics();
      for (int near = month - 1; near <= month + 1; near++) {
        season.combine(months[Math.floorMod(near, MONTHS)]);
      }
      double margin =
          OUT_OF_SEASON * Math.max(season.getMax() - season.getMin(), statistics.span() / 10);
      seasons[month] = new double[] {season.getMin() - margin, season.getMax() + margin};
    }
  }
}
