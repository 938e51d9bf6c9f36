package org.outpost.measure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A run of marked readings, from one index up to another. */
record Event(int from, int to) {
  /** Each run, in order. */
  static List<Event> in(BitSet marks) {
    List<Event> events = new ArrayList<>();
    for (int from = marks.nextSetBit(0);
        from >= 0;
        from = marks.nextSetBit(marks.nextClearBit(from))) {
      events.add(new Event(from, marks.nextClearBit(from)));
    }
    return events;
  }

  /** The harmonic mean of a precision and a recall; 0 if both are. */
  static double f1(double precision, double recall) {
    return precision + recall == 0 ? 0 : 2 * precision * recall / (precision + recall);
  }
}
