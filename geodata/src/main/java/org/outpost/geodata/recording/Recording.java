package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.outpost.geodata.text.Names;

/**
 * Real readings, from one file or several.
 *
 * @param file the first that they were read from
 * @param timeline their times
 * @param tracks each sensor's readings, by name and in the files' order
 * @param channels what each sensor measures, and where
 * @param notes how each file was read
 * @param warnings what the user should know
 */
public record Recording(
    Path file,
    Timeline timeline,
    Map<String, Track> tracks,
    Map<String, Channel> channels,
    List<String> notes,
    List<String> warnings) {
  /** One of the {@link #tracks}. */
  public Track track(String sensor) {
    return Objects.requireNonNull(tracks.get(sensor), sensor);
  }

  /** For each sensor of another recording that this one has too, its name here. */
  public Map<String, String> counterparts(Recording other) {
    Map<String, List<String>> own = Channel.essences(channels);
    Map<List<String>, List<String>> byEssence =
        tracks.keySet().stream().collect(Collectors.groupingBy(own::get));
    Map<String, String> pairs = new LinkedHashMap<>();
    other
        .tracks
        .keySet()
        .forEach(
            name -> Names.find(tracks.keySet(), name).ifPresent(found -> pairs.put(name, found)));
    if (pairs.isEmpty()) {
      Channel.essences(other.channels)
          .forEach(
              (name, essence) -> {
                List<String> alike = byEssence.getOrDefault(essence, List.of());
                if (alike.size() == 1) {
                  pairs.put(name, alike.get(0));
                }
              });
    }
    return pairs;
  }

  /** The name of each sensor's station, which is the sensor's own unless several stand together. */
  public Map<String, String> stations() {
    List<String> all = channels.values().stream().map(Channel::station).toList();
    boolean shared = !all.contains("") && Set.copyOf(all).size() < all.size();
    Map<String, String> stations = new LinkedHashMap<>();
    channels.forEach(
        (sensor, channel) -> stations.put(sensor, shared ? channel.station() : sensor));
    return stations;
  }

  /**
   * What each sensor measures, where that is known: from a usual word in its name, or else from its
   * column where several stations have such a column.
   */
  public Map<String, String> quantities() {
    Map<String, Long> uses =
        channels.values().stream()
            .collect(Collectors.groupingBy(Channel::quantity, Collectors.counting()));
    Map<String, String> quantities = new LinkedHashMap<>();
    channels.forEach(
        (sensor, channel) ->
            Quantities.of(channel.quantity())
                .or(() -> Quantities.of(sensor).filter(any -> uses.size() == 1))
                .or(
                    () ->
                        Optional.of(channel.quantity())
                            .filter(name -> uses.size() > 1 && uses.getOrDefault(name, 0L) > 1))
                .ifPresent(quantity -> quantities.put(sensor, quantity)));
    return quantities;
  }

  /** A copy of the first so many times, without their labels. */
  Recording first(int times) {
    Timeline early = timeline.first(times);
    Map<String, Track> own = new LinkedHashMap<>();
    tracks.forEach(
        (name, track) ->
            own.put(
                name,
                new Track(
                    Arrays.copyOf(track.values(), early.slots()),
                    track.missing().get(0, early.slots()),
                    Labels.none(),
                    track.rows())));
    return new Recording(file, early, own, channels, List.of(), List.of());
  }

  /** The readings of one quantity, named by their stations. */
  public Recording only(String quantity) {
    Map<String, Track> own = new LinkedHashMap<>();
    Map<String, Channel> named = new LinkedHashMap<>();
    channels.forEach(
        (sensor, channel) -> {
          if (channel.quantity().equals(quantity)) {
            own.put(channel.station(), track(sensor));
            named.put(channel.station(), channel);
          }
        });
    return new Recording(file, timeline, own, named, notes, warnings);
  }

  /**
   * Every name by which it may mean a station: those of its sensors, or of their stations where
   * each has several.
   */
  public Set<String> names() {
    return new LinkedHashSet<>(stations().values());
  }
}
