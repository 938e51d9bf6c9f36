package org.outpost.geodata.recording;

import java.util.BitSet;

/**
 * The labels of one sensor's readings.
 *
 * @param known where there is a label
 * @param anomalous where it says that the reading is faulty
 */
public record Labels(BitSet known, BitSet anomalous) {
  /** No labels so far. */
  public static Labels none() {
    return new Labels(new BitSet(0), new BitSet(0));
  }
}
