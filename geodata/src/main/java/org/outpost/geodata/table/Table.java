package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;

/**
 * A {@link TableFile} held in memory. It is immutable. Rows count from 0, and columns are named
 * without regard to case or surrounding spaces.
 */
public record Table(TableFile file, List<Row> rows) {
  private static final long MAX_CELLS = 20_000_000;

  /** Reads a text file, or a workbook's first sheet that has content. */
  public static Table read(Path file) {
    return read(file, null, Selection.ALL);
  }

  /** The same for a named sheet. A text file ignores the name. */
  public static Table read(Path file, @Nullable String sheet, Selection selection) {
    return read(file, sheet, selection, table -> true);
  }

  /** The same, where a workbook's sheet is the first that suits unless one is named. */
  public static Table read(
      Path file, @Nullable String sheet, Selection selection, Predicate<TableFile> suits) {
    InputFiles.checkWhole(file);
    return InputFiles.inMemory(file, () -> load(TableFile.open(file, sheet, selection, suits)));
  }

  public Path path() {
    return file.path();
  }

  /** The trimmed column names. A column of row names is not among them. */
  public List<String> columns() {
    return file.columns().stream().map(Column::name).toList();
  }

  /** The number of rows, without the header, titles, comments and blank rows. */
  public int size() {
    return rows.size();
  }

  /** The column that matches the earliest of these names, as the file spells it. */
  public Optional<String> findColumn(String... names) {
    return file.findColumn(names).map(Column::name);
  }

  /** The trimmed cell. */
  public String text(int row, String column) {
    return rows.get(row).text(file.column(column));
  }

  /** The cell's finite number. Anything else, or a code such as -9999, is the user's error. */
  public double number(int row, String column, MissingCodes missing) {
    return rows.get(row).number(file.column(column), missing);
  }

  /** The row's place for messages: "file:line". */
  public String place(int row) {
    return rows.get(row).place();
  }

  private static Table load(TableFile file) {
    file.refuseRepeated(column -> true);
    checkSize(file);
    try (Stream<Row> all = file.rows()) {
      return new Table(file, all.toList());
    }
  }

  /** Counts first, so that the refusal takes no memory. */
  private static void checkSize(TableFile file) {
    long cells = 0;
    int columns = file.columns().size();
    try (Stream<Row> all = file.rows()) {
      for (Iterator<Row> rows = all.iterator(); rows.hasNext(); ) {
        cells += Math.max(columns, rows.next().width());
        if (cells > MAX_CELLS) {
          throw new InputException(
              file.path()
                  + ": the table is over the limit of 20 million cells. Keep the rows and columns"
                  + " that you need.");
        }
      }
    }
  }
}
