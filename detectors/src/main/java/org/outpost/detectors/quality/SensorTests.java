package org.outpost.detectors.quality;

import java.util.Objects;
import java.util.Set;

/** Runs the textbook tests on one sensor. */
public final class SensorTests {
  private static final double NOISE_FACTOR = 6;
  private static final double BUSY_FACTOR = 8;

  /** Noise is judged only where there are so many readings. */
  private static final int FEWEST_FOR_NOISE = 24;

  private final TrainingStatistics statistics;
  private final Movement movement;
  private final Stillness stillness;
  private final QualityControl.SensorLimits given;
  private final boolean ahead;
  private final boolean angle;
  private final RangeTests ranges;

  /** Learns the limits that are not given. */
  public SensorTests(Trace training, QualityControl.SensorLimits given, boolean ahead) {
    this.angle = isAngle(training, given);
    Trace trace = angle ? training.unwound() : training;
    this.statistics = TrainingStatistics.of(trace);
    this.movement = Movement.of(trace, statistics);
    this.stillness = new Stillness(trace, statistics, given.flatTolerance());
    this.given = given;
    this.ahead = ahead;
    this.ranges = new RangeTests(statistics, movement, given, trace, ahead);
  }

  /** Whether the limits say that these readings are angles, or else they look so. */
  public static boolean isAngle(Trace trace, QualityControl.SensorLimits given) {
    Boolean stated = given.angle();
    return stated != null ? stated : trace.looksLikeAnAngle();
  }

  /**
   * Runs some tests.
   *
   * @param learnt those of them that may use a learnt limit where none is given
   */
  public Verdicts run(
      Trace readings, Set<QualityControl.Check> checks, Set<QualityControl.Check> learnt) {
    boolean turns = angle || ((ahead || given.angle() != null) && isAngle(readings, given));
    Trace trace = turns ? readings.unwound() : readings;
    Verdicts verdicts = new Verdicts(trace);
    Medians steps =
        new Medians(
            trace.length(),
            i -> trace.step(i) / statistics.intervalsBefore(trace, i),
            Medians.WINDOW,
            ahead);
    JumpTests jumps = new JumpTests(statistics, movement, given, trace, steps, verdicts);
    for (QualityControl.Check check : QualityControl.Check.values()) {
      boolean learns = learnt.contains(check);
      if (checks.contains(check) && (learns || given.has(check))) {
        switch (check) {
          case RANGE -> ranges.range(readings, learns && !turns, verdicts);
          case SEASONAL_RANGE -> ranges.season(readings, !turns, verdicts);
          case SPIKE -> jumps.spikes(ahead);
          case RATE_OF_CHANGE -> jumps.rate();
          case FLAT_LINE -> flat(trace, verdicts);
          case NOISE -> noise(trace, steps, verdicts);
        }
      }
    }
    if (turns) {
      // A cleaner would fill the gap between 359 and 1 with 180.
      verdicts.doubtAll();
    }
    return verdicts;
  }

  private void flat(Trace trace, Verdicts verdicts) {
    String reason = QualityControl.Check.FLAT_LINE.reason();
    verdicts.raise(0, trace.length(), 0, reason);
    Integer limit = given.flatLine();
    if (limit == null) {
      stillness.runs(
          trace,
          (from, to, score) -> {
            for (int i = from; i < to; i++) {
              verdicts.raise(
                  i, ahead ? score : i == from ? 0 : stillness.score(trace, from, i + 1), reason);
            }
          });
      return;
    }
    for (int from = 0, to; from < trace.length(); from = to) {
      to = Stillness.runEnd(trace, from, Objects.requireNonNullElse(given.flatTolerance(), 0.0));
      for (int i = from; i < to && to > from + 1; i++) {
        verdicts.raise(i, ((ahead ? to : i + 1) - from) / (double) limit, reason);
      }
    }
  }

  private void noise(Trace trace, Medians steps, Verdicts verdicts) {
    if (ahead && trace.length() < FEWEST_FOR_NOISE) {
      return;
    }
    String reason = QualityControl.Check.NOISE.reason();
    int settled = ahead ? 0 : FEWEST_FOR_NOISE;
    Medians swings =
        new Medians(trace.length(), i -> trace.swing(ahead ? i : i - 1), Medians.WINDOW, ahead);
    Double limit = given.noise();
    if (limit != null) {
      verdicts.raiseEpisodes(
          i -> i < settled ? Double.NaN : swings.at(i) / limit, 0.5, ahead, reason);
      return;
    }
    // Noise grows with the level.
    Medians levels = new Medians(trace.length(), trace::value, Medians.WINDOW, ahead);
    double level = Math.max(Math.abs(statistics.level()), movement.wideSpan());
    verdicts.raiseEpisodes(
        i -> {
          double score =
              i < settled ? Double.NaN : swings.at(i) / (NOISE_FACTOR * movement.usualSwing());
          return score > Verdicts.SLIGHT
              ? Math.max(Verdicts.SLIGHT, score / Math.max(1, Math.abs(levels.at(i)) / level))
              : score;
        },
        0.5,
        ahead,
        reason);
    verdicts.raiseEpisodes(
        i -> i < settled ? Double.NaN : steps.at(i) / (BUSY_FACTOR * movement.busyStep()),
        0.5,
        ahead,
        reason);
  }
}
