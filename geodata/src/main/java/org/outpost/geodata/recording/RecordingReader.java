package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;

/** Reads tables of readings, and joins them by time. */
public final class RecordingReader {

  private final List<ReadingsTable> sheets;
  private final ReadOptions options;

  /**
   * Opens the tables and finds their columns. A folder stands for the tables in it.
   *
   * @throws InputException if one has no rows
   */
  public RecordingReader(List<Path> files, ReadOptions options) {
    this(files, options, false);
  }

  /**
   * The same for readings whose faults are wanted, if so marked: an overflow's code is then one.
   */
  public RecordingReader(List<Path> files, ReadOptions options, boolean faulty) {
    this.options = options;
    this.sheets =
        files.stream()
            .flatMap(InputFiles::tables)
            .distinct()
            .map(file -> new ReadingsTable(file, options, faulty))
            .toList();
  }

  /**
   * Reads what an experiment names under a key, which then stands for the options in any advice.
   */
  public static Recording read(String key, Path file, ReadOptions options, boolean faulty) {
    try {
      return new RecordingReader(List.of(file), options, faulty)
          .read(Runtime.getRuntime().maxMemory());
    } catch (InputException e) {
      throw new InputException(
          Pattern.compile("--(date-order|time-column|sensor-column|value-column|where|columns)")
              .matcher(String.valueOf(e.getMessage()))
              .replaceAll(option -> key + "." + option.group(1).replace('-', '_')),
          e);
    }
  }

  /** Whether some table has a column of this name. */
  public boolean has(String column) {
    return sheets.stream().anyMatch(sheet -> sheet.table().findColumn(column).isPresent());
  }

  /**
   * A sentence for each column of readings that these files and some others have in different
   * units.
   */
  public List<String> mixedUnits(RecordingReader other) {
    List<ReadingsTable> all = Stream.concat(sheets.stream(), other.sheets.stream()).toList();
    List<TableFile> tables = all.stream().map(ReadingsTable::table).toList();
    return all.stream()
        .flatMap(sheet -> sheet.columns().readings().stream())
        .map(Column::name)
        .distinct()
        .flatMap(name -> Measures.mixedUnits(tables, name).stream())
        .toList();
  }

  /** Roughly the number of rows, for showing progress. */
  public long roughSize() {
    return sheets.stream().mapToLong(sheet -> sheet.table().roughSize()).sum();
  }

  /** Refuses a pattern of labels that matches no column. */
  public void requireLabels() {
    if (options.labels() != null
        && sheets.stream().allMatch(sheet -> sheet.columns().labels().isEmpty())) {
      TableFile table = sheets.get(0).table();
      throw new InputException(
          "%s: --labels %s matches no column. Put quotes round the pattern. The columns are: %s."
              .formatted(
                  table.path(),
                  Names.quote(options.labels()),
                  Names.list(table.columns().stream().map(Column::name).toList())));
    }
  }

  /**
   * Reads every row.
   *
   * @param memory the bytes of heap
   */
  public Recording read(long memory) {
    return read(memory, () -> {});
  }

  /** The same, with something to run for each row. */
  public Recording read(long memory, Runnable tick) {
    ReadingsTable first = sheets.get(0);
    boolean sited = sheets.stream().anyMatch(sheet -> sheet.columns().site().isPresent());
    if (sheets.size() == 1
        && !sited
        && first.table().isPlain()
        && options.selection().columns().containsKey("value")
        && first.table().named("value").isPresent()) {
      throw new InputException(
          first.table().path()
              + ": --value-column is for a table with a row for each reading. Also name the column"
              + " of sensors, with --sensor-column.");
    }
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Collected collected = new Collected(first.table().path(), memory);
    Map<ReadingsTable, String> sites = FileSites.of(sheets);
    for (ReadingsTable sheet : sheets) {
      compareTimes(first, sheet, warnings);
      String site = sheet.columns().site().isPresent() ? "" : sites.getOrDefault(sheet, "");
      sheet.read(site, collected, warnings, tick);
      List<String> clauses = new ArrayList<>(sheet.table().notes());
      if (!site.isEmpty()) {
        clauses.add("the site " + Names.quote(site));
      }
      clauses.addAll(sheet.notes());
      notes.add(sheet.table().path() + ": " + String.join("; ", clauses) + ".");
    }
    if (sheets.size() > 1 && !sited && sites.values().stream().allMatch(String::isEmpty)) {
      notes.add(
          "%s: the %d files are joined as downloads of one site."
              .formatted(first.table().path(), sheets.size()));
    }
    warnings.addAll(mixedUnits(this));
    if (sheets.size() == 1 && !sited && !collected.isAscending()) {
      warnings.add(
          first.table().path() + ": the rows are not in time order, and have been sorted.");
    }
    return collected.finish(first.columns().time(), sited, notes, warnings);
  }

  private static void compareTimes(
      ReadingsTable first, ReadingsTable other, List<String> warnings) {
    if (first.columns().time().isDated() != other.columns().time().isDated()) {
      throw new InputException(
          "%s: its times cannot be joined with those of %s, as only one has dates. Write them alike, or give --time-column."
              .formatted(other.table().path(), first.table().path()));
    }
    if (isZoned(first) != isZoned(other)) {
      warnings.add(
          "%s: of this file and %s only one gives a time zone, so the other's times are taken as UTC."
              .formatted(other.table().path(), first.table().path()));
    }
  }

  private static boolean isZoned(ReadingsTable sheet) {
    return sheet.columns().time().isZoned(TimeColumn.fullest(sheet.table().firstRows()));
  }
}
