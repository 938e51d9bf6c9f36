package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;

/** Reads a table that has a column for each sensor (wide) or a row for each reading (long). */
public final class RecordingReader {
  private final TableFile table;
  private final ReadOptions options;
  private final ColumnRoles columns;

  /**
   * Opens the table and finds its columns.
   *
   * @throws InputException if it has no rows
   */
  public RecordingReader(Path file, ReadOptions options) {
    this.table = TableFile.open(file);
    if (table.firstRows().isEmpty()) {
      throw new InputException(file + ": there are no readings below the header.");
    }
    this.options = options;
    this.columns = new ColumnRoles(table, options);
  }

  /** Refuses a pattern of labels that matches no column. */
  public void requireLabels() {
    if (options.labels() != null && columns.labels().isEmpty()) {
      throw new InputException(
          "%s: --labels %s matches no column. Put quotes round the pattern. The columns are: %s."
              .formatted(
                  table.path(), Names.quote(options.labels()), Names.list(names(table.columns()))));
    }
  }

  /**
   * Reads every row.
   *
   * @param memory the bytes of heap
   */
  public Recording read(long memory) {
    Collected collected =
        new Collected(table.path(), columns.time(), MissingCodes.of(options.missing()), memory);
    List<String> warnings = new ArrayList<>();
    table.doubts().forEach(doubt -> warnings.add(table.path() + ": " + doubt));
    Optional<Column> sensorNames = columns.sensorNames();
    Consumer<Row> reader =
        sensorNames
            .map(names -> longRows(names, collected))
            .orElseGet(() -> wideRows(collected, warnings));
    try (Stream<Row> rows = table.rows()) {
      rows.forEach(reader);
    }
    return collected.finish(sensorNames.isEmpty(), warnings);
  }

  private Consumer<Row> longRows(Column sensorNames, Collected collected) {
    Column values = columns.values(sensorNames);
    List<Column> labels = columns.labels();
    if (columns.time().columns().isEmpty()) {
      throw new InputException(
          table.path()
              + ": a table with a row for each reading needs times. Name their column with"
              + " --time-column.");
    }
    if (labels.size() > 1) {
      throw new InputException(
          "%s: a table with a row for each reading has one label column, but --labels matches %s."
              .formatted(table.path(), Names.list(names(labels))));
    }
    // Typed names vary in case from row to row. The first spelling stands for all.
    Map<String, String> spellings = new HashMap<>();
    Map<String, Collected.Sensor> sensors = new HashMap<>();
    return line -> {
      if (line.text(sensorNames).isEmpty()) {
        throw line.fault(
            sensorNames, "the sensor's name is missing. Fill it in or remove the row.");
      }
      Collected.Sensor sensor =
          sensors.computeIfAbsent(
              line.text(sensorNames),
              name -> collected.sensor(spellings.computeIfAbsent(Names.key(name), key -> name)));
      int row = collected.row(line);
      collected.read(line, values, sensor, row);
      labels.forEach(label -> sensor.labels().read(line, label, row));
    };
  }

  private Consumer<Row> wideRows(Collected collected, List<String> warnings) {
    List<Column> readings = columns.readings();
    checkWide(readings, warnings);
    List<Collected.Sensor> sensors = names(readings).stream().map(collected::sensor).toList();
    Map<Column, Labels> labels = new LinkedHashMap<>();
    LabelColumns.pair(table.path(), columns.labels(), names(readings), options, warnings)
        .forEach((column, name) -> labels.put(column, collected.sensor(name).labels()));
    return line -> {
      int row = collected.row(line);
      for (int i = 0; i < sensors.size(); i++) {
        collected.read(line, readings.get(i), sensors.get(i), row);
      }
      labels.forEach((column, own) -> own.read(line, column, row));
    };
  }

  private void checkWide(List<Column> readings, List<String> warnings) {
    if (options.valueColumn() != null) {
      throw new InputException(
          table.path()
              + ": --value-column is for a table with a row for each reading. Also name the column"
              + " of sensors, with --sensor-column.");
    }
    if (readings.isEmpty()) {
      throw new InputException(
          "%s: no column holds readings. Give a column of times and one of numbers for each sensor, or the columns time, sensor and value. The columns are: %s."
              .formatted(table.path(), Names.list(names(table.columns()))));
    }
    if (columns.time().columns().isEmpty()) {
      warnings.add(
          table.path()
              + ": no column of times was found, so the rows are numbered. If there is one, name it"
              + " with --time-column.");
    }
    if (!columns.texts().isEmpty()) {
      warnings.add(
          "%s: these columns start with words, not readings, and are left out: %s. If a word marks a gap, name it with --missing; if the words name the sensors, give --sensor-column."
              .formatted(table.path(), Names.list(names(columns.texts()))));
    }
  }

  private static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }
}
