package org.outpost.geodata.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.text.Decimals;

/** Writes tables as CSV (RFC 4180, with LF line ends). */
public final class Csv {
  /** What spreadsheets run as a formula, after OWASP's page on CSV injection. */
  private static final Pattern FORMULA = Pattern.compile("[\t\r]|\\s*+[=+@-]");

  /** Includes the other separators and '#', so that no reader takes them for structure. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[# ]| $");

  private Csv() {}

  /**
   * Formats a table. Doubles read back exactly, null is an empty cell, and text that a spreadsheet
   * would run as a formula gets an apostrophe in front.
   */
  public static String format(List<String> header, List<? extends List<?>> rows) {
    StringBuilder out = new StringBuilder(line(header));
    for (List<?> row : rows) {
      if (row.size() != header.size()) {
        throw new IllegalArgumentException(
            "A row has " + row.size() + " cells but the header has " + header.size());
      }
      out.append(line(row));
    }
    return out.toString();
  }

  private static String line(List<?> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double number) {
      return Decimals.format(number);
    }
    String text = value.toString();
    if (!(value instanceof Number)
        && FORMULA.matcher(text).lookingAt()
        && Decimals.parse(text).isEmpty()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
