package org.outpost.api.gaussian;

import java.util.BitSet;
import org.outpost.api.readings.BlockFlags;

/**
 * Replaces flagged readings by their conditional mean given the kept ones. With P the precision of
 * a draw's residuals, the flagged part F solves P(F, F) e(F) = -P(F, kept) e(kept). P is Q, the
 * sensors' precision, times the tridiagonal precision of AR(1), so that system is banded in time.
 */
final class Imputation {
  /** Loops along fewer times than this are not worth starting. */
  private static final int SHORTEST_SERIES = 4;

  /** A stationary series with phi = 1 has no precision. Its conditional means are the limit. */
  private static final double MOST_STATIONARY = 1 - 1e-6;

  private final double[] means;
  private final double[][] precision;
  private final double phi;
  private final boolean stationary;
  private final Skyline system = new Skyline();

  Imputation(double[] means, double[][] precision, Moments moments) {
    this.means = means;
    this.precision = precision;
    this.stationary = moments.start() == TimeStart.STATIONARY;
    double given = moments.autocorrelation();
    this.phi = stationary ? Math.max(-MOST_STATIONARY, Math.min(MOST_STATIONARY, given)) : given;
  }

  void fill(double[][] values, BlockFlags flags) {
    int times = flags.times();
    BitSet any = new BitSet();
    for (int sensor = 0; sensor < means.length; sensor++) {
      any.or(flags.sensor(sensor));
    }
    SeriesImputation wholeSeries =
        times < SHORTEST_SERIES ? null : new SeriesImputation(means, precision);
    Unknowns unknowns = null;
    for (int i = any.nextSetBit(0); i >= 0; i = any.nextSetBit(i - i % times + times)) {
      int start = i - i % times;
      if (wholeSeries == null || !wholeSeries.fill(values, flags, start)) {
        unknowns = unknowns == null ? new Unknowns(means.length * times) : unknowns;
        unknowns.listReadings(flags, any, start);
        fillReadings(values, unknowns, start, times);
      }
    }
  }

  private void fillReadings(double[][] values, Unknowns unknowns, int start, int times) {
    int[] sensor = unknowns.sensor;
    int[] index = unknowns.index;
    double[] x = unknowns.scratch;
    int last = start + times - 1;
    system.clear();
    int first = 0;
    for (int a = 0; a < unknowns.count; a++) {
      while (index[first] < index[a] - 1) {
        first++;
      }
      for (int b = first; b <= a; b++) {
        double inTime = index[b] == index[a] ? diagonal(index[a], start, last) : -phi;
        x[b] = inTime * precision[sensor[a]][sensor[b]];
      }
      system.addRow(first, x);
      values[sensor[a]][index[a]] = means[sensor[a]];
    }
    for (int a = 0; a < unknowns.count; a++) {
      double before = index[a] > start ? pull(values, sensor[a], index[a] - 1) : 0;
      double after = index[a] < last ? pull(values, sensor[a], index[a] + 1) : 0;
      double now = pull(values, sensor[a], index[a]);
      x[a] = phi * (before + after) - diagonal(index[a], start, last) * now;
    }
    system.solve(x);
    for (int a = 0; a < unknowns.count; a++) {
      values[sensor[a]][index[a]] += x[a];
    }
  }

  /** The diagonal of the precision in time, multiplied by the innovation's variance. */
  private double diagonal(int index, int start, int last) {
    return index == last || (stationary && index == start) ? 1 : 1 + phi * phi;
  }

  /** One sensor's entry of Q e at one time. Flagged readings are at their mean, and add nothing. */
  private double pull(double[][] values, int sensor, int index) {
    double[] row = precision[sensor];
    double sum = 0;
    for (int other = 0; other < row.length; other++) {
      sum += row[other] * (values[other][index] - means[other]);
    }
    return sum;
  }

  /** What is flagged in one draw. */
  private static final class Unknowns {
    private final int[] sensor;
    private final int[] index;
    private final double[] scratch;
    private int count;

    Unknowns(int readings) {
      sensor = new int[readings];
      index = new int[readings];
      scratch = new double[readings];
    }

    /** Lists the flagged readings in time order. */
    void listReadings(BlockFlags flags, BitSet any, int start) {
      int end = start + flags.times();
      count = 0;
      for (int i = any.nextSetBit(start); i >= 0 && i < end; i = any.nextSetBit(i + 1)) {
        for (int s = 0; s < flags.sensors(); s++) {
          if (flags.sensor(s).get(i)) {
            sensor[count] = s;
            index[count++] = i;
          }
        }
      }
    }
  }
}
