package org.outpost.geodata.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;

/** Finds the empty cells of a table whose columns are lined up with spaces, from the row above. */
final class AlignedRows {
  private final Function<String, List<MatchResult>> words;

  /** The latest line that lacks no cell, and the number of its cells. */
  private String full = "";

  private int width;

  AlignedRows(Function<String, List<MatchResult>> words) {
    this.words = words;
  }

  /**
   * The next line's cells, with the empty ones if each of the others stands under one of the full
   * line.
   */
  List<String> cells(String line, List<String> written) {
    if (written.isEmpty()) {
      return written;
    }
    if (written.size() < width && Separators.isNumeric(line)) {
      List<MatchResult> columns = words.apply(full);
      List<MatchResult> own = words.apply(line);
      List<String> cells = new ArrayList<>();
      int used = 0;
      for (MatchResult column : columns) {
        if (used < own.size()
            && (own.get(used).start() == column.start() || own.get(used).end() == column.end())) {
          cells.add(written.get(used++));
        } else if (isSetApart(column)
            && (used == 0 || own.get(used - 1).end() < column.start())
            && (used == own.size() || own.get(used).start() > column.end())) {
          cells.add("");
        }
      }
      if (used == own.size() && cells.size() == width && !cells.get(0).isEmpty()) {
        return cells;
      }
    }
    full = line;
    width = written.size();
    return written;
  }

  /** Cells that are one space apart may line up by chance. */
  private boolean isSetApart(MatchResult column) {
    return full.startsWith("  ", column.start() - 2);
  }
}
