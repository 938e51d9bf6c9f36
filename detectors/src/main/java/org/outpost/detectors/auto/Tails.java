package org.outpost.detectors.auto;

import org.apache.commons.math3.special.Erf;
import org.outpost.api.readings.Quantiles;

/** Spreads that allow for heavy tails, but not for a stray fault in training. */
final class Tails {
  /** The largest values are set aside up to this share. */
  private static final double RARE = 0.002;

  /** Of fewer values than this, none is set aside. */
  private static final int FEWEST = 20;

  private Tails() {}

  /** The root mean square of some sizes, with the rare ones cut down. It reorders them. */
  static double usual(double[] sizes, int count) {
    double most = large(sizes, count);
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double size = Math.min(most, sizes[i]);
      squares += size * size;
    }
    return count == 0 ? 0 : Math.sqrt(squares / count);
  }

  /** The usual size or, if it is greater, the spread of a normal law that has such large ones. */
  static double wide(double[] sizes, int count) {
    double usual = usual(sizes, count);
    if (count < FEWEST) {
      return usual;
    }
    double normal = Math.sqrt(2) * Erf.erfInv(1 - (aside(count) + 1.0) / (count + 1));
    return Math.max(usual, sizes[count - 1 - aside(count)] / normal);
  }

  /** The largest that is not rare. */
  private static double large(double[] sizes, int count) {
    return count == 0 ? 0 : Quantiles.selectInPlace(sizes, count, count - 1 - aside(count));
  }

  private static int aside(int count) {
    return count < FEWEST ? 0 : 1 + (int) (RARE * count);
  }
}
