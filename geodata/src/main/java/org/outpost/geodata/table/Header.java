package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outpost.api.InputException;

/**
 * Where each column lies in the rows.
 *
 * @param columns the columns by name, in the file's order
 * @param repeated the heading of each column that has one of an earlier column, and so a number
 *     after its name
 * @param hasRowNames whether the first cell of each row is a name that R or pandas gave it
 * @param least the fewest cells that a row of text may have
 * @param most the most that it may fill
 */
record Header(
    Map<String, Column> columns,
    Map<Column, String> repeated,
    boolean hasRowNames,
    int least,
    int most) {
  /**
   * Reads the header.
   *
   * @param shift 1 if the header has no cell above the row names, else 0
   * @param filled those of the {@linkplain #unnamed unnamed} cell indexes that any row fills
   */
  static Header of(Cells names, int shift, BitSet filled) {
    Map<String, Column> columns = new LinkedHashMap<>();
    Map<Column, String> repeated = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    boolean hasRowNames = shift == 1 || filled.get(0);
    for (int index = hasRowNames ? 1 : 0; index < names.width() + shift; index++) {
      String name = filled.get(index) ? "column " + (index + 1) : names.get(index - shift);
      String own = name;
      while (columns.containsKey(own)) {
        own = "%s (%d)".formatted(name, 1 + uses.merge(name, 1, Integer::sum));
      }
      if (!name.isEmpty()) {
        columns.put(own, new Column(own, index));
      }
      if (!own.equals(name)) {
        repeated.put(new Column(own, index), name);
      }
    }
    return new Header(
        Collections.unmodifiableMap(columns),
        repeated,
        hasRowNames,
        names.usedWidth() + shift,
        names.width() + shift);
  }

  /** The cell indexes that have an empty header cell. */
  static int[] unnamed(Cells names, int shift) {
    return IntStream.range(0, names.width())
        .filter(i -> names.get(i).isEmpty())
        .map(i -> i + shift)
        .toArray();
  }

  /** R's write.table gives the row names, which are all different, no header cell. */
  static boolean lacksRowNameCell(Cells names, List<Cells> rows) {
    int width = names.width() + 1;
    return rows.stream().allMatch(row -> row.width() == width)
        && rows.stream().anyMatch(row -> row.usedWidth() == width)
        && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
  }

  void checkWidth(Path file, Cells row) {
    if (row.width() < least) {
      throw new InputException(
          ("%s:%s: the row has %s of the header's %s cells. Complete it, or put '# ' before a note;"
                  + " if the file is cut off, copy it again.")
              .formatted(file, row.line(), row.width(), least));
    }
    if (row.usedWidth() > most) {
      throw new InputException(
          ("%s:%s: the row has %s cells but the header has %s. Put quotes round any cell that"
                  + " holds the separator, and '# ' before any title.")
              .formatted(file, row.line(), row.usedWidth(), most));
    }
  }
}
