package org.outpost.geodata.recording;

import java.util.Arrays;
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

  /** A copy of the readings, without the gaps. */
  public double[] present() {
    double[] present = new double[readings()];
    for (int i = 0, slot = -1; i < present.length; i++) {
      slot = missing.nextClearBit(slot + 1);
      present[i] = values[slot];
    }
    return present;
  }

  /** The same sensor with other values, of which each NaN is a gap. */
  public Track with(double[] others) {
    BitSet gaps = new BitSet();
    for (int slot = 0; slot < others.length; slot++) {
      gaps.set(slot, Double.isNaN(others[slot]));
    }
    return new Track(others, gaps, labels, rows);
  }

  /** A sensor that has no reading in so many slots. */
  public static Track silent(int slots) {
    double[] values = new double[slots];
    Arrays.fill(values, Double.NaN);
    return new Track(values, new BitSet(), Labels.none(), new BitSet()).with(values);
  }

  /** The same sensor, as if it had no reading before a slot. It shares the values. */
  public Track since(int slot) {
    BitSet gaps = (BitSet) missing.clone();
    gaps.set(0, slot);
    BitSet known = (BitSet) labels.known().clone();
    known.clear(0, slot);
    BitSet anomalous = (BitSet) labels.anomalous().clone();
    anomalous.clear(0, slot);
    return new Track(values, gaps, new Labels(known, anomalous), rows);
  }
}
