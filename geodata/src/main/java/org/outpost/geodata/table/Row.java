package org.outpost.geodata.table;

import java.util.List;

/** The trimmed cells of one row, and the line of the file on which it starts. */
record Row(int line, List<String> cells) {
  Row {
    cells = List.copyOf(cells);
  }

  int width() {
    return cells.size();
  }

  /** The cell, or an empty one past the end of the row. */
  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The width without the empty cells that spreadsheets leave at the end. */
  int usedWidth() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
