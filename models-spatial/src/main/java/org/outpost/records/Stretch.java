package org.outpost.records;

import java.util.BitSet;
import java.util.List;
import org.outpost.api.readings.Series;

/**
 * Successive readings of every station, less their cycles and trend.
 *
 * @param residuals a row for each station, with a stand-in in each gap
 * @param gaps for each station, the times that it missed
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Stretch(double[] levels, double[][] residuals, List<BitSet> gaps) {
  int length() {
    return residuals[0].length;
  }

  /** The index of any time. Past either end the stretch is played backwards, so it has no jump. */
  static int reflected(long time, int length) {
    int phase = (int) Math.floorMod(time, 2L * length);
    return phase < length ? phase : 2 * length - 1 - phase;
  }

  /** One station's readings at some indices, as draws of so many times. */
  Series series(int station, int[] indices, int times, boolean withGaps) {
    double[] values = new double[indices.length];
    BitSet missing = new BitSet(0);
    BitSet own = gaps.get(station);
    for (int i = 0; i < values.length; i++) {
      values[i] = levels[station] + residuals[station][indices[i]];
      if (withGaps && own.get(indices[i])) {
        missing.set(i);
      }
    }
    return new Series(times, values, missing);
  }
}
