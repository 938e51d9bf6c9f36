package org.outpost.detection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** The technician's table of what to do with some readings, whatever the detector says. */
final class FieldLog {
  private static final Pattern ACTION =
      Pattern.compile("(?i)(keep|reject|offset|drift)\\b[\\s:=]*(.*)");

  private final List<Entry> entries;

  private enum Action {
    KEEP,
    REJECT,
    OFFSET,
    DRIFT
  }

  /** Its slots run from one up to another. It says that the sensor read too high by the size. */
  private record Entry(
      String sensor, int from, int to, double start, double end, Action action, double size) {}

  private FieldLog(List<Entry> entries) {
    this.entries = entries;
  }

  static FieldLog empty() {
    return new FieldLog(List.of());
  }

  /** Reads the rows that have an action. */
  static FieldLog read(
      Path file,
      List<String> sensors,
      Timeline timeline,
      List<String> notes,
      List<String> warnings) {
    TableFile table = TableFile.open(file);
    Column sensor = column(table, "sensor", "station", "site", "id");
    Column start = column(table, "start", "from");
    Column end = column(table, "end", "to");
    Column action = column(table, "action");
    List<Entry> entries = new ArrayList<>();
    try (Stream<Row> rows = table.rows()) {
      for (Row row : rows.filter(one -> !one.isMissing(action)).toList()) {
        Matcher words = ACTION.matcher(row.text(action));
        if (!words.matches()) {
          throw row.fault(
              action,
              Names.quote(row.text(action))
                  + " is no action. Write keep, reject, offset or drift, or leave it empty.");
        }
        Action what = Action.valueOf(words.group(1).toUpperCase(Locale.ROOT));
        double size =
            what == Action.OFFSET || what == Action.DRIFT
                ? size(table, row, action, words.group(2))
                : 0;
        double first = time(row, start, timeline, false);
        double last = time(row, end, timeline, true);
        if (last < first) {
          throw row.fault(
              end, "the end is before the start. Swap them, or check the order of day and month.");
        }
        int from = timeline.slotAt(first);
        int to = timeline.slotAfter(last);
        if (from >= to) {
          warnings.add(
              row.place()
                  + ": no reading is between this start and this end, so the row does nothing.");
        }
        for (String name : named(row, sensor, sensors)) {
          entries.add(new Entry(name, from, Math.max(from, to), first, last, what, size));
        }
      }
    }
    notes.add("%s: %d action(s) from the log.".formatted(file, entries.size()));
    return new FieldLog(entries);
  }

  /** A sensor's readings, less the offsets and drifts of the log. */
  Track adjusted(String sensor, Track track, Timeline timeline) {
    List<Entry> own =
        of(sensor).filter(entry -> entry.size() != 0 && entry.from() < entry.to()).toList();
    if (own.isEmpty()) {
      return track;
    }
    double[] values = track.values().clone();
    double[] times = timeline.timesBySlot();
    for (Entry entry : own) {
      double start = Double.isFinite(entry.start()) ? entry.start() : times[0];
      double end = Double.isFinite(entry.end()) ? entry.end() : times[times.length - 1];
      for (int slot = entry.from(); slot < entry.to(); slot++) {
        double share =
            entry.action() == Action.DRIFT && end > start
                ? Math.max(0, times[slot] - start) / (end - start)
                : 1;
        values[slot] -= track.missing().get(slot) ? 0 : share * entry.size();
      }
    }
    return new Track(values, track.missing(), track.labels(), track.rows());
  }

  BitSet kept(String sensor) {
    return slots(sensor, Action.KEEP, Action.REJECT);
  }

  BitSet rejected(String sensor) {
    return slots(sensor, Action.REJECT, Action.KEEP);
  }

  /** Of two rows that disagree, the later one holds. */
  private BitSet slots(String sensor, Action action, Action opposite) {
    BitSet slots = new BitSet(0);
    of(sensor)
        .filter(entry -> entry.action() == action || entry.action() == opposite)
        .forEach(entry -> slots.set(entry.from(), entry.to(), entry.action() == action));
    return slots;
  }

  private Stream<Entry> of(String sensor) {
    return entries.stream().filter(entry -> entry.sensor().equals(sensor));
  }

  private static Column column(TableFile table, String... names) {
    return table
        .findColumn(names)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: there is no column %s. A log has the columns sensor, start, end and action, and may have size and note."
                        .formatted(table.path(), Names.quote(names[0]))));
  }

  private static List<String> named(Row row, Column column, List<String> sensors) {
    String name = row.text(column);
    return Names.find(sensors, name)
        .map(List::of)
        .or(() -> Optional.of(sensors).filter(all -> name.equalsIgnoreCase("all")))
        .orElseThrow(
            () ->
                row.fault(
                    column,
                    "no sensor is named %s. Write all, or one of: %s."
                        .formatted(Names.quote(name), Names.list(sensors))));
  }

  /** An empty start or end leaves that side open. */
  private static double time(Row row, Column column, Timeline timeline, boolean end) {
    if (row.isMissing(column)) {
      return end ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return timeline
        .parse(row.text(column), end)
        .orElseThrow(
            () ->
                row.fault(
                    column,
                    "%s is not such a time as the readings have. Write it like %s."
                        .formatted(Names.quote(row.text(column)), timeline.first())));
  }

  private static double size(TableFile table, Row row, Column action, String beside) {
    Optional<Column> size =
        table.findColumn("size", "error").filter(column -> !row.isMissing(column));
    Optional<Column> correction =
        table.findColumn("correction", "adjustment").filter(column -> !row.isMissing(column));
    OptionalDouble number =
        beside.isEmpty() ? OptionalDouble.empty() : Decimals.parse(beside.replace(',', '.'));
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    if (!beside.isEmpty() || (size.isEmpty() && correction.isEmpty())) {
      throw row.fault(
          action,
          "this action needs a number. Give in a column 'size' how much too high the sensor read,"
              + " or in a column 'correction' what to add.");
    }
    return correction
        .map(column -> -row.number(column))
        .orElseGet(() -> row.number(size.orElseThrow()));
  }
}
