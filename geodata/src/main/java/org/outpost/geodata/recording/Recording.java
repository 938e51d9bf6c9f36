package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A file of real readings.
 *
 * @param file where it was read from
 * @param timeline its times
 * @param tracks each sensor's readings, by name and in the file's order
 * @param warnings what the user should know
 */
public record Recording(
    Path file, Timeline timeline, Map<String, Track> tracks, List<String> warnings) {
  /** One of the {@link #tracks}. */
  public Track track(String sensor) {
    return Objects.requireNonNull(tracks.get(sensor), sensor);
  }
}
