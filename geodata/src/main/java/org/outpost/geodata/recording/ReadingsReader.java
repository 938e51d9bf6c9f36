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
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;

/**
 * Reads tables of real readings, for every command. They come one by one from {@link #forEach}, or
 * joined by time from {@link #read}.
 */
public final class ReadingsReader {

  private final List<ReadingsTable> sheets = new ArrayList<>();
  private final ReadOptions options;
  private final ReadPlan plan;

  /** Finds the columns of some tables. */
  public ReadingsReader(List<TableFile> tables, ReadOptions options, ReadPlan plan) {
    this.options = options;
    this.plan = plan;
    Map<String, String> spellings = new HashMap<>();
    List<TimeColumn> times = TimeColumn.of(tables, plan.times(), options.dateOrder());
    tables.forEach(
        table ->
            sheets.add(
                new ReadingsTable(table, times.get(sheets.size()), options, plan, spellings)));
  }

  /** The same for some files. */
  public static ReadingsReader of(List<Path> files, ReadOptions options, ReadPlan plan) {
    return new ReadingsReader(open(files, options), options, plan);
  }

  /**
   * Opens files of readings. A folder stands for the tables in it.
   *
   * @throws InputException if one has no rows
   */
  public static List<TableFile> open(List<Path> files, ReadOptions options) {
    List<TableFile> tables = new ArrayList<>();
    for (Path file : files.stream().flatMap(InputFiles::tables).distinct().toList()) {
      TableFile table =
          TableFile.open(
              file,
              options.sheet(),
              options.selection().ordered(options.dateOrder()),
              ReadingsReader::isRecord,
              true);
      if (table.firstRows().isEmpty()) {
        throw new InputException(
            file + ": there are no readings below the header." + table.otherSheets());
      }
      tables.add(table);
    }
    return tables;
  }

  /** Whether a sheet has times, and numbers beside them. */
  private static boolean isRecord(TableFile table) {
    List<Column> times = TimeColumn.find(table);
    return !times.isEmpty()
        && table.firstRows().stream()
                .filter(
                    row ->
                        table.columns().stream()
                            .anyMatch(
                                column ->
                                    !times.contains(column) && row.findNumber(column).isPresent()))
                .limit(2)
                .count()
            > 1;
  }

  /**
   * Reads what an experiment names under a key, which then stands for the options in any advice.
   */
  public static Recording read(String key, Path file, ReadOptions options, ReadPlan plan) {
    try {
      return of(List.of(file), options, plan).read(Runtime.getRuntime().maxMemory(), () -> {});
    } catch (InputException e) {
      throw ReadOptions.asKeys(key + ".", e);
    }
  }

  public List<TableFile> tables() {
    return sheets.stream().map(ReadingsTable::table).toList();
  }

  /** The times of the first table. Those of the others are of the same kind. */
  public TimeColumn times() {
    return sheets.get(0).columns().time();
  }

  /**
   * A sentence for each column of readings that these files and some others have in different
   * units.
   */
  public List<String> mixedUnits(List<TableFile> others) {
    List<TableFile> tables = Stream.concat(tables().stream(), others.stream()).toList();
    return sheets.stream()
        .flatMap(sheet -> sheet.columns().readings().stream())
        .map(Column::name)
        .distinct()
        .flatMap(name -> QuantityCheck.mixedUnits(tables, name).stream())
        .toList();
  }

  /** For each table, what each of its columns is taken for. */
  public Map<TableFile, Map<Column, String>> roles() {
    Map<TableFile, Map<Column, String>> roles = new LinkedHashMap<>();
    sheets.forEach(sheet -> roles.put(sheet.table(), sheet.columns().roles()));
    return roles;
  }

  /** Roughly the number of rows, for showing progress. */
  public long roughSize() {
    return sheets.stream().mapToLong(sheet -> sheet.table().roughSize()).sum();
  }

  /**
   * Where any table of these or of the others has QARTOD codes, a label of 1 is a pass in all of
   * them.
   */
  public void shareLabelCodes(Optional<ReadingsReader> others) {
    List<ReadingsTable> all =
        Stream.concat(sheets.stream(), others.stream().flatMap(one -> one.sheets.stream()))
            .toList();
    if (all.size() > 1 && all.stream().anyMatch(ReadingsTable::hasQartodCodes)) {
      all.forEach(ReadingsTable::expectQartodCodes);
    }
  }

  /** Whether one column of labels stands for all the sensors of a station. */
  public boolean hasCommonLabels() {
    return sheets.stream().anyMatch(ReadingsTable::hasCommonLabels);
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
   * Hands over each reading, gaps included, in the files' order.
   *
   * @param notes takes a sentence on how each file was read
   * @param warnings takes what the user should know
   */
  public void forEach(Consumer<Reading> sink, List<String> notes, List<String> warnings) {
    Map<ReadingsTable, String> sites = FileSites.of(sheets, plan);
    boolean zones =
        sheets.stream()
                .flatMap(
                    sheet ->
                        isZoned(sheet) ? Stream.of("its rows' own") : sheet.headedZone().stream())
                .distinct()
                .count()
            > 1;
    for (ReadingsTable sheet : sheets) {
      compareTimes(sheets.get(0), sheet, warnings);
      String site = sheet.columns().site().isPresent() ? "" : sites.getOrDefault(sheet, "");
      sheet.read(site, zones, sink, warnings);
      List<String> clauses = new ArrayList<>(sheet.table().notes());
      if (!site.isEmpty() && !sheet.hasStationColumns()) {
        clauses.add("the site " + Names.quote(site));
      }
      clauses.addAll(sheet.notes());
      notes.add(sheet.table().path() + ": " + String.join("; ", clauses) + ".");
    }
    if (sheets.size() > 1
        && !isLong()
        && plan.quantity().isEmpty()
        && sites.values().stream().allMatch(String::isEmpty)) {
      notes.add(
          "%s: the %d files are joined as downloads of one site."
              .formatted(sheets.get(0).table().path(), sheets.size()));
    }
  }

  /**
   * Joins all readings by time.
   *
   * @param memory the bytes of heap
   * @param tick is run for each row
   */
  public Recording read(long memory, Runnable tick) {
    TableFile first = sheets.get(0).table();
    boolean alone = sheets.size() == 1 && !isLong();
    if (alone
        && first.isPlain()
        && options.selection().columns().containsKey("value")
        && first.named("value").isPresent()) {
      throw new InputException(
          first.path()
              + ": --value-column is for a table with a row for each reading. Also name the column"
              + " of sensors, with --sensor-column.");
    }
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    if (!plan.bare()) {
      sheets.forEach(sheet -> requireTimes(sheet, warnings));
    }
    RecordingBuilder builder = new RecordingBuilder(first.path(), options.repeats(), memory, tick);
    forEach(builder::add, notes, warnings);
    warnings.addAll(mixedUnits(List.of()));
    if (alone && !builder.isAscending()) {
      warnings.add(first.path() + ": the rows are not in time order, and have been sorted.");
    }
    return builder.finish(times(), isLong(), notes, warnings);
  }

  private boolean isLong() {
    return sheets.stream().anyMatch(sheet -> sheet.columns().site().isPresent());
  }

  private static void requireTimes(ReadingsTable sheet, List<String> warnings) {
    if (sheet.columns().time().columns().isEmpty() && !sheet.columns().readings().isEmpty()) {
      if (sheet.columns().site().isPresent()) {
        throw new InputException(
            sheet.table().path()
                + ": a table with a row for each reading needs times. Name their column with"
                + " --time-column.");
      }
      warnings.add(
          sheet.table().path()
              + ": no column of times was found, so the rows are numbered. If there is one, name it"
              + " with --time-column; or name its parts, as in --columns"
              + " year=A,month=B,day=C,hour=D.");
    }
  }

  private static void compareTimes(
      ReadingsTable first, ReadingsTable other, List<String> warnings) {
    if (first.columns().time().columns().isEmpty() != other.columns().time().columns().isEmpty()) {
      throw new InputException(
          "%s: of this file and %s only one has a column of times. Add one, or name it with --time-column."
              .formatted(other.table().path(), first.table().path()));
    }
    if (first.columns().time().isDated() != other.columns().time().isDated()) {
      throw new InputException(
          "%s: its times cannot be joined with those of %s, as only one has dates. Write them alike, or give --time-column."
              .formatted(other.table().path(), first.table().path()));
    }
    if (isZoned(first) != isZoned(other)
        && (isZoned(first) ? other : first).headedZone().isEmpty()) {
      warnings.add(
          "%s: of this file and %s only one gives a time zone, so the other's times are taken as UTC."
              .formatted(other.table().path(), first.table().path()));
    }
  }

  private static boolean isZoned(ReadingsTable sheet) {
    return sheet.columns().time().isZoned(TimeColumn.fullest(sheet.table().firstRows()));
  }
}
