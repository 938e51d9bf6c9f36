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

  /** The evidence for an offset in a window is this at its end, less this at its start. */
  final double[] potentials;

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

  WindowFits(ErrorSeries series, ErrorLaw law, Scratch scratch) {
    this.series = series;
    this.law = law;
    size = series.size();
    // A sensor's own mean says little of next month's level, but a record of a few readings has
    // nothing else.
    anchor = law.anchored || size <= Window.BRIEF ? 1 / law.wander : 0;
    int room = series.sums().length;
    carried = scratch.floats(room);
    weights = scratch.floats(room);
    evidence = scratch.doubles(room);
    information = scratch.doubles(room);
    potentials = scratch.doubles(room);
    weigh();
    roughness = roughness();
    sum();
  }

  private void sum() {
    double found = 0;
    double weight = 0;
    double before = 0;
    for (int i = 0; i < size; i++) {
      float rough = roughness[i / BLOCK];
      float own = weights[i] / (rough * rough);
      double value = series.value(i);
      double surprise = value - carried[i] * before;
      double constant = 1 - carried[i];
      weights[i] = own;
      evidence[i] = found;
      information[i] = weight;
      potentials[i] = found - own * carried[i] * surprise;
      found += own * constant * surprise;
      weight += own * constant * constant;
      before = value;
    }
    evidence[size] = found;
    potentials[size] = found;
    information[size] = weight;
  }

  /** The inverse variance of an offset in a window, if the level around it were known. */
  double precision(int from, int to) {
    return opening(from) + closing(to);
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

  /**
   * Moves the start of an offset from a level, or else its end, to where it fits best, if that is
   * better than where it is.
   *
   * @param sign that of the offset
   * @param first the first place to try, from which the others are a stride apart
   */
  int bestEnd(
      Window window, boolean start, int sign, double level, int first, int last, int stride) {
    int fixed = start ? window.to() : window.from();
    int best = start ? window.from() : window.to();
    double turn = start ? -sign : sign;
    double other = potentials[fixed] - level * overlap(fixed);
    double found = turn * (potentials[best] - level * overlap(best) - other);
    double most = found * Math.abs(found) / precision(window.from(), window.to());
    double fixedPart = start ? closing(fixed) : opening(fixed);
    for (int i = first; i <= last; i += stride) {
      found = turn * (potentials[i] - level * overlap(i) - other);
      double precision = fixedPart + (start ? opening(i) : closing(i));
      if (found * Math.abs(found) > most * precision) {
        most = found * Math.abs(found) / precision;
        best = i;
      }
    }
    return best;
  }

  private double opening(int from) {
    return weights[from] - information[from + 1];
  }

  private double closing(int to) {
    return information[to] + (double) weights[to] * carried[to] * carried[to];
  }

  /** An offset in one window, against the level around another that holds it or lies near it. */
  Fit offset(int from, int to, int first, int last) {
    double overlap = overlap(to) - overlap(from);
    return fit(
        potentials[to] - potentials[from],
        precision(from, to),
        overlap,
        Math.min(from, first),
        Math.max(to, last));
  }

  /**
   * Errors that grow steadily from 0 through a window, and then end. The windows share their end,
   * so that one pass back from it fits them all.
   */
  final class Drifts {
    private final int to;
    private final double end;
    private int from;

    /** Sums over the errors after the first, with the time counted from the end. */
    private double timeEvidence;

    private double timeSquares;
    private double timeOverlap;

    Drifts(int to) {
      this.to = to;
      this.from = to - 1;
      this.end = series.time(to - 1);
    }

    /**
     * The drift from a start, no later than the one before, against the level around a window. Its
     * size is its last error.
     */
    Fit since(int start, int first) {
      for (double time = series.time(from) - end; from > start; from--) {
        double before = series.time(from - 1) - end;
        double term = time - carried[from] * before;
        timeEvidence += weights[from] * term * surprise(from);
        timeSquares += weights[from] * term * term;
        timeOverlap += weights[from] * term * (1 - carried[from]);
        time = before;
      }
      // The shape is 1 + rate × time. The first error and the one after the last have terms of
      // their own.
      double rate = 1 / (end - series.time(from) + law.step);
      double rise = rate * law.step;

      return fit(
          weights[from] * rise * surprise(from)
              + potentials[to]
              - evidence[from + 1]
              + rate * timeEvidence,
          weights[from] * rise * rise
              + closing(to)
              - information[from + 1]
              + rate * (2 * timeOverlap + rate * timeSquares),
          weights[from] * rise * (1 - carried[from])
              + overlap(to)
              - information[from + 1]
              + rate * timeOverlap,
          Math.min(from, first),
          to);
    }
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
    double doubt = size == 0 ? 1 : series.doubt(0);
    for (int i = 1; i < size; i++) {
      double gap = series.time(i) - series.time(i - 1);
      if (gap != lastGap) {
        lastGap = gap;
        carry = Math.pow(law.persistence, gap / law.step);
        variance = law.surprise(gap / law.step);
      }
      carried[i] = (float) carry;
      // When a neighbour comes or goes, the prediction moves by itself.
      double next = series.doubt(i);
      weights[i] = (float) (1 / (variance * next + Math.abs(next - doubt) * law.variance * carry));
      doubt = next;
    }
    carried[0] = 0;
    carried[size] = 0;
    weights[size] = 0;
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
      medians[block] =
          Quantiles.MAD_TO_SD * Math.sqrt(Quantiles.selectInPlace(squares, BLOCK, BLOCK / 2));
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
