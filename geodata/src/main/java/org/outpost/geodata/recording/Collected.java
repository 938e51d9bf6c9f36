package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** The readings of a file while it is read, by sensor and by row. */
final class Collected {
  /** The share of the heap for one file's readings. The rest is for times and for the detector. */
  private static final double SHARE = 0.5;

  private final Path file;
  private final MissingCodes codes;
  private final long memory;
  private final TimeColumn time;
  private final TimeIndex index = new TimeIndex();
  private final Spellings spellings = new Spellings();
  private final Map<String, Sensor> sensors = new LinkedHashMap<>();
  private long lines;
  private long repeats;

  /** One sensor's readings and labels by row. */
  record Sensor(Pages values, Labels labels) {}

  Collected(Path file, TimeColumn time, MissingCodes codes, long memory) {
    this.file = file;
    this.time = time;
    this.codes = codes;
    this.memory = memory;
  }

  Sensor sensor(String name) {
    return sensors.computeIfAbsent(name, key -> new Sensor(Pages.ofNumbers(), Labels.none()));
  }

  /** The row for the time of the file's next line. */
  int row(Row line) {
    int known = index.size();
    int row = index.row(time.at(line, ++lines));
    if (row == known) {
      spellings.set(row, time.text(line, lines));
      requireRoom(row);
    }
    return row;
  }

  void read(Row line, Column column, Sensor sensor, int row) {
    double value = line.reading(column, codes);
    if (Double.isNaN(value)) {
      return;
    }
    double earlier = sensor.values().number(row);
    if (earlier == value) {
      repeats++;
    } else if (!Double.isNaN(earlier)) {
      throw line.fault(
          column,
          "this sensor already has another reading, %s, at the time %s. Remove one; if the clocks went back, write the times in UTC or with their zone; if the table is long, give --sensor-column."
              .formatted(Decimals.format(earlier), Names.quote(spellings.get(row))));
    }
    sensor.values().setNumber(row, value);
  }

  /** Moves the readings to their slots, one sensor at a time so that no second copy is held. */
  Recording finish(boolean wide, List<String> earlierWarnings) {
    List<String> warnings = new ArrayList<>(earlierWarnings);
    if (repeats > 0) {
      warnings.add("%s: %d reading(s) stand twice, and count once.".formatted(file, repeats));
    }
    if (wide && !index.isAscending()) {
      warnings.add(file + ": the rows are not in time order, and have been sorted.");
    }
    Timeline timeline = new Timeline(time, index, spellings, sensors.size());
    requireRoom(timeline.slots());
    Map<String, Track> tracks = new LinkedHashMap<>();
    for (String name : List.copyOf(sensors.keySet())) {
      tracks.put(name, track(Objects.requireNonNull(sensors.remove(name)), timeline));
    }
    return new Recording(file, timeline, tracks, warnings);
  }

  private static Track track(Sensor sensor, Timeline timeline) {
    double[] values = new double[timeline.slots()];
    Arrays.fill(values, Double.NaN);
    BitSet missing = new BitSet();
    missing.set(0, values.length);
    Labels labels = Labels.none();
    timeline.forEach(
        (slot, row) -> {
          values[slot] = sensor.values().number(row);
          if (!Double.isNaN(values[slot])) {
            missing.clear(slot);
            labels.known().set(slot, sensor.labels().known().get(row));
            labels.anomalous().set(slot, sensor.labels().anomalous().get(row));
          }
        });
    return new Track(values, missing, labels);
  }

  private void requireRoom(int times) {
    if ((double) Double.BYTES * times * sensors.size() > SHARE * (double) memory) {
      throw new InputException(
          "%s: %d sensors by %d or more times do not fit in Java's %d MB. Give it more with JAVA_OPTS=-Xmx%dm, or split the file. If each sensor has times of its own, round them to a common step."
              .formatted(file, sensors.size(), times, memory >> 20, 4 * (memory >> 20)));
    }
  }
}
