package org.outpost.geodata.recording;

import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.text.Names;

/**
 * What someone says of one sensor's readings.
 *
 * @param known where there is a label
 * @param anomalous where it says that the reading is anomalous
 */
public record Labels(BitSet known, BitSet anomalous) {
  static Labels none() {
    return new Labels(new BitSet(0), new BitSet(0));
  }

  static Optional<Boolean> parse(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0", "1,0" -> Optional.of(true);
      case "false", "f", "no", "n", "0", "0.0", "0,0" -> Optional.of(false);
      default -> Optional.empty();
    };
  }

  /** Takes in one cell. An empty one leaves the reading without a label. */
  void read(Row row, Column column, int index) {
    if (row.isMissing(column)) {
      return;
    }
    String cell = row.text(column);
    boolean value =
        parse(cell)
            .or(
                () ->
                    row.findNumber(column).stream()
                        .filter(n -> n == 0 || n == 1)
                        .mapToObj(n -> n == 1)
                        .findFirst())
            .orElseThrow(
                () ->
                    row.fault(
                        column,
                        Names.quote(cell)
                            + " is no label. Write true or 1 for an anomaly, false or 0 for a"
                            + " normal reading, or nothing; or narrow the pattern of --labels."));
    if (known.get(index) && anomalous.get(index) != value) {
      throw row.fault(column, "an earlier row gives this reading the other label. Remove one.");
    }
    known.set(index);
    anomalous.set(index, value);
  }
}
