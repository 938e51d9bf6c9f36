package org.outpost.detectors.auto;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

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

  private final WindowFits fits;
  private final ErrorSeries series;
  private final double threshold;
  private final Slots changed;
  private final double[] potentials;
  private final Set<Window> offsets = new LinkedHashSet<>();

  private Scan(WindowFits fits, double threshold, Slots changed) {
    this.fits = fits;
    this.series = fits.series;
    this.threshold = threshold;
    this.changed = changed;
    this.potentials = new double[series.size() + 1];
    for (int i = 0; i < potentials.length; i++) {
      potentials[i] = fits.potential(i);
    }
  }

  /**
   * The windows that may pass the threshold, with their ends put right.
   *
   * @param changed the slots near which to look
   */
  static Set<Window> of(WindowFits fits, double threshold, Slots changed) {
    Scan scan = new Scan(fits, threshold, changed);
    scan.search(scan.potentials, false);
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
    int[] lows = new int[blocks];
    Arrays.setAll(lows, i -> i);
    int[] highs = lows.clone();
    for (int width = 1; blocks > 1; width *= 2) {
      for (int apart = width == 1 ? 1 : 2; apart <= 3 && apart < blocks; apart++) {
        if (!byLevel) {
          byEvidence(lows, highs, blocks, apart, fits.law.widening(apart * width));
        } else if (width > SHORTEST_DRIFT) {
          for (int block = 0; block + apart < blocks; block++) {
            byLevel(lows[block], highs[block + apart], 1);
            byLevel(highs[block], lows[block + apart], -1);
          }
        }
      }
      for (int block = 0; block < blocks; block += 2) {
        int next = Math.min(block + 1, blocks - 1);
        lows[block / 2] = heights[lows[next]] < heights[lows[block]] ? lows[next] : lows[block];
        highs[block / 2] =
            heights[highs[next]] > heights[highs[block]] ? highs[next] : highs[block];
      }
      blocks = (blocks + 1) / 2;
    }
  }

  private void byEvidence(int[] lows, int[] highs, int blocks, int apart, double widening) {
    double least = PROMISING * threshold * Constants.LIMIT * widening;
    for (int block = 0; block + apart < blocks; block++) {
      double rise = potentials[highs[block + apart]] - potentials[lows[block]];
      double fall = potentials[highs[block]] - potentials[lows[block + apart]];
      if (rise * rise > least * least * fits.precision(lows[block], highs[block + apart])) {
        consider(lows[block], highs[block + apart], 1, least);
      }
      if (fall * fall > least * least * fits.precision(highs[block], lows[block + apart])) {
        consider(highs[block], lows[block + apart], -1, least);
      }
    }
  }

  /**
   * Two spikes make a window between them look good, but its errors are no higher than those beside
   * it.
   */
  private void consider(int from, int to, int sign, double least) {
    WindowFits.Fit fit = fits.offset(from, to);
    Window window = new Window(from, to, false);
    double size = sign * fit.size();
    if (size > least * fit.error()
        && (window.isBrief()
            || (2 * size > threshold * Constants.MATERIAL * fits.law.change(to - from)
                && 5 * sign * (series.mean(from, to) - window.flanks(series)) > size))
        && isNearChange(from, to)) {
      offsets.add(placed(from, to, sign));
    }
  }

  private void byLevel(int from, int to, int sign) {
    double mean = sign * series.mean(from, to);
    if (mean > threshold * Constants.MATERIAL * fits.law.change(to - from)
        && 2 * mean > Constants.STANDS_OUT * new Window(from, to, false).unrest(series)
        && isNearChange(from, to)) {
      offsets.add(placed(from, to, sign));
    }
  }

  private boolean isNearChange(int from, int to) {
    int reach = 2 * (to - from);
    return changed.touches(
        series.slot(Math.max(0, from - reach)),
        series.slot(Math.min(series.size() - 1, to + reach)) + 1);
  }

  /** Moves each end in turn to where the offset fits best. */
  private Window placed(int start, int end, int sign) {
    int reach = (end - start + 1) / 2;
    double level = fits.level(start, end);
    int from = start;
    int to = end;
    double best = sign * fits.gain(from, to, level);
    for (int other = Math.max(0, start - reach); other < Math.min(to, start + reach); other++) {
      double gain = sign * fits.gain(other, to, level);
      if (gain > best) {
        best = gain;
        from = other;
      }
    }
    for (int other = Math.max(from + 1, end - reach);
        other <= Math.min(series.size(), end + reach);
        other++) {
      double gain = sign * fits.gain(from, other, level);
      if (gain > best) {
        best = gain;
        to = other;
      }
    }
    return new Window(from, to, false);
  }

  /** The drift that ends where the offset does, if one fits better. */
  private Window shaped(Window offset) {
    int to = offset.to();
    int first = Math.max(0, to - 3 * offset.length());
    double plain = fits.offset(offset.from(), to, first, to).z();
    double best = Math.abs(plain);
    Window shape = offset;
    double centre = 1.5 * offset.length();
    for (double ratio : RATIOS) {
      for (int power = -3; power <= 3 && to - first >= SHORTEST_DRIFT; power++) {
        int from = Math.max(first, to - (int) Math.round(centre * Math.pow(ratio, power)));
        double z =
            to - from < SHORTEST_DRIFT
                ? 0
                : Math.signum(plain) * fits.drift(from, to, first, to).z();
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
