package org.outpost.detectors.quality;

import java.time.LocalDate;
import org.outpost.api.readings.Readings;

/**
 * One sensor's readings in a draw, closed up over its gaps.
 *
 * @param times the time of each
 * @param steps each one's change from the one before; 0 for the first
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Trace(Readings source, double[] values, int[] times, double[] steps) {
  static Trace of(Readings readings, int sensor) {
    int[] times = new int[readings.times()];
    int count = 0;
    for (int time = 0; time < times.length; time++) {
      if (!readings.isMissing(time, sensor)) {
        times[count++] = time;
      }
    }
    double[] values = new double[count];
    double[] steps = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = readings.get(times[i], sensor);
      steps[i] = i == 0 ? 0 : values[i] - values[i - 1];
    }
    return new Trace(readings, values, times, steps);
  }

  int length() {
    return values.length;
  }

  /** The size of a reading's change; 0 beyond the ends. */
  double step(int i) {
    return i < 0 || i >= steps.length ? 0 : Math.abs(steps[i]);
  }

  /**
   * How far the series turns back at a reading. Water that rises or falls steadily has 0, however
   * fast.
   */
  double swing(int i) {
    return i > 0 && i + 1 < steps.length && steps[i] * steps[i + 1] < 0
        ? Math.min(step(i), step(i + 1))
        : 0;
  }

  /** A reading's month from 0, or -1 if it has no date. */
  int month(int i) {
    double seconds = source.seconds(times[i]);
    return Double.isNaN(seconds)
        ? -1
        : LocalDate.ofEpochDay((long) Math.floor(seconds / 86_400)).getMonthValue() - 1;
  }

  /** The end of the run of equal readings that starts here. */
  int runEnd(int start) {
    int end = start + 1;
    while (end < steps.length && steps[end] == 0) {
      end++;
    }
    return end;
  }
}
