package org.outpost.run;

import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;
import org.outpost.result.Content;

/**
 * A table that a command reads, or that a result has. It is immutable.
 *
 * <p>One in memory is read just as a CSV file with the same cells would be, so it gives the same
 * results and the same messages.
 *
 * @since 0.3
 */
public final class Table {
  private final Path path;

  private Table(Path path) {
    this.path = path;
  }

  /**
   * A file in any format that the command takes, or a folder of such files. It is not opened yet.
   */
  public static Table file(Path path) {
    return new Table(path);
  }

  /**
   * A copy of some rows in memory.
   *
   * @param name what messages and results call it, such as {@code readings.csv}
   * @param rows a cell for each column: a number, a text, or a date or time of {@code java.time}.
   *     Null and NaN are gaps
   * @throws InputException if a row has another length than the header
   */
  public static Table of(
      String name, List<String> header, Iterable<? extends List<? extends @Nullable Object>> rows) {
    if (name.isBlank() || name.matches("(?s).*[/\\\\\\x00].*")) {
      throw new InputException(
          "a table's name is like a file's, with no folder; rename " + Names.quote(name));
    }
    return of(
        name.toLowerCase(Locale.ROOT).endsWith(".csv") ? name : name + ".csv",
        out -> {
          out.write(Csv.line(header, header.size()).getBytes(StandardCharsets.UTF_8));
          long line = 1;
          for (List<? extends @Nullable Object> row : rows) {
            line++;
            if (row.size() != header.size()) {
              throw new InputException(
                  "%s:%d: the row has %d cells, and the header has %d. Give null for a gap."
                      .formatted(name, line, row.size(), header.size()));
            }
            out.write(
                Csv.line(row.stream().map(Table::cell).toList(), header.size())
                    .getBytes(StandardCharsets.UTF_8));
          }
        });
  }

  static Table of(String name, Content content) {
    Path path = Jimfs.newFileSystem(com.google.common.jimfs.Configuration.unix()).getPath(name);
    try (OutputStream out = Files.newOutputStream(path)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Table(path);
  }

  /** The headings of its columns. */
  public List<String> columns() {
    return TableFile.open(path).columns().stream().map(Column::name).toList();
  }

  /** The cells of a column, with no text in an empty one. */
  public List<String> texts(String column) {
    TableFile table = TableFile.open(path);
    Column own = table.column(column);
    try (Stream<Row> rows = table.rows()) {
      return rows.map(row -> row.text(own)).toList();
    }
  }

  /**
   * The numbers in a column, with NaN for a gap.
   *
   * @throws InputException if a cell holds anything else
   */
  public double[] numbers(String column) {
    TableFile table = TableFile.open(path);
    Column own = table.column(column);
    MissingCodes none = MissingCodes.of(List.of("none"));
    try (Stream<Row> rows = table.rows()) {
      return rows.mapToDouble(row -> row.isMissing(own) ? Double.NaN : row.number(own, none))
          .toArray();
    }
  }

  @Override
  public String toString() {
    return path.toString();
  }

  Path path() {
    return path;
  }

  /** An infinite number stays a word, which its reader refuses with its place. */
  private static Object cell(@Nullable Object value) {
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      return Double.isNaN(number.doubleValue()) ? "" : value.toString();
    }
    if (value instanceof ZonedDateTime time) {
      return time.toOffsetDateTime();
    }
    return value == null ? "" : value;
  }
}
