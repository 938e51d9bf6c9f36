package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Sentinels;

/** One table of readings: with a column for each sensor (wide), or rows for each site (long). */
final class ReadingsTable {
  private final TableFile table;
  private final ReadOptions options;
  private final ColumnRoles columns;
  private final MissingCodes codes;
  private final boolean faulty;
  private Optional<String> overflow = Optional.empty();
  private long lines;
  private long untimed;
  private String firstUntimed = "";
  private long limits;
  private boolean qartod;

  ReadingsTable(Path file, ReadOptions options, boolean faulty) {
    this.faulty = faulty;
    this.table = TableFile.open(file, null, options.selection());
    if (table.firstRows().isEmpty()) {
      throw new InputException(file + ": there are no readings below the header.");
    }
    this.options = options;
    this.columns = new ColumnRoles(table, options);
    this.codes = MissingCodes.of(options.missing());
  }

  TableFile table() {
    return table;
  }

  ColumnRoles columns() {
    return columns;
  }

  /**
   * Reads every row.
   *
   * @param own the site of a table that names none
   * @param tick is run for each row
   */
  void read(String own, Collected collected, List<String> warnings, Runnable tick) {
    table.doubts().forEach(doubt -> warnings.add(table.path() + ": " + doubt));
    check(warnings);
    List<Column> readings = columns.readings();
    List<String> names = readings.stream().map(columns::name).toList();
    Map<Column, Integer> labels = new LinkedHashMap<>();
    LabelColumns.pair(table.path(), columns.labels(), names, options, warnings)
        .forEach((column, name) -> labels.put(column, names.indexOf(name)));
    qartod = Labels.areQartod(table, columns.labels());
    Optional<Column> variable = columns.variable();
    Measures measures = new Measures(table, false);
    boolean watched = columns.site().isPresent() && readings.size() == 1;
    Map<List<String>, List<Collected.Sensor>> known = new HashMap<>();
    try (Stream<Row> rows = table.rows()) {
      rows.filter(this::isTimed)
          .forEach(
              line -> {
                tick.run();
                List<Collected.Sensor> sensors =
                    known.computeIfAbsent(
                        List.of(site(line, own), variable.map(line::text).orElse("")),
                        key ->
                            names.stream()
                                .map(
                                    name ->
                                        collected.sensor(
                                            key.get(0), variable.isPresent() ? key.get(1) : name))
                                .toList());
                if (watched && !line.isMissing(readings.get(0))) {
                  measures.check(line, sensors.get(0));
                }
                int row = collected.row(columns.time(), line, ++lines);
                for (int i = 0; i < sensors.size(); i++) {
                  collected.set(
                      line, readings.get(i), sensors.get(i), row, value(line, readings.get(i)));
                }
                labels.forEach(
                    (column, index) -> sensors.get(index).labels().read(line, column, row, qartod));
              });
    }
    finish(warnings);
  }

  /** How it was read, in clauses. */
  List<String> notes() {
    return Stream.concat(
            columns.notes().stream(),
            Stream.of("the labels as QARTOD codes, where 1 is sound").filter(words -> qartod))
        .toList();
  }

  private String site(Row line, String own) {
    Optional<Column> column = columns.site();
    if (column.isPresent() && line.text(column.get()).isEmpty()) {
      throw line.fault(column.get(), "the sensor's name is missing. Fill it in or remove the row.");
    }
    return column.isPresent() ? line.text(column.get()) : own;
  }

  private boolean isTimed(Row line) {
    boolean timed = columns.time().covers(line);
    if (!timed && untimed++ == 0) {
      firstUntimed = line.place();
    }
    return timed;
  }

  private double value(Row line, Column column) {
    if (line.isLimit(column)) {
      limits++;
      return Double.NaN;
    }
    if (!faulty || codes.isStated()) {
      return line.reading(column, codes);
    }
    double value = line.reading(column, codes, Sentinels::isOverflow);
    if (overflow.isEmpty() && line.isOverflow(column, value)) {
      overflow =
          Optional.ofNullable(
              line.fault(
                      column,
                      "%1$s looks like a logger's code, and is checked as a reading. Give --missing=%1$s to make it a gap."
                          .formatted(Decimals.format(value)))
                  .getMessage());
    }
    return value;
  }

  private void finish(List<String> warnings) {
    if (lines == 0) {
      throw new InputException(
          firstUntimed
              + ": the time is missing, here and in every row. Name the column of times with"
              + " --time-column.");
    }
    if (untimed > 0) {
      warnings.add(
          "%s: this row has no time, and is left out%s."
              .formatted(
                  firstUntimed, untimed == 1 ? "" : ", with " + (untimed - 1) + " more like it"));
    }
    overflow.ifPresent(warnings::add);
    if (limits > 0) {
      warnings.add(
          "%s: %d value(s) beyond a detection limit, such as <0.5, are taken as gaps."
              .formatted(table.path(), limits));
    }
  }

  private void check(List<String> warnings) {
    if (columns.readings().isEmpty()) {
      throw new InputException(
          "%s: no column holds readings. Give a column of times and one of numbers for each sensor, or the columns time, sensor and value. The columns are: %s."
              .formatted(
                  table.path(), Names.list(table.columns().stream().map(Column::name).toList())));
    }
    if (columns.time().columns().isEmpty()) {
      if (columns.site().isPresent()) {
        throw new InputException(
            table.path()
                + ": a table with a row for each reading needs times. Name their column with"
                + " --time-column.");
      }
      warnings.add(
          table.path()
              + ": no column of times was found, so the rows are numbered. If there is one, name it"
              + " with --time-column.");
    }
    List<String> words =
        columns.guessed().entrySet().stream()
            .filter(entry -> entry.getValue().equals(ColumnRoles.WORDS))
            .map(entry -> entry.getKey().name())
            .toList();
    List<Map.Entry<Column, String>> others =
        columns.guessed().entrySet().stream()
            .filter(entry -> !List.of("labels", ColumnRoles.WORDS).contains(entry.getValue()))
            .toList();
    if (!words.isEmpty() && columns.site().isEmpty()) {
      warnings.add(
          "%s: these columns start with words, not readings, and are left out: %s. If a word marks a gap, name it with --missing; if the words name the sensors, give --sensor-column."
              .formatted(table.path(), Names.list(words)));
    }
    if (!others.isEmpty() && table.isPlain()) {
      String first = others.get(0).getKey().name();
      warnings.add(
          "%s: these columns seem to hold no readings, and are left out: %s. If one does, name it, as in --columns %s."
              .formatted(
                  table.path(),
                  Names.first(
                      8,
                      others,
                      entry -> Names.quote(entry.getKey().name()) + " (" + entry.getValue() + ")"),
                  Names.quote(first + "=" + first)));
    }
  }
}
