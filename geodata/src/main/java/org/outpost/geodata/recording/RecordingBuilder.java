package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** Gathers readings by sensor and by time, and then lays them on a {@link Timeline}. */
final class RecordingBuilder {
  /**
   * The share of the heap for one record's readings. The rest is for times and for the detector.
   */
  private static final double SHARE = 0.5;

  private final Path file;
  private final long memory;
  private final @Nullable RepeatedTimes rule;
  private final TimeIndex index = new TimeIndex();
  private final TimeSpellings spellings = new TimeSpellings();
  private final Map<Channel, Sensor> sensors = new LinkedHashMap<>();

  /** The same, for a quick look-up: a table gives one object for each of its channels. */
  private final IdentityHashMap<Channel, Sensor> seen = new IdentityHashMap<>();

  /** The number of censored readings in each file. */
  private final Map<Path, Long> censored = new LinkedHashMap<>();

  private final Runnable tick;
  private Reading.@Nullable Line line;
  private int row;
  private long repeats;

  /** One sensor's readings and labels by row. It equals only itself. */
  static final class Sensor {
    private final SparseArray values = SparseArray.ofNumbers();
    private final BitSet rows = new BitSet();
    private final Labels labels = Labels.none();

    /** The rows that its lines have had, gaps included, and their latest time. */
    private final BitSet lines = new BitSet(0);

    private double latest = Double.NEGATIVE_INFINITY;

    /** The number of readings in each row that has a mean of several. */
    private final Map<Integer, Integer> counts = new HashMap<>();

    /** The rows in which it has a reading. */
    BitSet rows() {
      return rows;
    }
  }

  /** Takes the file to name in messages, and something to run for each row. */
  RecordingBuilder(Path file, @Nullable RepeatedTimes rule, long memory, Runnable tick) {
    this.rule = rule;
    this.tick = tick;
    this.file = file;
    this.memory = memory;
  }

  @SuppressWarnings("ReferenceEquality") // The readings of a row share one object.
  void add(Reading reading) {
    Sensor sensor = seen.get(reading.channel());
    if (sensor == null) {
      sensor = sensors.computeIfAbsent(reading.channel(), key -> new Sensor());
      seen.put(reading.channel(), sensor);
    }
    if (reading.line() != line) {
      begin(reading.line(), sensor);
    }
    if (reading.censoring() != Censoring.NONE) {
      censored.merge(reading.line().row().table().path(), 1L, Long::sum);
    } else if (!reading.isMissing()) {
      setValue(sensor, reading);
    }
    if (reading.label() != Label.NONE) {
      setLabel(sensor.labels, reading);
    }
  }

  private void begin(Reading.Line next, Sensor first) {
    tick.run();
    line = next;
    int known = index.size();
    row = index.row(next.time());
    if (rule == RepeatedTimes.KEEP) {
      if (first.lines.get(row)) {
        // It comes an instant after the latest, and so has the next slot.
        row = index.row(Math.nextUp(first.latest));
        repeats++;
      }
      first.lines.set(row);
      first.latest = Math.max(first.latest, index.time(row));
    }
    if (row == known) {
      spellings.set(row, next.spelling());
      requireRoom(row);
    }
  }

  private void setLabel(Labels labels, Reading reading) {
    boolean faulty = reading.label() == Label.FAULTY;
    if (labels.known().get(row) && labels.anomalous().get(row) != faulty) {
      if (rule == null) {
        throw reading.fault(
            "an earlier row gives this reading the other label. Remove one, or give"
                + " --repeated-times.");
      }
      faulty = rule == RepeatedTimes.MEAN || faulty != (rule == RepeatedTimes.FIRST);
    }
    labels.known().set(row);
    labels.anomalous().set(row, faulty);
  }

  private void setValue(Sensor sensor, Reading reading) {
    double value = reading.value();
    double earlier = sensor.values.number(row);
    if (!Double.isNaN(earlier)) {
      repeats++;
      if (rule == RepeatedTimes.FIRST) {
        value = earlier;
      } else if (rule == RepeatedTimes.MEAN) {
        value = earlier + (value - earlier) / (1 + sensor.counts.merge(row, 1, Integer::sum));
      } else if (rule != RepeatedTimes.LAST && value != earlier) {
        throw reading.fault(
            "this sensor already has another reading, %s, at the time %s. If the clocks went back, name their zone with --zone; if the table is long, give --sensor-column; if rows differ in kind, keep one with --where; else give --repeated-times keep, first, last or mean."
                .formatted(Decimals.format(earlier), Names.quote(spellings.get(row))));
      }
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
    seen.clear();
    censored.forEach(
        (path, count) ->
            warnings.add(
                "%s: %d value(s) beyond a detection limit, such as <0.5, are taken as gaps."
                    .formatted(path, count)));
    if (repeats > 0 && rule != null) {
      notes.add(
          "%s: a time is repeated %d time(s), and the rule for that is '%s'."
              .formatted(file, repeats, rule.name().toLowerCase(Locale.ROOT)));
    } else if (repeats > 0) {
      warnings.add("%s: %d reading(s) stand twice, and count once.".formatted(file, repeats));
    }
    if (sited
        && sensors.keySet().stream().map(Channel::quantity).distinct().count() > 1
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
            if (sensor.labels.known().get(row)) {
              labels.known().set(slot);
              labels.anomalous().set(slot, sensor.labels.anomalous().get(row));
            }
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
