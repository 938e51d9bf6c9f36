package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.geodata.GeoDataException;
import org.outpost.geodata.text.Names;

/**
 * Where each column lies in the rows.
 *
 * @param indexes each column's cell index, in the file's order
 * @param hasRowNames whether the first cell of each row is a name that R or pandas gave it
 */
record Header(Map<String, Integer> indexes, boolean hasRowNames) {

  static Header of(Path file, Row header, List<Row> rows) {
    int shift = lacksRowNameCell(header, rows) ? 1 : 0;
    for (Row row : rows) {
      checkWidth(file, row, header.usedWidth() + shift, header.width() + shift);
    }
    Map<String, Integer> indexes = new LinkedHashMap<>();
    boolean hasRowNames = shift == 1;
    for (int i = 0; i < header.width(); i++) {
      int index = i + shift;
      String name = header.cell(i);
      if (name.isEmpty()) {
        if (rows.stream().allMatch(row -> row.cell(index).isEmpty())) {
          continue;
        }
        if (index == 0) {
          hasRowNames = true;
          continue;
        }
        name = "column " + (index + 1);
      }
      if (indexes.put(name, index) != null) {
        throw new GeoDataException(
            "%s:%s: two columns are named %s. Rename or remove one."
                .formatted(file, header.line(), Names.quote(name)));
      }
    }
    return new Header(Collections.unmodifiableMap(indexes), hasRowNames);
  }

  /** R's write.table gives the row names, which are all different, no header cell. */
  private static boolean lacksRowNameCell(Row header, List<Row> rows) {
    int width = header.width() + 1;
    return rows.stream().allMatch(row -> row.width() == width)
        && rows.stream().anyMatch(row -> row.usedWidth() == width)
        && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
  }

  private static void checkWidth(Path file, Row row, int least, int most) {
    if (row.width() < least) {
      throw new GeoDataException(
          ("%s:%s: the row has %s of the header's %s cells. Complete it; if the file is cut off,"
                  + " copy it again.")
              .formatted(file, row.line(), row.width(), least));
    }
    if (row.usedWidth() > most) {
      throw new GeoDataException(
          ("%s:%s: the row has %s cells but the header has %s. Start the file with the column"
                  + " names, and put quotes round any cell that holds the separator.")
              .formatted(file, row.line(), row.usedWidth(), most));
    }
  }
}
