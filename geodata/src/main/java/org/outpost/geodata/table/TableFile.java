package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;
import org.outpost.geodata.text.OtherFormats;
import org.outpost.geodata.text.TextFiles;

/**
 * A table of any length, read row by row in constant memory: text with a separator or with spaces
 * between its cells, or a sheet of an .xlsx workbook. It holds no file open, and can be read many
 * times.
 *
 * <pre>{@code
 * TableFile table = TableFile.open(file);
 * Timestamps times = new Timestamps(table, null, table.column("time"));
 * Column level = table.column("level");
 * try (Stream<Row> rows = table.rows()) {
 *   rows.forEach(row -> add(times.at(row), row.reading(level, MissingCodes.UNSTATED)));
 * }
 * }</pre>
 */
public final class TableFile {

  private final Path path;
  private final RowSource source;
  private final Dialect dialect;
  private final Header header;
  private final DecimalMarks marks;

  /** The columns that the user or the format has named. */
  private final Map<String, Column> named = new LinkedHashMap<>();

  private final List<Condition> conditions;
  private final List<Cells> sample;
  private final SuspectCodes codes = new SuspectCodes(this);

  private TableFile(Path path, RowSource source, Selection selection, boolean headed) {
    List<Cells> top = RowSource.first(source.all(), RowSource.SAMPLE_ROWS);
    if (top.isEmpty()) {
      throw new InputException(
          path + ": the file has no header. Put the column names on a line that has no '#'.");
    }
    this.path = path;
    this.source = source;
    this.dialect =
        headed
            ? Dialect.of(path, source, top)
            : new Dialect.Plain(
                new Cells(0, top.get(0).map((index, cell) -> Integer.toString(index + 1)).texts()));
    Cells names = dialect.header();
    List<Cells> first = RowSource.first(body(), RowSource.SAMPLE_ROWS);
    this.marks = new DecimalMarks(source, first, this::body);
    int shift = source instanceof DelimitedText && Header.lacksRowNameCell(names, first) ? 1 : 0;
    this.header = Header.of(names, shift, filled(Header.unnamed(names, shift)));
    Set<String> all = header.columns().keySet();
    dialect.names().forEach((name, column) -> named.put(name, column(column)));
    selection
        .names(path, name -> findOwn(name).map(Column::name), all)
        .forEach(
            (name, column) ->
                named.put(
                    Names.key(name).equals("sensor") ? "id" : name, findOwn(column).orElseThrow()));
    this.conditions =
        selection.conditions(
            path,
            name -> findColumn(name).map(Column::name),
            all,
            name -> dateOrder(column(name)).or(dialect::order));
    this.sample =
        conditions.isEmpty() && !first.isEmpty()
            ? first
            : RowSource.first(kept(), RowSource.SAMPLE_ROWS);
    if (sample.isEmpty() && !conditions.isEmpty()) {
      throw Condition.keepsNothing(
          conditions, name -> first.stream().map(row -> row.get(column(name).index())));
    }
  }

  /** Finds the header of a text file, or of a workbook's first sheet that has content. */
  public static TableFile open(Path file) {
    return open(file, null, Selection.ALL);
  }

  /** The same for a named sheet, and some of its rows. A text file ignores the name. */
  public static TableFile open(Path file, @Nullable String sheet, Selection selection) {
    return open(file, sheet, selection, table -> true);
  }

  /**
   * The same, where a workbook's sheet is the first that suits unless one is named. If none does,
   * it is the first.
   */
  public static TableFile open(
      Path file, @Nullable String sheet, Selection selection, Predicate<TableFile> suits) {
    return open(file, sheet, selection, suits, false);
  }

  /**
   * The same for readings, where a sheet gives way to one with ten times its rows, as it may be of
   * calibrations.
   */
  public static TableFile open(
      Path file,
      @Nullable String sheet,
      Selection selection,
      Predicate<TableFile> suits,
      boolean longer) {
    OtherFormats.refuse(file);
    if (!Archive.isWorkbook(file)) {
      return new TableFile(file, DelimitedText.open(file), selection, true);
    }
    List<Worksheet> sheets = Worksheet.open(file, sheet);
    List<TableFile> suited = new ArrayList<>();
    for (Worksheet one : sheets.size() > 1 ? sheets : List.<Worksheet>of()) {
      try {
        TableFile table = new TableFile(file, one, selection, true);
        if (!table.sample.isEmpty() && suits.test(table)) {
          suited.add(table);
        }
        if (!suited.isEmpty()
            && (10 * suited.get(0).sample.size() > RowSource.SAMPLE_ROWS || !longer)) {
          break;
        }
      } catch (InputException e) {
        // A sheet of notes lacks the columns that the user names. If all do, the first is refused
        // below.
      }
    }
    int most = suited.stream().mapToInt(table -> table.sample.size()).max().orElse(0);
    return suited.stream()
        .filter(table -> 10 * table.sample.size() > most)
        .findFirst()
        .orElseGet(() -> new TableFile(file, sheets.get(0), selection, true));
  }

  /** A text file that has no header. Its columns are named by their numbers, from 1. */
  public static TableFile openHeadless(Path file) {
    return new TableFile(file, DelimitedText.open(file), Selection.ALL, false);
  }

  /** Rows from a file that is no table, each with its place, to be read as a table's are. */
  public static TableFile of(
      Path file, List<String> names, List<List<String>> rows, List<String> places) {
    return new TableFile(file, new ListedRows(names, rows, places), Selection.ALL, true);
  }

  public Path path() {
    return path;
  }

  /** The columns in the file's order. A column of {@linkplain #rowNames row names} is not one. */
  public List<Column> columns() {
    return List.copyOf(header.columns().values());
  }

  /** The first column if it has no name, as R and pandas write their index or timestamps. */
  public Optional<Column> rowNames() {
    return header.hasRowNames() ? Optional.of(new Column("column 1", 0)) : Optional.empty();
  }

  /** The column that the user or the format has given one of these names, or else that has it. */
  public Optional<Column> findColumn(String... wanted) {
    return named(wanted)
        .or(
            () ->
                wanted.length == 1
                    ? findOwn(wanted[0])
                    : Names.find(header.columns().keySet(), wanted).map(header.columns()::get));
  }

  /** The column that the user or the format has given one of these names. */
  public Optional<Column> named(String... wanted) {
    return Names.find(named.keySet(), wanted).map(named::get);
  }

  /** All such columns, by the names given. */
  public Map<String, Column> given() {
    return Collections.unmodifiableMap(named);
  }

  /** The column of this name; its absence is the user's error. */
  public Column column(String name) {
    return findColumn(name)
        .orElseThrow(() -> Names.noColumn(path, name, header.columns().keySet()));
  }

  /** The columns of measurements, if the format tells them from the rest. */
  public Optional<List<Column>> measures() {
    return dialect.measures().map(names -> names.stream().map(this::column).toList());
  }

  /** A column's unit, if the header gives one apart from its name. */
  public Optional<String> unit(Column column) {
    return Optional.of(dialect.unit(column.index())).filter(unit -> !unit.isEmpty());
  }

  /** The name of the station that the file's header gives, and whatever tells its logger. */
  public List<String> station() {
    return dialect.station();
  }

  /** Whether the file is in no logger's or agency's own format. */
  public boolean isPlain() {
    return dialect.description().isEmpty();
  }

  /** The kept rows, without comments and blank ones. The caller closes the stream. */
  public Stream<Row> rows() {
    return kept().map(this::row);
  }

  /** What to tell the user of the format and of the rows that were kept, in clauses. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(dialect.notes());
    if (!conditions.isEmpty()) {
      try (Stream<Cells> kept = kept();
          Stream<Cells> all = body()) {
        notes.add(Condition.note(conditions, kept.count(), all.count()));
      }
    }
    return notes;
  }

  /** Roughly the number of rows, for showing progress. */
  public long roughSize() {
    long size = sample.stream().mapToLong(Cells::size).sum();
    return Math.max(sample.size(), InputFiles.check(path) * sample.size() / Math.max(1, size));
  }

  /** The first rows, up to a thousand, which are already in memory. */
  public List<Row> firstRows() {
    return sample.stream().map(this::row).toList();
  }

  /**
   * Doubts about the sheet, the encoding, the rows and the numbers. For text, this reads the whole
   * file. Ask once the rows have been read.
   */
  public List<String> doubts() {
    return Stream.of(
            source instanceof Worksheet sheet
                ? sheet.doubts()
                : source instanceof DelimitedText
                    ? TextFiles.encodingDoubt(path).stream().toList()
                    : List.<String>of(),
            dialect.doubts(),
            marks.doubts())
        .flatMap(List::stream)
        .toList();
  }

  /** What to add to a refusal, where another sheet may have been meant. */
  public String otherSheets() {
    return source instanceof Worksheet sheet
        ? sheet.doubts().stream().map(doubt -> " Only " + doubt).collect(Collectors.joining())
        : "";
  }

  /**
   * A column's name as the file has it, without the number that tells it from others of that name.
   */
  public String heading(Column column) {
    return header.repeated().getOrDefault(column, column.name());
  }

  /**
   * The part of a time that the user says a column holds, or else the letters of its heading
   * without any unit.
   */
  String role(Column column) {
    return named.entrySet().stream()
        .filter(entry -> entry.getValue().equals(column))
        .map(entry -> Names.bare(entry.getKey()))
        .filter(TimeSearch.PARTS::contains)
        .findFirst()
        .orElseGet(() -> Names.bare(column.name()));
  }

  /** Refuses the table if some columns share a name, and pass a test. */
  public void refuseRepeated(Predicate<Column> test) {
    header
        .repeated()
        .forEach(
            (column, name) -> {
              if (test.test(column)) {
                throw new InputException(
                    "%s:%s: two columns are named %s. Rename or remove one."
                        .formatted(path, dialect.header().line(), Names.quote(name)));
              }
            });
  }

  private Optional<DateOrder> dateOrder(Column column) {
    try (Stream<Cells> rows = body()) {
      return rows.flatMap(
              row ->
                  DateText.parse(row.get(column.index())).flatMap(DateText::provenOrder).stream())
          .findFirst();
    }
  }

  /** The order that the rows which `where` leaves out may prove. */
  Optional<DateOrder> orderBeforeChoice(Column column) {
    return conditions.isEmpty() ? Optional.empty() : dateOrder(column);
  }

  Optional<DateOrder> usualOrder() {
    return dialect.order();
  }

  String place(Cells row) {
    return source.place(path, row);
  }

  DecimalMarks marks() {
    return marks;
  }

  /** The numbers in its columns that look like codes. */
  public SuspectCodes codes() {
    return codes;
  }

  private Row row(Cells cells) {
    // In a sheet each cell knows its column, so a short or long row shifts nothing.
    if (source instanceof DelimitedText) {
      header.checkWidth(path, cells);
    }
    return new Row(this, cells);
  }

  /**
   * A format's own heading may be longer or shorter than the user has it, as 69928_00065 and 00065.
   */
  private Optional<Column> findOwn(String name) {
    Set<String> all = header.columns().keySet();
    return Names.find(all, name)
        .or(
            () ->
                dialect
                    .measures()
                    .flatMap(measures -> Namesakes.find(measures, name))
                    .filter(found -> name.matches(".*[\\d,].*")))
        .map(header.columns()::get);
  }

  private Stream<Cells> body() {
    return dialect.tidy(source.below(dialect.header()));
  }

  private Stream<Cells> kept() {
    int[] indexes =
        conditions.stream().mapToInt(one -> findOwn(one.column()).orElseThrow().index()).toArray();
    return indexes.length == 0
        ? body()
        : body()
            .filter(
                row ->
                    IntStream.range(0, indexes.length)
                        .allMatch(i -> conditions.get(i).holds(row(row).cells().get(indexes[i]))));
  }

  /** Those of these cell indexes that any row fills. The search ends once all are found. */
  private BitSet filled(int[] indexes) {
    BitSet filled = new BitSet();
    if (indexes.length > 0) {
      try (Stream<Cells> all = body()) {
        Iterator<Cells> rows = all.iterator();
        while (filled.cardinality() < indexes.length && rows.hasNext()) {
          Cells row = rows.next();
          Arrays.stream(indexes)
              .takeWhile(i -> i < row.width())
              .filter(i -> !row.get(i).isEmpty())
              .forEach(filled::set);
        }
      }
    }
    return filled;
  }
}
