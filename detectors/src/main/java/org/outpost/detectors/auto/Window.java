package org.outpost.detectors.auto;

import org.outpost.api.readings.Quantiles;

/** A fault's shape, over the errors from one index up to another. */
record Window(int from, int to, boolean drifts) {
  /** A fault of up to so many readings is a spike. */
  static final int BRIEF = 3;

  /** Windows of half the length are compared with it, so many on each side. */
  private static final int AROUND = 8;

  /** So many of those may hold other faults. */
  private static final double SOUND_SHARE = 0.7;

  /** A long window is judged by so many of its errors. */
  private static final int SAMPLE = 256;

  int length() {
    return to - from;
  }

  boolean isBrief() {
    return length() <= BRIEF;
  }

  WindowFits.Fit fit(WindowFits fits) {
    return drifts ? fits.new Drifts(to).since(from, from) : fits.offset(from, to);
  }

  /** The mean of the errors just before it and just after it; 0 if there are none. */
  double flanks(ErrorSeries series) {
    int reach = Math.max(AROUND, length() / 4);
    int first = Math.max(0, from - reach);
    int last = Math.min(series.size(), to + reach);
    double[] sums = series.sums();
    return (sums[from] - sums[first] + sums[last] - sums[to])
        / Math.max(1, last - first - length());
  }

  /** How far the mean errors of the windows around it lie from their median. */
  double unrest(ErrorSeries series) {
    int piece = Math.max(1, length() / 2);
    double[] means = new double[2 * AROUND];
    int count = 0;
    for (int i = 0; i < AROUND; i++) {
      int before = from - i * piece;
      int after = to + i * piece;
      if (before > 0) {
        means[count++] = series.mean(Math.max(0, before - piece), before);
      }
      if (after < series.size()) {
        means[count++] = series.mean(after, Math.min(series.size(), after + piece));
      }
    }
    if (count < 2) {
      return 0;
    }
    double centre = Quantiles.selectInPlace(means, count, count / 2);
    for (int i = 0; i < count; i++) {
      means[i] = Math.abs(means[i] - centre);
    }
    return Quantiles.selectInPlace(means, count, (int) (SOUND_SHARE * count));
  }

  /** The mean square of its errors about a centre, once a fault of this size is taken out. */
  double left(ErrorSeries series, double size, double centre) {
    double squares = 0;
    int count = 0;
    for (int i = from; i < to; i += 1 + length() / SAMPLE) {
      double left = series.value(i) - centre - size * (drifts ? (i - from + 1.0) / length() : 1);
      squares += left * left;
      count++;
    }
    return squares / count;
  }
}
