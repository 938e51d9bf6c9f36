package org.outpost.detection;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Names;

/**
 * The clean readings that the detector learns from.
 *
 * @param file where they were read from
 * @param tracks each sensor's readings, by name
 * @param timeline their times
 */
record TrainingRecord(Path file, Map<String, Track> tracks, Timeline timeline) {

  /** Drops the readings that are labelled as anomalous, and names the sensors as the data do. */
  static TrainingRecord of(
      Recording recording, Recording data, List<String> notes, List<String> warnings) {
    Map<String, Track> tracks = new LinkedHashMap<>(recording.tracks());
    Map<String, String> pairs = recording.counterparts(data);
    tracks.keySet().removeAll(pairs.values());
    pairs.forEach((name, own) -> tracks.put(name, recording.track(own)));
    List<String> renamed =
        pairs.keySet().stream()
            .filter(name -> Names.find(recording.tracks().keySet(), name).isEmpty())
            .toList();
    if (!renamed.isEmpty()) {
      notes.add(
          "By their files' names, "
              + Names.first(
                  8,
                  renamed,
                  name ->
                      Names.quote(name)
                          + " learns from "
                          + Names.quote(pairs.getOrDefault(name, "")))
              + ".");
    }
    long dropped = 0;
    for (Track track : recording.tracks().values()) {
      dropped += track.labels().anomalous().cardinality();
      track.missing().or(track.labels().anomalous());
    }
    if (dropped > 0) {
      warnings.add(
          "%s: %d reading(s) are labelled as anomalous, and are left out of training."
              .formatted(recording.file(), dropped));
    }
    return new TrainingRecord(recording.file(), tracks, recording.timeline());
  }

  /** A sensor's readings, if there are enough to have a spread. */
  Optional<Track> find(String sensor) {
    return Names.find(tracks.keySet(), sensor)
        .map(tracks::get)
        .filter(track -> track.readings() > 1);
  }
}
