package org.outpost.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.outpost.api.readings.Episode;

/**
 * A run of one sensor's flags that is one fault.
 *
 * @param first its first flagged slot
 * @param last its last
 * @param kind as the detector describes it; else spike if it is brief, and offset
 * @param size by how much the readings are too high
 * @param margin half the width of the size's 95 % interval, or NaN
 */
record FlaggedEpisode(
    CheckedSensor sensor, int first, int last, String kind, double size, double margin) {
  private static final int BRIEF = 3;
  private static final double NORMAL_95 = 1.96;

  /**
   * The faults that the detector describes, and the other runs of flags, in order of time.
   *
   * @param described those of this sensor
   */
  static List<FlaggedEpisode> of(
      CheckedSensor sensor, List<Episode> described, Expectation expected) {
    List<FlaggedEpisode> episodes = new ArrayList<>();
    BitSet rest = (BitSet) sensor.flagged().clone();
    for (Episode episode : described) {
      BitSet own = sensor.flagged().get(episode.from(), episode.to());
      rest.clear(episode.from(), episode.to());
      // The log may have kept a part, or --from have cut one off.
      CheckedSensor.runs(
          own,
          at -> !sensor.isMissing(episode.from() + at),
          (first, last) ->
              episodes.add(
                  new FlaggedEpisode(
                          sensor,
                          episode.from() + first,
                          episode.from() + last,
                          episode.kind(),
                          episode.size(),
                          NORMAL_95 * episode.standardError())
                      .sized(expected)));
    }
    CheckedSensor.runs(
        rest,
        slot -> !sensor.isMissing(slot),
        (first, last) -> {
          String kind = rest.get(first, last + 1).cardinality() <= BRIEF ? "spike" : "offset";
          episodes.add(
              new FlaggedEpisode(sensor, first, last, kind, Double.NaN, Double.NaN)
                  .sized(expected));
        });
    episodes.sort(Comparator.comparingInt(FlaggedEpisode::first));
    return episodes;
  }

  IntStream slots() {
    return IntStream.rangeClosed(first, last).filter(sensor.flagged()::get);
  }

  /** The commonest. */
  String reason() {
    Map<String, Integer> reasons = new TreeMap<>();
    slots().forEach(slot -> reasons.merge(sensor.reason(slot), 1, Integer::sum));
    return Collections.max(reasons.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The worst QARTOD code. */
  int code() {
    return slots().map(sensor::code).max().orElseThrow();
  }

  /**
   * Without a size from the detector, it is the mean distance from what was expected. Those errors
   * may all go one way.
   */
  private FlaggedEpisode sized(Expectation expected) {
    if (!Double.isNaN(size)) {
      return this;
    }
    return new FlaggedEpisode(
        sensor,
        first,
        last,
        kind,
        slots().mapToDouble(slot -> expected.excess(sensor, slot)).average().orElseThrow(),
        NORMAL_95 * slots().mapToDouble(slot -> expected.sd(sensor, slot)).average().orElseThrow());
  }
}
