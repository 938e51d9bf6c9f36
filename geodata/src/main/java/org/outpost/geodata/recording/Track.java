package org.outpost.geodata.recording;

import java.util.BitSet;

/**
 * One sensor's readings, by the slots of a {@link Timeline}.
 *
 * @param values the readings; a missing one starts as NaN, and may be overwritten by its stand-in
 * @param missing the slots that have no reading
 * @param labels what the label column says of the others
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of readings, which are never compared.
public record Track(double[] values, BitSet missing, Labels labels) {
  /** The number of readings. */
  public int readings() {
    return values.length - missing.cardinality();
  }
}
