package org.outpost.detectors.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outpost.detectors.quality.QualityControl;
import org.outpost.detectors.quality.SensorTests;
import org.outpost.detectors.quality.Trace;
import org.outpost.detectors.quality.TrainingStatistics;
import org.outpost.detectors.quality.Verdicts;

/**
 * The faults that show in a sensor's own readings: stillness, noise, and values that it cannot
 * have.
 */
final class PlainFaults {
  /** The textbook tests that suit an angle, which has no mean to depart from. */
  private static final Set<QualityControl.Check> FOR_ANGLES =
      Set.of(
          QualityControl.Check.SPIKE, QualityControl.Check.FLAT_LINE, QualityControl.Check.NOISE);

  private final LearntSensor sensor;
  private final Trace trace;
  private final List<LearntSensor> neighbours;
  private final IntFunction<Trace> traces;
  private final double threshold;
  private final List<Finding> found = new ArrayList<>();

  /** Something that one reading of a neighbour may show. */
  @FunctionalInterface
  private interface Sign {
    boolean shows(LearntSensor neighbour, Trace trace, int i);
  }

  /** Takes the readings to check, and a way to get those of any sensor. */
  PlainFaults(
      LearntSensor sensor,
      Trace trace,
      List<LearntSensor> neighbours,
      IntFunction<Trace> traces,
      double threshold) {
    this.sensor = sensor;
    this.trace = trace;
    this.neighbours = neighbours;
    this.traces = traces;
    this.threshold = threshold;
  }

  /** What the textbook tests find with the user's limits, and with learnt ones in an angle. */
  List<Finding> byLimits(SensorTests tests, boolean angle) {
    Verdicts verdicts =
        tests.run(trace, Set.of(QualityControl.Check.values()), angle ? FOR_ANGLES : Set.of());
    for (int from = 0, to; from < trace.length(); from = to) {
      to = from + 1;
      if (verdicts.score(from) > threshold) {
        String reason = verdicts.reason(from);
        boolean suspect = verdicts.isSuspect(from, threshold);
        double score = verdicts.score(from);
        while (to < trace.length()
            && verdicts.score(to) > threshold
            && reason.equals(verdicts.reason(to))
            && suspect == verdicts.isSuspect(to, threshold)) {
          score = Math.max(score, verdicts.score(to++));
        }
        found.add(
            Finding.plain(
                sensor.index(), trace, from, to, kind(reason, to - from), reason, score, suspect));
      }
    }
    return found;
  }

  /**
   * The stuck, noisy and negative readings, where the user has given no limit for them.
   *
   * @param unit that of the sensor's departures
   */
  List<Finding> learnt(double unit) {
    QualityControl.SensorLimits limits = sensor.limits();
    if (limits.flatLine() == null) {
      sensor
          .stillness()
          .runs(
              trace,
              (from, to, score) ->
                  add(from, to, QualityControl.Check.FLAT_LINE.reason(), score, false));
    }
    if (limits.noise() == null) {
      sensor.roughness().stretches(trace, (from, to, score) -> noise(from, to, score, unit));
    }
    for (int from = 0, to; from < trace.length() && limits.min() == null; from = to + 1) {
      double score = 0;
      for (to = from; to < trace.length() && trace.value(to) < 0; to++) {
        score = Math.max(score, sensor.statistics().negativity(trace.value(to)));
      }
      if (score > threshold && !isShared(from, to, 0, (other, own, i) -> own.value(i) < 0)) {
        add(from, to, "below zero", Math.min(2 * threshold, score), true);
      }
    }
    return found;
  }

  /** Whether any reading is far enough out for {@link #far} to look at it. */
  boolean hasFar() {
    double least = Constants.FAR / 2 * sensor.statistics().span();
    for (int i = 0; i < trace.length(); i++) {
      if (Math.abs(sensor.statistics().excess(trace.value(i))) > least) {
        return true;
      }
    }
    return false;
  }

  /**
   * Stretches far beyond the range, with no gentle way in or out. The scan misses those that fill a
   * whole record.
   */
  List<Finding> far() {
    TrainingStatistics statistics = sensor.statistics();
    double edge = Constants.FAR / 2 * statistics.span();
    for (int from = 0, to;
        from < trace.length() && statistics.high() > statistics.low();
        from = to + 1) {
      double peak = 0;
      for (to = from;
          to < trace.length() && Math.abs(statistics.excess(trace.value(to))) > edge;
          to++) {
        peak = Math.max(peak, Math.abs(statistics.excess(trace.value(to))));
      }
      double score = peak / (2 * edge);
      if (score > threshold && isAbrupt(from, edge) && isAbrupt(to, edge)) {
        double value = trace.value(from);
        double side = Math.signum(statistics.excess(value));
        // The very same value at a neighbour is a logger's code.
        Sign beyond =
            (other, own, i) ->
                own.value(i) != value
                    && side * other.statistics().excess(own.value(i)) > other.statistics().span();
        if ((side > 0 ? sensor.limits().max() : sensor.limits().min()) == null
            && !isShared(from, to, 0.5, beyond)) {
          add(from, to, QualityControl.Check.RANGE.reason(), score, statistics.isIntermittent());
        }
      }
    }
    return found;
  }

  private boolean isAbrupt(int i, double size) {
    return i == 0
        || i == trace.length()
        || trace.step(i) > size * Math.sqrt(sensor.statistics().intervalsBefore(trace, i));
  }

  /** A second difference of white noise has six times its variance. */
  private void noise(int from, int to, double score, double unit) {
    if (score > threshold
        && !isShared(
            from,
            to,
            Constants.ROUGH_SHARE / 2,
            (other, own, i) -> other.roughness().swings(own, i))) {
      double squares = 0;
      for (int i = from; i < to; i++) {
        squares +=
            Math.pow((trace.value(i - 1) - 2 * trace.value(i) + trace.value(i + 1)) / unit, 2);
      }
      double size = Math.sqrt(squares / 6 / (to - from));
      add(from, to, QualityControl.Check.NOISE.reason(), score, false);
      found.add(
          found
              .remove(found.size() - 1)
              .sized(new WindowFits.Fit(size, size / Math.sqrt(to - from))));
    }
  }

  private void add(int from, int to, String reason, double score, boolean doubtful) {
    if (score > threshold) {
      found.add(
          Finding.plain(
              sensor.index(),
              trace,
              from,
              to,
              kind(reason, to - from),
              reason,
              score,
              doubtful || score <= Constants.SUSPECT * threshold));
    }
  }

  private static Finding.Kind kind(String reason, int length) {
    if (reason.equals(QualityControl.Check.FLAT_LINE.reason())) {
      return Finding.Kind.STUCK;
    }
    if (reason.equals(QualityControl.Check.NOISE.reason())) {
      return Finding.Kind.NOISE;
    }
    return length <= Window.BRIEF ? Finding.Kind.SPIKE : Finding.Kind.OFFSET;
  }

  /**
   * Whether most neighbours show a sign in more than some share of their readings at these times.
   */
  private boolean isShared(int from, int to, double share, Sign sign) {
    int votes = 0;
    for (LearntSensor neighbour : neighbours) {
      Trace other = traces.apply(neighbour.index());
      int first = other.index(trace.slot(from));
      int last = other.index(trace.slot(to - 1) + 1);
      if (last > first) {
        long count =
            IntStream.range(first, last).filter(i -> sign.shows(neighbour, other, i)).count();
        votes += count > share * (last - first) ? 1 : -1;
      }
    }
    return votes > 0;
  }
}
