package org.outpost.geodata.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.text.Decimals;

/** Writes tables as CSV (RFC 4180, with LF line ends). */
public final class Csv {
  /** What spreadsheets run as a formula, after OWASP's page on CSV injection. */
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\t\r]|\\s*+[=+@-])");

  /** Includes the other separators and comments, so that no reader takes them for structure. */
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]|^[#` ]| $");

  private Csv() {}

  /**
   * Formats a table. Doubles read back exactly, null is an empty cell, and text that a spreadsheet
   * would run as a formula gets an apostrophe in front.
   */
  public static String format(List<String> header, List<? extends List<?>> rows) {
    StringBuilder out = new StringBuilder(line(header, header.size()));
    rows.forEach(row -> out.append(line(row, header.size())));
    return out.toString();
  }

  /**
   * Rows by their columns' names, which stand in the order of their first use, but for those that
   * are to be last.
   */
  public static String format(List<Map<String, Object>> rows, String... last) {
    List<String> header =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .distinct()
            .sorted(Comparator.comparing(List.of(last)::contains))
            .toList();
    return format(
        header, rows.stream().map(row -> header.stream().map(row::get).toList()).toList());
  }

  /** One row of {@link #format}, for a table that is too long to hold. */
  public static String line(List<?> cells, int width) {
    if (cells.size() != width) {
      throw new IllegalArgumentException(
          "A row has " + cells.size() + " cells but the header has " + width);
    }
    StringJoiner line = new StringJoiner(",", "", "\n");
    cells.forEach(value -> line.add(cell(value)));
    return line.toString();
  }

  /** One cell, quoted and guarded as it needs to be. */
  public static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double number) {
      return Decimals.format(number);
    }
    String text = value.toString();
    if (value instanceof Number || value instanceof Boolean) {
      return text;
    }
    if (isPlain(text)) {
      return text;
    }
    if (FORMULA.matcher(text).lookingAt() && Decimals.parse(text).isEmpty()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** Undoes the apostrophe of {@link #cell}. */
  static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /**
   * A quick look that passes the usual spellings of a time, which a long table has in every row.
   */
  private static boolean isPlain(String text) {
    boolean plain = !text.isEmpty() && Character.isDigit(text.charAt(0)) && !text.endsWith(" ");
    for (int i = 1; plain && i < text.length(); i++) {
      char c = text.charAt(i);
      plain = (c >= '-' && c <= ':') || c == ' ' || c == 'T';
    }
    return plain;
  }
}
