package org.outpost.geodata.recording;

import java.util.BitSet;

/**
 * One sensor's readings, by the slots of a {@link Timeline}.
 *
 * @param values the readings; a missing one starts as NaN, and may be overwritten by its stand-in
 * @param missing the slots that have no reading
 * @param labels what the label column says of the others
 * @param rows the timeline's rows that hold its readings
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of readings, which are never compared.
public record Track(double[] values, BitSet missing, Labels labels, BitSet rows) {
  /** The number of readings. */
  public int readings() {
    return values.length - missing.cardinality();
  }
}
