package org.outpost.detectors.quality;

import java.util.Set;
import org.outpost.api.readings.Training;

/** Runs the tests on one sensor. */
final class SensorTests {
  private static final int FEWEST_FLAT = 8;
  private static final int RUN_FACTOR = 4;

  /**
   * Water freezes and streams run dry, so a series may come gently to rest this near 0, in spans.
   */
  private static final double AT_ZERO = 0.02;

  private static final double NOISE_FACTOR = 6;
  private static final double BUSY_FACTOR = 8;

  /** Noise is judged only where there are so many readings. */
  private static final int FEWEST_FOR_NOISE = 24;

  private final TrainingStatistics statistics;
  private final QualityControl.SensorLimits given;
  private final Set<QualityControl.Check> checks;
  private final boolean ahead;
  private final RangeTests ranges;

  /** What other sensors do at a time. What several see is no fault. */
  interface Company {
    Company NONE = new Company() {};

    /** Whether there are others, so that their silence means something. */
    default boolean exists() {
      return false;
    }

    /** Whether one is beyond its range on the same side, by a fair part of so many spans. */
    default boolean beyond(int time, double spans) {
      return false;
    }

    /** Whether one changes unusually fast, by a fair part of this score. */
    default boolean changesFast(int time, double score) {
      return false;
    }
  }

  SensorTests(
      Training training,
      int sensor,
      QualityControl.SensorLimits given,
      Set<QualityControl.Check> checks,
      boolean ahead) {
    this.statistics = training.series(sensor).derive(TrainingStatistics.OF);
    this.given = given;
    this.checks = checks;
    this.ahead = ahead;
    this.ranges = new RangeTests(statistics, given, training.readings(), sensor, ahead);
  }

  TrainingStatistics statistics() {
    return statistics;
  }

  /** The score of a median step, by the test for noise. */
  double busy(double medianStep) {
    return medianStep / statistics.busyStep() / BUSY_FACTOR;
  }

  /** The median step around each reading. */
  Medians steps(Trace trace) {
    return new Medians(trace.length(), trace::step, Medians.WINDOW, ahead);
  }

  /** The verdicts on a sensor that has no company. */
  Verdicts run(Trace trace) {
    return run(trace, steps(trace), Company.NONE);
  }

  Verdicts run(Trace trace, Medians steps, Company company) {
    Verdicts verdicts = new Verdicts(trace);
    JumpTests jumps = new JumpTests(statistics, given, trace, steps, verdicts);
    for (QualityControl.Check check : QualityControl.Check.values()) {
      if (checks.contains(check)) {
        switch (check) {
          case RANGE -> ranges.range(trace, company, verdicts);
          case SEASONAL_RANGE -> ranges.season(trace, company, verdicts);
          case SPIKE -> jumps.spikes(ahead);
          case RATE_OF_CHANGE -> jumps.rate(company);
          case FLAT_LINE -> flat(trace, verdicts);
          case NOISE -> noise(trace, steps, company, verdicts);
        }
      }
    }
    return verdicts;
  }

  private void flat(Trace trace, Verdicts verdicts) {
    Integer limit = given.flatLine();
    double most =
        limit != null
            ? limit
            : Math.max(FEWEST_FLAT, (double) RUN_FACTOR * statistics.longestRun());
    for (int start = 0, end; start < trace.length(); start = end) {
      end = trace.runEnd(start);
      boolean atRest =
          limit == null
              && Math.abs(trace.values()[start]) < AT_ZERO * statistics.span()
              && trace.step(start) <= statistics.largeStep();
      for (int i = start; i < end && end > start + 1 && !atRest; i++) {
        verdicts.raise(
            i, ((ahead ? end : i + 1) - start) / most, QualityControl.Check.FLAT_LINE.reason());
      }
    }
  }

  private void noise(Trace trace, Medians steps, Company company, Verdicts verdicts) {
    if (ahead && trace.length() < FEWEST_FOR_NOISE) {
      return;
    }
    String reason = QualityControl.Check.NOISE.reason();
    int settled = ahead ? 0 : FEWEST_FOR_NOISE;
    Medians swings =
        new Medians(trace.length(), i -> trace.swing(ahead ? i : i - 1), Medians.WINDOW, ahead);
    Double limit = given.noise();
    if (limit != null) {
      verdicts.raiseEpisodes(i -> i < settled ? 0 : swings.at(i) / limit, 0.5, ahead, reason);
      return;
    }
    // Noise that fills a quarter of a long record belongs to the season, and it grows with the
    // level.
    boolean seasonal = ahead && trace.length() > 10 * Medians.WINDOW;
    double usual =
        NOISE_FACTOR * Math.max(statistics.usualSwing(), seasonal ? swings.quantile(0.75) : 0);
    Medians levels = new Medians(trace.length(), i -> trace.values()[i], Medians.WINDOW, ahead);
    double level = Math.max(Math.abs(statistics.level()), statistics.wideSpan());
    verdicts.raiseEpisodes(
        i -> {
          double score = i < settled ? 0 : swings.at(i) / usual;
          return score <= Verdicts.SLIGHT
              ? score
              : Math.max(Verdicts.SLIGHT, score / Math.max(1, Math.abs(levels.at(i)) / level));
        },
        0.5,
        ahead,
        reason);
    verdicts.raiseEpisodes(
        i -> {
          double score = i < settled ? 0 : busy(steps.at(i));
          return score > 0.5 && company.changesFast(trace.times()[i], score) ? 0.5 : score;
        },
        0.5,
        ahead,
        reason);
  }
}
