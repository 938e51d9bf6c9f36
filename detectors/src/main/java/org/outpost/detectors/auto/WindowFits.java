package org.outpost.detectors.auto;

import org.outpost.api.readings.Quantiles;

/**
 * A sensor's errors under their law, ready to fit a fault to any window by generalised least
 * squares. What each error adds to the one before, its surprise, counts with the inverse of its
 * variance. So where errors persist the ends of a window give the evidence, and where they do not
 * its level does. The level around the window is fitted too.
 */
final class WindowFits {
  /** The roughness around a reading is measured in three blocks of so many. */
  private static final int BLOCK = 32;

  private static final double MEDIAN_TO_SD = 1.4826;

  /** The level is fitted over the window's length on either side, and at least so many readings. */
  private static final int FLANK = 8;

  final ErrorSeries series;
  final ErrorLaw law;
  private final int size;

  /** The inverse variance of the level, before any error is seen. */
  private final double anchor;

  /** How much of the error before is carried into each, and the weight of the rest. */
  private final float[] carried;

  private final float[] weights;
  private final float[] roughness;

  /** Running sums of the evidence for a constant error, and of its weight. */
  private final double[] evidence;

  private final double[] information;

  /** A fault's size, and its standard error by the AR(1) law. */
  record Fit(double size, double error) {
    /** The size of a fault that has none to subtract. */
    static final Fit UNKNOWN = new Fit(Double.NaN, Double.NaN);

    /** What errors give that say nothing of a fault. */
    static final Fit NONE = new Fit(0, Double.POSITIVE_INFINITY);

    double z() {
      return size / error;
    }
  }

  WindowFits(ErrorSeries series, ErrorLaw law) {
    this.series = series;
    this.law = law;
    size = series.size();
    // A sensor's own mean says little of next month's level, but a record of a few readings has
    // nothing else.
    anchor = law.anchored || size <= Window.BRIEF ? 1 / law.wander : 0;
    carried = new float[size + 1];
    weights = new float[size + 1];
    weigh();
    roughness = roughness();
    evidence = new double[size + 1];
    information = new double[size + 1];
    for (int i = 0; i < size; i++) {
      float rough = roughness[i / BLOCK];
      weights[i] /= rough * rough;
      double constant = 1 - carried[i];
      evidence[i + 1] = evidence[i] + weights[i] * constant * surprise(i);
      information[i + 1] = information[i] + weights[i] * constant * constant;
    }
  }

  /** The evidence for an offset in a window is this at its end, less this at its start. */
  double potential(int index) {
    return index == size
        ? evidence[size]
        : evidence[index] - weights[index] * carried[index] * surprise(index);
  }

  /** The inverse variance of an offset in a window, if the level around it were known. */
  double precision(int from, int to) {
    return weights[from]
        + information[to]
        - information[from + 1]
        + (double) weights[to] * carried[to] * carried[to];
  }

  Fit offset(int from, int to) {
    return offset(from, to, from, to);
  }

  /** The level around a window that has an offset. */
  double level(int from, int to) {
    int flank = Math.max(FLANK, to - from);
    int left = Math.max(0, from - flank);
    int right = Math.min(size, to + flank);
    double total = information[right] - information[left] + anchor;
    return (evidence[right]
            - evidence[left]
            - offset(from, to).size() * (overlap(to) - overlap(from)))
        / total;
  }

  /** By how much an offset from a level lowers the weighted squares, with the offset's sign. */
  double gain(int from, int to, double level) {
    double found = potential(to) - potential(from) - level * (overlap(to) - overlap(from));
    return found * Math.abs(found) / precision(from, to);
  }

  /** An offset in one window, against the level around another that holds it or lies near it. */
  Fit offset(int from, int to, int first, int last) {
    double overlap = overlap(to) - overlap(from);
    return fit(
        potential(to) - potential(from),
        precision(from, to),
        overlap,
        Math.min(from, first),
        Math.max(to, last));
  }

  /** An error that grows steadily from 0 through a window, and then ends. Its size is the last. */
  Fit drift(int from, int to, int first, int last) {
    double start = series.time(from) - law.step;
    double rate = 1 / (series.time(to - 1) - start);
    double found = 0;
    double precision = 0;
    double overlap = 0;
    double before = 0;
    for (int i = from; i <= to && i < size; i++) {
      double shape = i == to ? 0 : (series.time(i) - start) * rate;
      double term = shape - carried[i] * before;
      found += weights[i] * term * surprise(i);
      precision += weights[i] * term * term;
      overlap += weights[i] * term * (1 - carried[i]);
      before = shape;
    }
    return fit(found, precision, overlap, Math.min(from, first), Math.max(to, last));
  }

  /** The mean of some errors from an index on, less that of some before it. */
  double jump(int index, int before, int after) {
    return series.mean(index, Math.min(size, index + after))
        - series.mean(Math.max(0, index - before), index);
  }

  /**
   * The spread of that jump, with what a gap at the index adds. Infinite if there is no telling.
   */
  double jumpSpread(int index, int length) {
    if (index == 0 || index == size) {
      return Double.POSITIVE_INFINITY;
    }
    double steps = (series.time(index) - series.time(index - 1)) / law.step;
    if (!law.knows(steps)) {
      return Double.POSITIVE_INFINITY;
    }
    double plain = law.jump(length) * roughness(index);
    return steps < 2 ? plain : Math.max(plain, law.change(steps));
  }

  /** By how much the errors around one are wider than in training; at least 1. */
  double roughness(int index) {
    return roughness[index / BLOCK]
        * Math.sqrt(Math.max(series.doubt(index), series.doubt(Math.max(0, index - 1))));
  }

  private Fit fit(double found, double precision, double overlap, int first, int last) {
    int flank = Math.max(FLANK, last - first);
    int left = Math.max(0, first - flank);
    int right = Math.min(size, last + flank);
    double share = overlap / (information[right] - information[left] + anchor);
    double remaining = precision - share * overlap;
    return remaining > 1e-9 * precision
        ? new Fit(
            (found - share * (evidence[right] - evidence[left])) / remaining,
            1 / Math.sqrt(remaining))
        : Fit.NONE;
  }

  private double overlap(int index) {
    return information[index] - (double) weights[index] * carried[index] * (1 - carried[index]);
  }

  private double surprise(int index) {
    return series.value(index) - (index == 0 ? 0 : carried[index] * series.value(index - 1));
  }

  private void weigh() {
    double lastGap = Double.NaN;
    double carry = 0;
    double variance = 0;
    for (int i = 1; i < size; i++) {
      double gap = series.time(i) - series.time(i - 1);
      if (gap != lastGap) {
        lastGap = gap;
        carry = Math.pow(law.persistence, gap / law.step);
        variance = law.surprise(gap / law.step);
      }
      carried[i] = (float) carry;
      // When a neighbour comes or goes, the prediction moves by itself.
      double moved = Math.abs(series.doubt(i) - series.doubt(i - 1)) * law.variance * carry;
      weights[i] = (float) (1 / (variance * series.doubt(i) + moved));
    }
    weights[0] = size == 0 ? 0 : (float) (1 / (law.variance * series.doubt(0)));
  }

  private float[] roughness() {
    int blocks = size / BLOCK;
    float[] around = new float[blocks + 1];
    double[] medians = new double[blocks];
    double[] squares = new double[BLOCK];
    for (int block = 0; block < blocks; block++) {
      for (int i = 0; i < BLOCK; i++) {
        int index = block * BLOCK + i;
        double change = index == 0 ? 0 : series.value(index) - series.value(index - 1);
        squares[i] = change * change * weights[index] * (1 + carried[index]) / 2;
      }
      medians[block] = MEDIAN_TO_SD * Math.sqrt(Quantiles.selectInPlace(squares, BLOCK, BLOCK / 2));
    }
    for (int block = 0; block <= blocks; block++) {
      int from = Math.max(0, block - 1);
      int to = Math.min(blocks, block + 2);
      double sum = 0;
      for (int near = from; near < to; near++) {
        sum += medians[near];
      }
      around[block] = (float) Math.max(1, sum / Math.max(1, to - from));
    }
    return around;
  }
}
