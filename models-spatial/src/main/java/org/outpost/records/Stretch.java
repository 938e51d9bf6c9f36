package org.outpost.records;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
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
  Series series(int station, int[] indices, int times, BitSet missing) {
    double[] values = new double[indices.length];
    Arrays.setAll(values, i -> levels[station] + residuals[station][indices[i]]);
    return new Series(times, values, missing);
  }

  /** Which of some indices are among some gaps. */
  static BitSet among(BitSet gaps, int[] indices) {
    BitSet missing = new BitSet(0);
    for (int i = gaps.isEmpty() ? indices.length : 0; i < indices.length; i++) {
      if (gaps.get(indices[i])) {
        missing.set(i);
      }
    }
    return missing;
  }

  /** The indices of so many draws, each of successive times around a random one. */
  static int[] windows(RandomGenerator random, int length, int draws, int times) {
    int[] indices = new int[draws * times];
    for (int start = 0; start < indices.length; start += times) {
      long first = (long) random.nextInt(length) - times / 2;
      for (int time = 0; time < times; time++) {
        indices[start + time] = reflected(first + time, length);
      }
    }
    return indices;
  }
}
