package org.outpost.detection;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.outpost.geodata.recording.Track;

/**
 * The readings after the log and the cleaner. Each array and list has an entry for each checked
 * sensor.
 *
 * @param adjusted the readings less the log's offsets and drifts, as the detector saw them
 * @param values what the cleaner made of those
 * @param vague the readings that it could only guess
 * @param kept the readings that the log keeps
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record CleanedReadings(
    List<Track> adjusted, double[][] values, IntFunction<BitSet> vague, List<BitSet> kept) {
  /** A reading's cleaned value, or NaN where it is left empty. */
  double value(CheckedSensor sensor, int slot) {
    boolean empty = sensor.flagged().get(slot) && vague.apply(sensor.index()).get(slot);
    return empty ? Double.NaN : values[sensor.index()][slot];
  }

  /** What was done to a reading, in a word; no text if it is sound and unchanged. */
  String action(CheckedSensor sensor, int slot) {
    int index = sensor.index();
    double before = adjusted.get(index).values()[slot];
    double after = value(sensor, slot);
    if (after != before) {
      return Double.isNaN(after)
          ? "removed"
          : after == before + sensor.notes().correction(index, slot) ? "corrected" : "filled";
    }
    if (before != sensor.track().values()[slot]) {
      return "adjusted";
    }
    return sensor.flagged().get(slot) ? "left" : kept.get(index).get(slot) ? "kept" : "";
  }

  /** The slots at which the log or the cleaner has changed or kept a reading of some sensor. */
  BitSet touched(List<CheckedSensor> sensors) {
    BitSet touched = new BitSet();
    kept.forEach(touched::or);
    for (CheckedSensor sensor : sensors) {
      double[] raw = sensor.track().values();
      double[] before = adjusted.get(sensor.index()).values();
      double[] after = values[sensor.index()];
      for (int slot = 0; slot < raw.length; slot++) {
        if (raw[slot] != before[slot] || before[slot] != after[slot]) {
          touched.set(slot);
        }
      }
    }
    return touched;
  }
}
