package org.outpost.detection;

import java.util.BitSet;
import java.util.List;
import org.outpost.api.score.Confusion;
import org.outpost.geodata.recording.Labels;
import org.outpost.geodata.recording.Track;

/**
 * One sensor after detection.
 *
 * @param name its name in the file
 * @param track its readings and labels
 * @param flagged the slots that the detector flagged, none of them missing
 */
record CheckedSensor(String name, Track track, BitSet flagged) {
  /** The flags against the labels, over the readings that have one. */
  static Confusion confusion(List<CheckedSensor> sensors) {
    long known = 0;
    long anomalous = 0;
    long positives = 0;
    long hits = 0;
    for (CheckedSensor sensor : sensors) {
      Labels labels = sensor.track.labels();
      known += labels.known().cardinality();
      anomalous += labels.anomalous().cardinality();
      positives += sensor.flagged.stream().filter(labels.known()::get).count();
      hits += sensor.flagged.stream().filter(labels.anomalous()::get).count();
    }
    long misses = anomalous - hits;
    return new Confusion(hits, positives - hits, known - positives - misses, misses);
  }
}
