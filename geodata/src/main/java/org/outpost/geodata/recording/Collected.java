package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** The readings of some files while they are read, by sensor and by row. */
final class Collected {
  /**
   * The share of the heap for one record's readings. The rest is for times and for the detector.
   */
  private static final double SHARE = 0.5;

  private final Path file;
  private final long memory;
  private final TimeIndex index = new TimeIndex();
  private final Spellings spellings = new Spellings();
  private final Map<Channel, Sensor> sensors = new LinkedHashMap<>();

  /** Typed names vary in case from row to row. The first spelling stands for all. */
  private final Map<String, String> sites = new HashMap<>();

  private long repeats;

  /** One sensor's readings and labels by row. It equals only itself. */
  static final class Sensor {
    private final Pages values = Pages.ofNumbers();
    private final BitSet rows = new BitSet();
    private final Labels labels = Labels.none();

    /** The rows in which it has a reading. */
    BitSet rows() {
      return rows;
    }

    Labels labels() {
      return labels;
    }
  }

  /** Takes the file to name in messages. */
  Collected(Path file, long memory) {
    this.file = file;
    this.memory = memory;
  }

  Sensor sensor(String site, String measure) {
    return sensors.computeIfAbsent(
        new Channel(sites.computeIfAbsent(Names.key(site), key -> site), measure),
        key -> new Sensor());
  }

  /** The row for the time of a file's line, which has this number among its rows. */
  int row(TimeColumn time, Row line, long number) {
    int known = index.size();
    int row = index.row(time.at(line, number));
    if (row == known) {
      spellings.set(row, time.text(line, number));
      requireRoom(row);
    }
    return row;
  }

  /** Takes in a reading, or NaN for none. */
  void set(Row line, Column column, Sensor sensor, int row, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    double earlier = sensor.values.number(row);
    if (earlier == value) {
      repeats++;
    } else if (!Double.isNaN(earlier)) {
      throw line.fault(
          column,
          "this sensor already has another reading, %s, at the time %s. Remove one; if the clocks went back, write the times in UTC or with their zone; if the table is long, give --sensor-column; if rows differ in kind, keep one with --where."
              .formatted(Decimals.format(earlier), Names.quote(spellings.get(row))));
    }
    sensor.values.setNumber(row, value);
    sensor.rows.set(row);
  }

  boolean isAscending() {
    return index.isAscending();
  }

  /**
   * Moves the readings to their slots, one sensor at a time so that no second copy is held.
   *
   * @param sited whether a column names the sites
   */
  Recording finish(TimeColumn time, boolean sited, List<String> notes, List<String> warnings) {
    if (repeats > 0) {
      warnings.add("%s: %d reading(s) stand twice, and count once.".formatted(file, repeats));
    }
    if (sited
        && sensors.keySet().stream().map(Channel::measure).distinct().count() > 1
        && sensors.values().stream().anyMatch(one -> !one.rows.isEmpty())) {
      // Not every site measures everything.
      sensors.values().removeIf(one -> one.rows.isEmpty());
    }
    BitSet joined =
        time.columns().isEmpty() ? new BitSet() : Rounds.joined(index, sensors.values());
    Timeline timeline = new Timeline(time, index, spellings, joined, sensors.size());
    if (!joined.isEmpty()) {
      notes.add(
          "%s: the sensors' clocks differ, so their %d times are compared in %d rounds, with one reading of each sensor at most."
              .formatted(file, index.size(), timeline.times()));
    }
    requireRoom(timeline.slots());
    Map<String, Track> tracks = new LinkedHashMap<>();
    Map<String, Channel> channels = new LinkedHashMap<>();
    Channel.names(List.copyOf(sensors.keySet()), sited)
        .forEach(
            (channel, name) -> {
              channels.put(name, channel);
              tracks.put(name, track(Objects.requireNonNull(sensors.remove(channel)), timeline));
            });
    return new Recording(file, timeline, tracks, channels, notes, warnings);
  }

  private static Track track(Sensor sensor, Timeline timeline) {
    double[] values = new double[timeline.slots()];
    Arrays.fill(values, Double.NaN);
    BitSet missing = new BitSet();
    missing.set(0, values.length);
    Labels labels = Labels.none();
    timeline.forEach(
        (slot, row) -> {
          if (sensor.rows.get(row)) {
            values[slot] = sensor.values.number(row);
            missing.clear(slot);
            labels.known().set(slot, sensor.labels.known().get(row));
            labels.anomalous().set(slot, sensor.labels.anomalous().get(row));
          }
        });
    return new Track(values, missing, labels, sensor.rows);
  }

  private void requireRoom(int times) {
    if ((double) Double.BYTES * times * sensors.size() > SHARE * (double) memory) {
      throw new InputException(
          "%s: %d sensors by %d or more times do not fit in Java's %d MB. Give it more with JAVA_OPTS=-Xmx%dm, or split the file. If each sensor has times of its own, round them to a common step."
              .formatted(file, sensors.size(), times, memory >> 20, 4 * (memory >> 20)));
    }
  }
}
