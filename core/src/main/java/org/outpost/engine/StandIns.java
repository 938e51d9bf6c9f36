package org.outpost.engine;

import java.util.BitSet;
import org.outpost.api.readings.Series;

/** What a detector finds in the place of a missing reading. It never tells of the true value. */
public final class StandIns {
  private StandIns() {}

  /**
   * Overwrites each missing value with the latest one before it in its draw, in place.
   *
   * @param usual the value where the draw has none before it: the sensor's training median
   */
  public static Series fill(int times, double[] values, BitSet missing, double usual) {
    for (int i = missing.nextSetBit(0); i >= 0; i = missing.nextSetBit(i + 1)) {
      values[i] = i % times == 0 ? usual : values[i - 1];
    }
    return new Series(times, values, missing);
  }
}
