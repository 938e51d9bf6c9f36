package org.outpost.detection;

import java.util.BitSet;
import java.util.List;
import org.outpost.api.score.LabelledSeries;
import org.outpost.geodata.recording.Track;

/**
 * One sensor against its labels, or several against the label that they share. A time is then
 * flagged if any of them is, and its score is the greatest.
 *
 * @param known the slots that are scored. The other two sets lie within them
 */
record ScoredSeries(List<CheckedSensor> sensors, BitSet known, BitSet anomalous, BitSet flagged) {
  /** The slots from one up to another. */
  record Span(int from, int to) {}

  static ScoredSeries of(List<CheckedSensor> sensors, Span span) {
    ScoredSeries series = new ScoredSeries(sensors, new BitSet(), new BitSet(), new BitSet());
    for (CheckedSensor sensor : sensors) {
      series.known.or(sensor.track().labels().known());
      series.anomalous.or(sensor.track().labels().anomalous());
      series.flagged.or(sensor.flagged());
    }
    series.known.clear(0, span.from());
    series.known.clear(span.to(), Integer.MAX_VALUE);
    series.anomalous.and(series.known);
    series.flagged.and(series.known);
    return series;
  }

  /** Whether the detector has given any of some series a score. */
  static boolean haveScores(List<ScoredSeries> all) {
    return all.stream()
        .flatMap(one -> one.sensors.stream())
        .anyMatch(sensor -> sensor.notes().hasScores(sensor.index()));
  }

  /** Those that have labels, as a measure sees them. */
  static List<LabelledSeries> labelled(List<ScoredSeries> all) {
    boolean scored = haveScores(all);
    return all.stream()
        .filter(one -> !one.known.isEmpty())
        .map(one -> one.labelled(scored))
        .toList();
  }

  /** A reading that the detector gave no score ranks lowest. */
  float score(int slot) {
    float greatest = Float.NEGATIVE_INFINITY;
    for (CheckedSensor sensor : sensors) {
      if (!sensor.isMissing(slot) && sensor.score(slot) > greatest) {
        greatest = sensor.score(slot);
      }
    }
    return greatest;
  }

  private LabelledSeries labelled(boolean scored) {
    int[] slots = known.stream().toArray();
    double[] readings = new double[slots.length];
    double[] scores = new double[slots.length];
    BitSet faults = new BitSet();
    BitSet flags = new BitSet();
    Track first =
        sensors.stream()
            .map(CheckedSensor::track)
            .filter(track -> track.readings() > 0)
            .findFirst()
            .orElseThrow();
    double latest = first.values()[first.missing().nextClearBit(0)];
    for (int i = 0; i < slots.length; i++) {
      latest = first.missing().get(slots[i]) ? latest : first.values()[slots[i]];
      readings[i] = latest;
      faults.set(i, anomalous.get(slots[i]));
      flags.set(i, flagged.get(slots[i]));
      scores[i] = scored ? score(slots[i]) : flags.get(i) ? 1 : 0;
    }
    return new LabelledSeries(readings, faults, flags, scores);
  }
}
