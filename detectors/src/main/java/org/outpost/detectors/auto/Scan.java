package org.outpost.detectors.auto;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the windows, of every length, in which an offset or a drift fits the errors well. The best
 * window between two blocks of errors runs from the least potential in one to the greatest in the
 * other. So doubling the blocks again and again tries all lengths, in a time that grows only as the
 * record does.
 */
final class Scan {
  /**
   * A window is looked at more closely if it reaches this share of the limit, as a drift's upper
   * half does.
   */
  private static final double PROMISING = 0.7;

  /** Fewer readings than this cannot show a slope. */
  private static final int SHORTEST_DRIFT = 6;

  /**
   * The first pass over a drift's lengths takes long steps, and the second short ones near the
   * best.
   */
  private static final double[] RATIOS = {1.26, 1.06};

  /** A change bears on the windows within so many blocks of it. */
  private static final int REACH = 6;

  /** A window is cut into so many parts, of which most must show this share of its size. */
  private static final int PARTS = 8;

  private static final double SOME = 0.2;

  /** An end is tried at so many places on either side at a time. */
  private static final int STRIDES = 2000;

  private final WindowFits fits;
  private final ErrorSeries series;
  private final double threshold;

  /** The start and the end of each run of errors that have changed. */
  private final int[] changed;

  private final int[] lows;
  private final int[] highs;

  /** The windows that have been placed, each as one number with the sign of its offset. */
  private final Set<Long> tried = new HashSet<>();

  private final Set<Window> offsets = new LinkedHashSet<>();

  private Scan(WindowFits fits, double threshold, Slots changed, Scratch scratch) {
    this.fits = fits;
    this.series = fits.series;
    this.threshold = threshold;
    this.changed =
        changed.runs().entrySet().stream()
            .flatMapToInt(run -> IntStream.of(run.getKey(), run.getValue()))
            .map(series::index)
            .toArray();
    this.lows = scratch.ints(series.sums().length);
    this.highs = scratch.ints(lows.length);
  }

  /**
   * The windows that may pass the threshold, with their ends put right.
   *
   * @param changed the slots near which to look
   */
  static Set<Window> of(WindowFits fits, double threshold, Slots changed, Scratch scratch) {
    Scan scan = new Scan(fits, threshold, changed, scratch);
    scan.search(fits.potentials, false);
    // Where errors persist the evidence is in the jumps, which a gap can hide. Their plain sums
    // show such a fault.
    if (fits.law.anchored && fits.law.persistence > 0.5) {
      scan.search(fits.series.sums(), true);
    }
    Set<Window> found = new LinkedHashSet<>();
    scan.offsets.forEach(offset -> found.add(scan.shaped(offset)));
    return found;
  }

  private void search(double[] heights, boolean byLevel) {
    int blocks = series.size() + 1;
    for (int i = 0; i < blocks; i++) {
      lows[i] = i;
      highs[i] = i;
    }
    for (int width = 1; blocks > 1; width *= 2) {
      for (int apart = width == 1 ? 1 : 2;
          apart <= 3 && (!byLevel || width > SHORTEST_DRIFT);
          apart++) {
        int done = 0;
        for (int run = 0; run < changed.length; run += 2) {
          int first = Math.max(done, changed[run] / width - REACH - apart);
          done = Math.min(blocks - apart, changed[run + 1] / width + REACH);
          if (byLevel) {
            byLevel(first, done, apart, width);
          } else if (first < done) {
            byEvidence(first, done, apart, fits.law.widening(apart * width));
          }
        }
      }
      merge(heights, blocks);
      blocks = (blocks + 1) / 2;
    }
  }

  private void merge(double[] heights, int blocks) {
    for (int block = 0; block < blocks; block += 2) {
      int next = Math.min(block + 1, blocks - 1);
      // The sign of a difference chooses, as a branch on noise is mispredicted half the time.
      lows[block / 2] =
          lows[block + ((next - block) & isNegative(heights[lows[next]] - heights[lows[block]]))];
      highs[block / 2] =
          highs[
              block + ((next - block) & isNegative(heights[highs[block]] - heights[highs[next]]))];
    }
  }

  private static int isNegative(double difference) {
    return (int) (Double.doubleToRawLongBits(difference) >>> 63);
  }

  private void byEvidence(int first, int last, int apart, double widening) {
    double[] potentials = fits.potentials;
    double least = PROMISING * threshold * Constants.LIMIT * widening;
    for (int block = first; block < last; block++) {
      double rise = potentials[highs[block + apart]] - potentials[lows[block]];
      double fall = potentials[highs[block]] - potentials[lows[block + apart]];
      // Only the greater of the two can be a fault that is worth a look.
      int rises = isNegative(fall - rise);
      int from = highs[block] + rises * (lows[block] - highs[block]);
      int to = lows[block + apart] + rises * (highs[block + apart] - lows[block + apart]);
      double found = potentials[to] - potentials[from];
      if (found * found > least * least * fits.precision(from, to)) {
        consider(from, to, 2 * rises - 1, least);
      }
    }
  }

  /**
   * Every part of a lasting fault differs from 0, so a window must also differ from its flanks to
   * be worth placing.
   */
  private void consider(int from, int to, int sign, double least) {
    Window window = new Window(from, to, false);
    double excess = sign * (series.mean(from, to) - window.flanks(series));
    if (2 * excess
        <= (window.isBrief() ? 1 : threshold * Constants.MATERIAL) * fits.law.change(to - from)) {
      return;
    }
    WindowFits.Fit fit = fits.offset(from, to);
    double size = sign * fit.size();
    if (size > least * fit.error()
        && (window.isBrief()
            ? 2 * excess > size
            : isFilled(window, fit.size())
                && (fits.law.anchored
                    || 2 * size > Constants.STANDS_OUT * window.unrest(series)))) {
      place(window, sign);
    }
  }

  private void byLevel(int first, int last, int apart, int width) {
    double[] sums = series.sums();
    double least = threshold * Constants.MATERIAL * fits.law.change((apart - 1) * width);
    for (int block = first; block < last; block++) {
      if (sums[highs[block + apart]] - sums[lows[block]]
          > least * (highs[block + apart] - lows[block])) {
        byLevel(new Window(lows[block], highs[block + apart], false), 1);
      }
      if (sums[highs[block]] - sums[lows[block + apart]]
          > least * (lows[block + apart] - highs[block])) {
        byLevel(new Window(highs[block], lows[block + apart], false), -1);
      }
    }
  }

  private void byLevel(Window window, int sign) {
    double mean = series.mean(window.from(), window.to());
    if (sign * mean > threshold * Constants.MATERIAL * fits.law.change(window.length())
        && 2 * sign * mean > Constants.STANDS_OUT * window.unrest(series)
        && 2 * sign * (mean - window.flanks(series))
            > threshold * Constants.MATERIAL * fits.law.change(window.length())
        && isFilled(window, mean)) {
      place(window, sign);
    }
  }

  /**
   * Whether most parts of a window show some of a size. Two spikes make the sound readings between
   * them look good too.
   */
  private boolean isFilled(Window window, double size) {
    int parts = Math.min(PARTS, window.length());
    double flanks = window.flanks(series);
    int showing = 0;
    for (int part = 0; part < parts; part++) {
      int from = window.from() + (int) ((long) part * window.length() / parts);
      int to = window.from() + (int) ((part + 1L) * window.length() / parts);
      showing += (series.mean(from, to) - flanks) / size > SOME ? 1 : 0;
    }
    return 2 * showing > parts;
  }

  /**
   * Moves each end in turn to where the offset fits best. A long window's are moved in strides
   * first.
   */
  private void place(Window start, int sign) {
    if (!tried.add(sign * ((long) start.from() * lows.length + start.to()))) {
      return;
    }
    double level = fits.level(start.from(), start.to());
    Window window = start;
    for (int reach = (start.length() + 1) / 2, stride;
        reach > 0;
        reach = stride == 1 ? 0 : stride) {
      stride = 1 + reach / STRIDES;
      int to = window.to();
      int from =
          fits.bestEnd(
              window,
              true,
              sign,
              level,
              Math.max(0, window.from() - reach),
              Math.min(to - 1, window.from() + reach),
              stride);
      window =
          new Window(
              from,
              fits.bestEnd(
                  new Window(from, to, false),
                  false,
                  sign,
                  level,
                  Math.max(from + 1, to - reach),
                  Math.min(series.size(), to + reach),
                  stride),
              false);
    }
    offsets.add(window);
  }

  /** The drift that ends where the offset does, if one fits better. */
  private Window shaped(Window offset) {
    int to = offset.to();
    int first = Math.max(0, to - 3 * offset.length());
    WindowFits.Fit fit = fits.offset(offset.from(), to, first, to);
    int quarter = offset.length() / 4;
    // A drift's end is higher than what went before, and a long one is dear to fit.
    if (offset.length() > STRIDES
        && (series.mean(to - quarter, to) - series.mean(offset.from(), offset.from() + 2 * quarter))
                / fit.size()
            < 0) {
      return offset;
    }
    double plain = fit.z();
    double best = Math.abs(plain);
    Window shape = offset;
    double centre = 1.5 * offset.length();
    for (double ratio : RATIOS) {
      WindowFits.Drifts drifts = fits.new Drifts(to);
      for (int power = -3; power <= 3 && to - first >= SHORTEST_DRIFT; power++) {
        int from = Math.max(first, to - (int) Math.round(centre * Math.pow(ratio, power)));
        double z =
            to - from < SHORTEST_DRIFT ? 0 : Math.signum(plain) * drifts.since(from, first).z();
        if (z > best) {
          best = z;
          shape = new Window(from, to, true);
        }
      }
      if (!shape.drifts()) {
        break;
      }
      centre = shape.length();
    }
    return shape;
  }
}
