package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;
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
  private final Cells names;
  private final List<Cells> sample;
  private final Header header;
  private final DecimalMarks marks;
  private final Map<Code, Boolean> sentinels = new ConcurrentHashMap<>();

  private record Code(Column column, double value) {}

  private TableFile(Path path, RowSource source) {
    List<Cells> top = top(source);
    if (top.isEmpty()) {
      throw new InputException(
          path + ": the file has no header. Put the column names on a line that has no '#'.");
    }
    int at = source instanceof ListedRows ? 0 : Titles.header(top);
    this.path = path;
    this.source = source;
    this.names = top.get(at);
    this.sample = top.subList(at + 1, top.size());
    this.marks = new DecimalMarks(source, sample, () -> source.below(names));
    int shift = source instanceof DelimitedText && Header.lacksRowNameCell(names, sample) ? 1 : 0;
    this.header = Header.of(path, names, shift, filled(Header.unnamed(names, shift)));
  }

  /** Finds the header of a text file, or of a workbook's first sheet that has content. */
  public static TableFile open(Path file) {
    return open(file, null);
  }

  /** The same for a named sheet. A text file ignores the name. */
  public static TableFile open(Path file, @Nullable String sheet) {
    return new TableFile(
        file, Archive.isWorkbook(file) ? Worksheet.open(file, sheet) : DelimitedText.open(file));
  }

  /** Rows from a file that is no table, each with its place, to be read as a table's are. */
  public static TableFile of(
      Path file, List<String> names, List<List<String>> rows, List<String> places) {
    return new TableFile(file, new ListedRows(names, rows, places));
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

  /** The column that matches the earliest of these names, as {@link Names#find} matches. */
  public Optional<Column> findColumn(String... wanted) {
    return Names.find(header.columns().keySet(), wanted).map(header.columns()::get);
  }

  /** The column of this name; its absence is the user's error. */
  public Column column(String name) {
    return findColumn(name)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: there is no column %s. The columns are: %s."
                        .formatted(
                            path, Names.quote(name), Names.list(header.columns().keySet()))));
  }

  /** The rows below the header, without comments and blank rows. The caller closes the stream. */
  public Stream<Row> rows() {
    return source.below(names).map(this::row);
  }

  /** The first rows, up to a thousand, which are already in memory. */
  public List<Row> firstRows() {
    return sample.stream().map(this::row).toList();
  }

  /** Doubts about the choice of sheet or the encoding. For text, this reads the whole file. */
  public List<String> doubts() {
    return source instanceof Worksheet sheet
        ? sheet.doubts()
        : TextFiles.encodingDoubt(path).stream().toList();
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

  private static List<Cells> top(RowSource source) {
    List<Cells> top = new ArrayList<>();
    long size = 0;
    try (Stream<Cells> all = source.all()) {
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
      try (Stream<Cells> all = source.below(names)) {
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
