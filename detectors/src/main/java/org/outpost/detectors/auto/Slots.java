package org.outpost.detectors.auto;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A set of times, held as runs. */
final class Slots {
  /** The end of each run, by its start. No two touch. */
  private final NavigableMap<Integer, Integer> runs = new TreeMap<>();

  void add(int from, int to) {
    int start = from;
    int end = to;
    for (Map.Entry<Integer, Integer> run = runs.floorEntry(end);
        run != null && run.getValue() >= start;
        run = runs.floorEntry(end)) {
      start = Math.min(start, run.getKey());
      end = Math.max(end, run.getValue());
      runs.remove(run.getKey());
    }
    runs.put(start, end);
  }

  /** Whether it has any time from one up to another. */
  boolean touches(int from, int to) {
    Map.Entry<Integer, Integer> run = runs.lowerEntry(to);
    return run != null && run.getValue() > from;
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  /** The end of each run, by its start. */
  Map<Integer, Integer> runs() {
    return runs;
  }
}
