package org.outpost.detection;

import java.util.BitSet;
import org.outpost.api.score.Confusion;
import org.outpost.recording.Labels;
import org.outpost.recording.Track;

/**
 * One sensor after detection.
 *
 * @param name its name in the file
 * @param track its readings and labels
 * @param flagged the slots that the detector flagged, none of them missing
 */
record CheckedSensor(String name, Track track, BitSet flagged) {
  /** The flags against the labels, over the readings that have one. */
  Confusion confusion() {
    Labels labels = track.labels();
    long positives = common(labels.known());
    long hits = common(labels.anomalous());
    long misses = labels.anomalous().cardinality() - hits;
    return new Confusion(
        hits, positives - hits, labels.known().cardinality() - positives - misses, misses);
  }

  private long common(BitSet slots) {
    return flagged.stream().filter(slots::get).count();
  }
}
