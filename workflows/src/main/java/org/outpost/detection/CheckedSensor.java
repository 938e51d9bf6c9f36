package org.outpost.detection;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.outpost.api.readings.FlagNotes;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;

/**
 * One sensor after detection.
 *
 * @param name its name in the file
 * @param track its readings and labels
 * @param flagged the slots that the detector flagged, none of them missing
 * @param unjudged those of the readings that it has neither flagged nor passed
 * @param index its place in the notes; for a sensor that has no reading, any place
 */
record CheckedSensor(
    String name, Track track, BitSet flagged, BitSet unjudged, FlagNotes notes, int index) {
  /** Finds the unjudged readings in the notes. */
  static CheckedSensor of(String name, Track track, BitSet flagged, FlagNotes notes, int index) {
    BitSet unjudged = new BitSet(0);
    for (int slot = 0; slot < track.values().length; slot++) {
      if (notes.isSkipped(index, slot)) {
        unjudged.set(slot);
      }
    }
    unjudged.andNot(track.missing());
    unjudged.andNot(flagged);
    return new CheckedSensor(name, track, flagged, unjudged, notes, index);
  }

  /** Receives a run of readings, from its first slot to its last. */
  @FunctionalInterface
  interface Runs {
    void visit(int first, int last);
  }

  /** A sensor that has none of the readings. */
  static CheckedSensor silent(String name, int slots, FlagNotes notes) {
    return of(name, Track.silent(slots), new BitSet(0), notes, 0);
  }

  /** Whether it has no reading in the last tenth of the times, nor for three of its own steps. */
  boolean hasFallenSilent(Timeline timeline) {
    int shown = timeline.slots() - timeline.start();
    int quiet = timeline.slots() - 1 - track.missing().previousClearBit(timeline.slots() - 1);
    return track.readings() == 0
        || (10L * quiet >= shown && (long) quiet * track.readings() >= 3L * (shown - quiet));
  }

  boolean isMissing(int slot) {
    return track.missing().get(slot);
  }

  float score(int slot) {
    return notes.score(index, slot);
  }

  String reason(int slot) {
    return flagged.get(slot) ? notes.reason(index, slot) : "";
  }

  /** The QARTOD code: 1 pass, 2 not evaluated, 3 suspect, 4 fail, 9 missing. */
  int code(int slot) {
    if (flagged.get(slot)) {
      return notes.isSuspect(index, slot) ? 3 : 4;
    }
    return isMissing(slot) ? 9 : unjudged.get(slot) ? 2 : 1;
  }

  /** Visits each run of members. Only a slot that counts, and is no member, ends one. */
  static void runs(BitSet members, IntPredicate counts, Runs visitor) {
    for (int first = members.nextSetBit(0), last;
        first >= 0;
        first = members.nextSetBit(last + 1)) {
      last = first;
      for (int slot = first + 1;
          slot < members.length() && (members.get(slot) || !counts.test(slot));
          slot++) {
        last = members.get(slot) ? slot : last;
      }
      visitor.visit(first, last);
    }
  }
}
