package org.outpost.detectors.oddstream;

import java.util.Arrays;
import java.util.BitSet;

/** Fills a window's missing readings so that its level and its roughness stay as they are. */
final class Gaps {
  private Gaps() {}

  /**
   * Copies a window, with each gap filled by the mirror image of what comes before it; a gap at the
   * start mirrors what follows. A flat stand-in would look like a stuck sensor.
   *
   * @param missing which of the window's readings are missing; not all
   */
  static double[] mirrored(double[] values, int from, int length, BitSet missing) {
    double[] window = Arrays.copyOfRange(values, from, from + length);
    int first = missing.nextClearBit(0);
    for (int gap = missing.nextSetBit(first); gap >= 0; ) {
      int end = missing.nextClearBit(gap);
      for (int i = gap; i < end; i++) {
        window[i] = window[gap - 1 - bounce(i - gap + 1, gap - first)];
      }
      gap = missing.nextSetBit(end);
    }
    for (int i = 0; i < first; i++) {
      window[i] = window[first + bounce(first - i, length - first)];
    }
    return window;
  }

  /** Where so many steps lead, to and fro among so many places. */
  private static int bounce(int steps, int places) {
    int period = Math.max(1, 2 * (places - 1));
    return Math.min(steps % period, period - steps % period);
  }
}
