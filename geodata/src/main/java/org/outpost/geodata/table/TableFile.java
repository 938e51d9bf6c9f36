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
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;
import org.outpost.geodata.text.Sentinels;
import org.outpost.geodata.text.TextFiles;

/**
 * A table of any length, read row by row in constant memory: text separated by commas, semicolons
 * or tabs, or a sheet of an .xlsx workbook. It holds no file open, and can be read many times.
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
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_SIZE = 1_000_000;

  private final Path path;
  private final RowSource source;
  private final Dialect dialect;
  private final Header header;
  private final DecimalMarks marks;

  /** The columns that the user or the format has named. */
  private final Map<String, Column> named = new LinkedHashMap<>();

  private final List<Condition> conditions;
  private final List<Cells> sample;
  private final Map<Code, Boolean> sentinels = new ConcurrentHashMap<>();

  private record Code(Column column, double value) {}

  private TableFile(Path path, RowSource source, Selection selection, boolean headed) {
    List<Cells> top = top(source.all());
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
    List<Cells> first =
        dialect.tidy(top.stream().filter(row -> row.line() > names.line())).toList();
    this.marks = new DecimalMarks(source, first, this::body);
    int shift = source instanceof DelimitedText && Header.lacksRowNameCell(names, first) ? 1 : 0;
    this.header = Header.of(path, names, shift, filled(Header.unnamed(names, shift)));
    Set<String> all = header.columns().keySet();
    dialect.names().forEach((name, column) -> named.put(name, column(column)));
    selection
        .names(path, name -> findOwn(name).map(Column::name), all)
        .forEach(
            (name, column) ->
                named.put(
                    Names.key(name).equals("sensor") ? "id" : name, findOwn(column).orElseThrow()));
    this.conditions = selection.conditions(path, name -> findColumn(name).map(Column::name), all);
    this.sample = conditions.isEmpty() && !first.isEmpty() ? first : top(kept());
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
    return new TableFile(
        file,
        Archive.isWorkbook(file) ? Worksheet.open(file, sheet) : DelimitedText.open(file),
        selection,
        true);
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
    List<String> notes = new ArrayList<>();
    dialect.description().ifPresent(format -> notes.add("read as " + format));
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

  /** Doubts about the choice of sheet or the encoding. For text, this reads the whole file. */
  public List<String> doubts() {
    if (source instanceof Worksheet sheet) {
      return sheet.doubts();
    }
    return source instanceof DelimitedText
        ? TextFiles.encodingDoubt(path).stream().toList()
        : List.of();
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

  boolean isFirst(Cells row) {
    return !sample.isEmpty() && sample.get(0).line() == row.line();
  }

  /** A code may be a real value, so the first time that it turns up its column is searched. */
  boolean isSentinel(Column column, double value) {
    return Sentinels.isCode(value)
        && sentinels.computeIfAbsent(new Code(column, value), this::standsApart);
  }

  private boolean standsApart(Code code) {
    try (Stream<Row> rows = rows()) {
      return Sentinels.standsApart(
          code.value(),
          rows.map(row -> row.findNumber(code.column()))
              .filter(OptionalDouble::isPresent)
              .mapToDouble(OptionalDouble::getAsDouble));
    }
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

  private static List<Cells> top(Stream<Cells> source) {
    List<Cells> top = new ArrayList<>();
    long size = 0;
    try (Stream<Cells> all = source) {
      Iterator<Cells> rows = all.iterator();
      while (top.size() < SAMPLE_ROWS && (size < SAMPLE_SIZE || top.size() < 3) && rows.hasNext()) {
        Cells row = rows.next();
        top.add(row);
        size += row.size();
      }
    }
    return top;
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
