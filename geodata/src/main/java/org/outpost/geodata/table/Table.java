package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.outpost.geodata.GeoDataException;
import org.outpost.geodata.text.Names;

/**
 * An immutable table from a file separated by commas, semicolons or tabs. Rows count from 0, and
 * columns are named without regard to case or surrounding spaces.
 */
public final class Table {
  private static final Set<String> MISSING = Set.of("", "NA", "N/A", "#N/A", "NULL", "NAN");

  private final Path path;
  private final Header header;
  private final List<String> columns;
  private final List<Row> rows;
  private final DecimalMarks marks;

  private Table(Path path, DelimitedText text) {
    this.path = path;
    this.rows = text.rows().subList(1, text.rows().size());
    this.header = Header.of(path, text.rows().get(0), rows);
    this.columns = List.copyOf(header.indexes().keySet());
    this.marks = DecimalMarks.of(rows, text.separator());
  }

  /** Reads a table whose first line, after any comments, names the columns. */
  public static Table read(Path file) {
    return new Table(file, DelimitedText.read(file));
  }

  public Path path() {
    return path;
  }

  /** The trimmed column names. A column of {@linkplain #rowName row names} is not among them. */
  public List<String> columns() {
    return columns;
  }

  /** The number of rows, without the header, comments and blank rows. */
  public int size() {
    return rows.size();
  }

  /** The column that matches the earliest of these names, as the file spells it. */
  public Optional<String> findColumn(String... names) {
    return Names.find(columns, names);
  }

  /** The row's first cell, if that column has no name, as R and pandas write it. */
  public Optional<String> rowName(int row) {
    return header.hasRowNames() ? Optional.of(rows.get(row).cell(0)) : Optional.empty();
  }

  /** The trimmed cell. */
  public String text(int row, String column) {
    Integer index = header.indexes().get(column);
    return index != null
        ? rows.get(row).cell(index)
        : text(row, findColumn(column).orElseThrow(() -> noColumn(column)));
  }

  /** Whether the cell is empty, NA, N/A, #N/A, NULL or NaN, in any case. */
  public boolean isMissing(int row, String column) {
    return MISSING.contains(text(row, column).toUpperCase(Locale.ROOT));
  }

  /** The cell's number, if it holds one that is finite and unambiguous. */
  public OptionalDouble findNumber(int row, String column) {
    return marks.parse(text(row, column));
  }

  /** The cell's finite number; anything else is the user's error. */
  public double number(int row, String column) {
    return findNumber(row, column).orElseThrow(() -> noNumber(row, column));
  }

  /** The row's place for messages: "file:line". */
  public String place(int row) {
    return path + ":" + rows.get(row).line();
  }

  private GeoDataException noColumn(String column) {
    return new GeoDataException(
        "%s: there is no column %s. The columns are: %s."
            .formatted(path, Names.quote(column), Names.list(columns)));
  }

  private GeoDataException noNumber(int row, String column) {
    String cell = text(row, column);
    String fault;
    if (isMissing(row, column)) {
      fault =
          "the value is missing (%s). Fill it in or remove the row."
              .formatted(cell.isEmpty() ? "empty" : cell);
    } else if (marks.isAmbiguous(cell)) {
      fault =
          Names.quote(cell)
              + " may have a decimal mark or a thousands separator. Save the table with decimal"
              + " points and no thousands separators.";
    } else {
      fault =
          Names.quote(cell)
              + " is not a finite number. Write it like 1234.5, with no unit or thousands"
              + " separator.";
    }
    return new GeoDataException(place(row) + ", column " + Names.quote(column) + ": " + fault);
  }
}
