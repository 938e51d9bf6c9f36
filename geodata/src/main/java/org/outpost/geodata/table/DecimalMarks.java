package org.outpost.geodata.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.outpost.geodata.text.Decimals;

/**
 * Whether a table's points and commas are decimal marks. "1,234" and "1.234" could each be a whole
 * number with its thousands grouped, so the table's other numbers decide.
 */
record DecimalMarks(boolean point, boolean comma) {
  private static final Pattern GROUPED = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");

  static DecimalMarks of(List<Row> rows, char separator) {
    if (!uses(rows, ',', false)) {
      return new DecimalMarks(true, false);
    }
    boolean surePoint = uses(rows, '.', true);
    boolean comma = uses(rows, ',', true) || (separator == ';' && !surePoint);
    return new DecimalMarks(surePoint || !comma, comma);
  }

  /** The cell's number, unless it spells none or is ambiguous. */
  OptionalDouble parse(String cell) {
    return isAmbiguous(cell) ? OptionalDouble.empty() : Decimals.parse(cell.replace(',', '.'));
  }

  boolean isAmbiguous(String cell) {
    return !(cell.indexOf(',') >= 0 ? comma : point) && GROUPED.matcher(cell).matches();
  }

  private static boolean uses(List<Row> rows, char mark, boolean beyondDoubt) {
    for (Row row : rows) {
      for (String cell : row.cells()) {
        if (cell.indexOf(mark) >= 0
            && Decimals.parse(cell.replace(',', '.')).isPresent()
            && !(beyondDoubt && GROUPED.matcher(cell).matches())) {
          return true;
        }
      }
    }
    return false;
  }
}
