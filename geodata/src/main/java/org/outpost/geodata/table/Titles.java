package org.outpost.geodata.table;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the header below any titles, export details or group names. */
final class Titles {
  private static final int MAX_ROWS = 100;

  /** How numbers, dates and well-known text start. */
  private static final Pattern VALUE = Pattern.compile("[+−-]?[.,]?\\d|[A-Z ]++\\([( ]*+-?\\d");

  private Titles() {}

  /** The header's index: the fullest row of names above the first row of data. */
  static int header(List<Cells> rows) {
    int header = 0;
    for (int i = 1; i < Math.min(rows.size(), MAX_ROWS); i++) {
      List<String> cells = rows.get(i).filled();
      if (outranks(rows, i, rows.get(header).filled())) {
        header = i;
      } else if (hasValue(cells) && !isDetail(cells)) {
        break;
      }
    }
    return header;
  }

  static boolean hasValue(List<String> cells) {
    return cells.stream().anyMatch(Titles::isValue);
  }

  private static boolean outranks(List<Cells> rows, int index, List<String> best) {
    Cells row = rows.get(index);
    List<String> cells = row.filled();
    boolean dataFollow = index + 1 < rows.size() && hasValue(rows.get(index + 1).filled());
    if (hasValue(cells)) {
      // Gauges are often named by number.
      return best.size() == 1 && cells.size() > 2 && dataFollow && !isValue(cells.get(0));
    }
    boolean setApart = row.line() > rows.get(index - 1).line() + 1 || best.get(0).endsWith(":");
    return cells.size() > best.size()
        || (cells.size() == best.size() && setApart && dataFollow && !cells.equals(best));
  }

  /** A line such as "2024 survey" or "Exported:, 2024-01-31". */
  private static boolean isDetail(List<String> cells) {
    return cells.size() == 1
        ? cells.get(0).contains(" ")
        : cells.size() == 2 && !isValue(cells.get(0));
  }

  private static boolean isValue(String cell) {
    // Na is sodium.
    return VALUE.matcher(cell).lookingAt() || (MissingCodes.isUsual(cell) && !cell.equals("Na"));
  }
}
