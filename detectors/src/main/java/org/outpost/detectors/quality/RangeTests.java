package org.outpost.detectors.quality;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.readings.Readings;
import org.outpost.api.settings.SettingException;

/** The tests of one sensor's range, all year and in each month. */
final class RangeTests {
  /** A learnt limit lies so many wide spans beyond the range in training. */
  private static final double FAR = 6;

  /** So many plain spans suffice, if the series jumps there or back. */
  private static final double AFTER_A_JUMP = 2;

  /** How far below 0, in spans, a quantity that was never negative may dip. */
  private static final double DIP = 0.004;

  /** A learnt seasonal limit lies so many of the season's spans beyond its range. */
  private static final double OUT_OF_SEASON = 1.5;

  private static final int HOME = 8;
  private static final int MONTHS = 12;
  private static final String RANGE = QualityControl.Check.RANGE.reason();

  private final TrainingStatistics statistics;
  private final QualityControl.SensorLimits given;
  private final boolean ahead;

  /** For each month its two limits, or NaN. */
  private final double[][] seasons = new double[MONTHS][];

  RangeTests(
      TrainingStatistics statistics,
      QualityControl.SensorLimits given,
      Readings training,
      int sensor,
      boolean ahead) {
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
    } else if (!Double.isNaN(training.seconds(training.times() - 1))) {
      learnSeasons(Trace.of(training, sensor));
    }
  }

  void range(Trace trace, SensorTests.Company company, Verdicts verdicts) {
    double[] values = trace.values();
    Double min = given.min();
    Double max = given.max();
    for (int i = 0; i < values.length && (min != null || max != null); i++) {
      double beyond =
          Math.max(min == null ? 0 : min - values[i], max == null ? 0 : values[i] - max);
      verdicts.raise(
          i,
          beyond > 0 ? Verdicts.outright(1 + Math.max(1e-6, beyond / statistics.span())) : 0,
          RANGE);
    }
    // What is given replaces what is learnt, on its own side.
    IntToDoubleFunction excess =
        i -> {
          double own = statistics.excess(values[i]);
          return (own > 0 ? max : min) == null ? own : 0;
        };
    verdicts.raiseEpisodes(
        i -> {
          double own = excess.applyAsDouble(i);
          double score = Math.abs(own) / statistics.wideSpan() / FAR;
          return score > 0.5 && company.beyond(trace.times()[i], own / statistics.span())
              ? 0.5
              : score;
        },
        0.5,
        ahead,
        RANGE);
    if (min == null && statistics.low() >= 0) {
      verdicts.raiseEpisodes(
          i -> Verdicts.outright(Math.min(2, -values[i] / statistics.span() / DIP)),
          0,
          ahead,
          RANGE);
    }
    if (ahead) {
      excursions(trace, excess, company, verdicts);
    }
  }

  void season(Trace trace, SensorTests.Company company, Verdicts verdicts) {
    boolean dated = trace.length() > 0 && trace.month(0) >= 0;
    if (given.seasons() != null && trace.length() > 0 && !dated) {
      throw new SettingException("limits", "seasons need readings with dates; remove them here");
    }
    if (!dated || Arrays.stream(seasons).allMatch(limits -> Double.isNaN(limits[0]))) {
      return;
    }
    for (int i = 0; i < trace.length(); i++) {
      double[] limits = seasons[trace.month(i)];
      double offset = trace.values()[i] - (limits[0] + limits[1]) / 2;
      if (given.seasons() != null
          || !(company.beyond(trace.times()[i], Math.signum(offset))
              || company.changesFast(trace.times()[i], 0))) {
        verdicts.raise(
            i,
            2 * Math.abs(offset) / (limits[1] - limits[0]),
            QualityControl.Check.SEASONAL_RANGE.reason());
      }
    }
  }

  /**
   * Stretches beyond the range that no other sensor sees, and that begin or end with a jump; with
   * no others, both.
   */
  private void excursions(
      Trace trace, IntToDoubleFunction excess, SensorTests.Company company, Verdicts verdicts) {
    for (int start = 0, end; start < trace.length(); start = end + 1) {
      double peak = 0;
      boolean alone = true;
      for (end = start;
          end < trace.length()
              && Math.abs(excess.applyAsDouble(end)) > statistics.span() * AFTER_A_JUMP / 2;
          end++) {
        peak =
            Math.max(peak, Math.abs(excess.applyAsDouble(end)) / statistics.span() / AFTER_A_JUMP);
        alone =
            alone
                && !company.beyond(
                    trace.times()[end], excess.applyAsDouble(end) / statistics.span());
      }
      boolean enters =
          peak > 1 && jumpsNear(trace, start) && isAtHome(trace, start - HOME, start - 1);
      boolean leaves = peak > 1 && jumpsNear(trace, end) && isAtHome(trace, end + 1, end + HOME);
      if (alone && (company.exists() ? enters || leaves : enters && leaves)) {
        verdicts.raise(start, end, peak, RANGE);
      }
    }
  }

  /** A dip in a flood is a jump too, but the series does not stay. */
  private boolean isAtHome(Trace trace, int from, int to) {
    return IntStream.range(Math.max(0, from), Math.min(trace.length(), to))
        .allMatch(
            i ->
                Math.abs(statistics.excess(trace.values()[i])) <= statistics.span() * AFTER_A_JUMP);
  }

  private boolean jumpsNear(Trace trace, int i) {
    return isJump(Math.max(trace.step(i), Math.max(trace.step(i - 1), trace.step(i + 1))));
  }

  private boolean isJump(double step) {
    return step > Math.max(statistics.span(), 2 * statistics.largeStep());
  }

  /** Each month with the two beside it, if training has all twelve. */
  private void learnSeasons(Trace training) {
    DoubleSummaryStatistics[] months = new DoubleSummaryStatistics[MONTHS];
    Arrays.setAll(months, month -> new DoubleSummaryStatistics());
    for (int i = 0; i < training.length(); i++) {
      if (training.month(i) >= 0) {
        months[training.month(i)].accept(training.values()[i]);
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
