package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outpost.api.readings.BlockFlags;

/**
 * Replaces flagged readings by their conditional mean given the kept ones. With P the precision of
 * a draw's residuals, the flagged part F solves P(F, F) e(F) = -P(F, kept) e(kept). P is Q, the
 * sensors' precision, times the tridiagonal precision of AR(1), so that system is banded in time.
 *
 * <p>Of a long stretch in which the same sensors are flagged, only the first and the last time are
 * unknowns. The others say nothing more of those two, and {@link SeriesImputation} fills them.
 */
final class Imputation {
  /** Loops along fewer times than this are not worth starting. */
  private static final int SHORTEST_STRETCH = 4;

  private final double[] means;
  private final double[][] precision;
  private final Moments moments;
  private final Skyline system = new Skyline();

  Imputation(double[] means, double[][] precision, Moments moments) {
    this.means = means;
    this.precision = precision;
    this.moments = moments;
  }

  void fill(double[][] values, BlockFlags flags) {
    int times = flags.times();
    BitSet any = new BitSet();
    BitSet changes = new BitSet();
    for (int sensor = 0; sensor < means.length; sensor++) {
      BitSet own = flags.sensor(sensor);
      BitSet next = own.get(1, Math.max(1, own.length()));
      next.xor(own);
      changes.or(next);
      any.or(own);
    }
    Lags lags = new Lags(moments, times);
    SeriesImputation series = new SeriesImputation(means, precision, lags);
    Unknowns unknowns = new Unknowns(flags, changes);
    for (int i = any.nextSetBit(0); i >= 0; i = any.nextSetBit(i - i % times + times)) {
      Span draw = new Span(i - i % times, i - i % times + times);
      unknowns.list(any, draw);
      if (unknowns.count > 0) {
        solve(values, unknowns, lags);
      }
      for (Span stretch : unknowns.stretches) {
        series.fill(values, flags, stretch, !stretch.equals(draw));
      }
    }
  }

  private void solve(double[][] values, Unknowns unknowns, Lags lags) {
    int[] sensor = unknowns.sensor;
    int[] index = unknowns.index;
    int[] back = unknowns.back;
    int[] ahead = unknowns.ahead;
    double[] x = unknowns.scratch;
    system.clear();
    int first = 0;
    for (int a = 0; a < unknowns.count; a++) {
      while (index[first] < index[a] - back[a]) {
        first++;
      }
      double own = lags.diagonal(back[a], ahead[a]);
      double link = lags.link(back[a]);
      for (int b = first; b <= a; b++) {
        x[b] = (index[b] == index[a] ? own : -link) * precision[sensor[a]][sensor[b]];
      }
      system.addRow(first, x);
      values[sensor[a]][index[a]] = means[sensor[a]];
    }
    double[] pull = new double[means.length];
    for (int a = 0; a < unknowns.count; a++) {
      if (a == 0 || index[a] != index[a - 1]) {
        // Flagged readings are at their mean, and add nothing.
        Arrays.fill(pull, 0);
        addResiduals(pull, -lags.diagonal(back[a], ahead[a]), values, index[a]);
        addResiduals(pull, lags.link(back[a]), values, index[a] - back[a]);
        addResiduals(pull, lags.link(ahead[a]), values, index[a] + ahead[a]);
      }
      x[a] = Rows.dot(precision[sensor[a]], pull, pull.length);
    }
    system.solve(x);
    for (int a = 0; a < unknowns.count; a++) {
      values[sensor[a]][index[a]] += x[a];
    }
  }

  /** Adds a multiple of one time's residuals. */
  private void addResiduals(double[] sum, double weight, double[][] values, int index) {
    for (int sensor = 0; sensor < sum.length; sensor++) {
      sum[sensor] += weight * (values[sensor][index] - means[sensor]);
    }
  }

  /** The unknowns of one draw in time order, and its long stretches. */
  private static final class Unknowns {
    private final BlockFlags flags;

    /** The times after which some sensor's flag changes. */
    private final BitSet changes;

    private final List<Span> stretches = new ArrayList<>();
    private int[] sensor = {};
    private int[] index = {};

    /** The steps to the times before and after it that the system has; 0 at the draw's ends. */
    private int[] back = {};

    private int[] ahead = {};
    private double[] scratch = {};
    private int count;

    Unknowns(BlockFlags flags, BitSet changes) {
      this.changes = changes;
      this.flags = flags;
    }

    void list(BitSet any, Span draw) {
      count = 0;
      stretches.clear();
      int from = any.nextSetBit(draw.from());
      while (from >= 0 && from < draw.to()) {
        int to = Math.min(draw.to(), changes.nextSetBit(from) + 1);
        int step = to - from < SHORTEST_STRETCH ? 1 : to - from - 1;
        if (step > 1) {
          stretches.add(new Span(from, to));
        }
        // A stretch that is the whole draw has nothing beside it to learn from.
        for (int i = from; i < to && step < Math.max(2, flags.times() - 1); i += step) {
          add(
              i,
              i > from ? step : Math.min(1, i - draw.from()),
              i < to - 1 ? step : Math.min(1, draw.to() - to));
        }
        from = any.nextSetBit(to);
      }
    }

    private void add(int time, int before, int after) {
      if (count + flags.sensors() > sensor.length) {
        int room = 2 * (count + flags.sensors());
        sensor = Arrays.copyOf(sensor, room);
        index = Arrays.copyOf(index, room);
        back = Arrays.copyOf(back, room);
        ahead = Arrays.copyOf(ahead, room);
        scratch = new double[room];
      }
      for (int s = 0; s < flags.sensors(); s++) {
        if (flags.sensor(s).get(time)) {
          sensor[count] = s;
          back[count] = before;
          ahead[count] = after;
          index[count++] = time;
        }
      }
    }
  }
}
