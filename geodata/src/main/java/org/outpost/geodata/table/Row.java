package org.outpost.geodata.table;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Sentinels;

/** One row of a {@link TableFile}. It is immutable, and may be kept. */
public record Row(TableFile table, Cells cells) {
  /** A station's code, such as 007, which would lose zeros or digits as a number. */
  private static final Pattern PADDED = Pattern.compile("0\\d++|\\d{16,}+");

  private static final Pattern LIMIT =
      Pattern.compile(".=?\\s*+([-+−]?[\\d.,]++(?:[eE][+-]?\\d++)?)");

  /** The trimmed cell. A workbook's dates come as "2024-01-31 13:30:00". */
  public String text(Column column) {
    return cells.get(column.index());
  }

  /** Whether the cell is empty, NA, N/A, #N/A, NULL or NaN, in any case. */
  public boolean isMissing(Column column) {
    return MissingCodes.isUsual(text(column));
  }

  /** The cell's number, if it holds one that is finite and unambiguous. It may be a sentinel. */
  public OptionalDouble findNumber(Column column) {
    return table.marks().parse(text(column));
  }

  /** The cell's finite number. Anything else, or a sentinel such as -9999, is the user's error. */
  public double number(Column column) {
    return number(column, MissingCodes.UNSTATED);
  }

  /**
   * Refuses a number that could be a thousand times as large, where nothing but the rule of thumb
   * says that its point is a decimal one.
   */
  public void requireCertain(Column column) {
    if (table.marks().isDoubtful(text(column))) {
      throw fault(column, ambiguous(text(column)));
    }
  }

  private static String ambiguous(String cell) {
    return Names.quote(cell)
        + " may have a decimal mark or a thousands separator. Save the table with decimal points,"
        + " commas between its cells and no thousands separators.";
  }

  /** The same, with the user's word on which numbers are codes. */
  public double number(Column column, MissingCodes missing) {
    double value = findNumber(column).orElseThrow(() -> noNumber(column, ""));
    if (missing.covers(value)) {
      throw fault(column, absent(text(column)));
    }
    if (!missing.isStated() && table.codes().isCertain(column, value)) {
      throw fault(column, Sentinels.advice(value));
    }
    return value;
  }

  /**
   * The cell's number if it is an ordinary reading, as nearly all are; NaN if {@link #reading} or
   * {@link #limit} must look closer.
   */
  public double ordinary(Column column, MissingCodes missing) {
    double value = table.marks().simple(text(column));
    return Sentinels.mayBeCode(value) || missing.covers(value) ? Double.NaN : value;
  }

  /** The cell's finite number, or NaN for a gap. Its errors name the option {@code --missing}. */
  public double reading(Column column, MissingCodes missing) {
    return reading(column, missing, code -> false);
  }

  /** The same, where some codes pass as readings. */
  public double reading(Column column, MissingCodes missing, DoublePredicate passes) {
    OptionalDouble number = findNumber(column);
    if (number.isEmpty()) {
      if (missing.covers(text(column))) {
        return Double.NaN;
      }
      throw noNumber(
          column,
          " Write a value below a detection limit like <0.5. If it marks a gap, name it with"
              + " --missing.");
    }
    double value = number.getAsDouble();
    if (!missing.isStated() && table.codes().isCertain(column, value) && !passes.test(value)) {
      throw fault(column, table.codes().advice(column, value));
    }
    return missing.covers(value) ? Double.NaN : value;
  }

  /** The limit in a cell such as {@code <0.5} or {@code >200}, which stands in place of a value. */
  public OptionalDouble limit(Column column) {
    String text = text(column);
    Matcher limit =
        text.isEmpty() || "<>≤≥".indexOf(text.charAt(0)) < 0 ? null : LIMIT.matcher(text);
    if (limit == null || !limit.matches()) {
      return OptionalDouble.empty();
    }
    String number = limit.group(1);
    OptionalDouble plain = table.marks().parse(number);
    // No other cell need show the decimal mark, so a point is taken for one and a comma groups
    // thousands.
    return plain.isPresent() ? plain : Decimals.parse(number.replace(",", ""));
  }

  /**
   * A cell that is not missing, as a Double; or as text if it is an id, a padded code or no number.
   */
  public Object value(Column column) {
    String text = text(column);
    if (column.name().equalsIgnoreCase("id") || PADDED.matcher(text).matches()) {
      return text;
    }
    OptionalDouble number = findNumber(column);
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    // An ambiguous "1.234" is refused here: kept as text, it would later be read as a decimal.
    return Decimals.parse(text).isPresent() ? number(column) : text;
  }

  /** The row's place for messages: "file:line". */
  public String place() {
    return table.place(cells);
  }

  /** The error for a cell: its place, then these words. */
  public InputException fault(Column column, String words) {
    return new InputException(place() + ", column " + Names.quote(column.name()) + ": " + words);
  }

  int width() {
    return cells.width();
  }

  private static String absent(String cell) {
    return "the value is missing (%s). Fill it in or remove the row."
        .formatted(cell.isEmpty() ? "empty" : cell);
  }

  private InputException noNumber(Column column, String hint) {
    String cell = text(column);
    String words;
    if (isMissing(column)) {
      words = absent(cell);
    } else if (table.marks().isAmbiguous(cell)) {
      words = ambiguous(cell);
    } else if (cell.startsWith("=")) {
      words =
          Names.quote(cell)
              + " is a formula with no result. Open the file in a spreadsheet program and save it"
              + " again.";
    } else {
      words =
          Names.quote(cell)
              + " is not a finite number. Write it like -1234.5, with no unit or thousands"
              + " separator."
              + hint;
    }
    return fault(column, words);
  }

  /** The warning about so many rows that lack something, of which the first has this place. */
  public static String leftOut(String first, String lacking, long rows) {
    return "%s: this row has no %s, and is left out%s."
        .formatted(first, lacking, rows == 1 ? "" : ", with " + (rows - 1) + " more like it");
  }
}
