package org.outpost.geodata.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.text.Decimals;

/** What marks a gap in a column, besides an empty cell, NA, N/A, #N/A, NULL and NaN. */
public final class MissingCodes {
  /** The user has named none, so a number that looks like a code, such as -9999, is refused. */
  public static final MissingCodes UNSTATED = of(List.of());

  /** What the key {@code missing} of a file means. */
  public static final String DOC =
      "Numbers or words that mark a missing value; with none, a code such as -9999 is real";

  private static final Set<String> USUAL = Set.of("NA", "N/A", "#N/A", "NULL", "NAN");

  private final List<String> words;
  private final double[] numbers;

  private MissingCodes(List<String> words) {
    this.words = words;
    this.numbers =
        words.stream()
            .flatMapToDouble(word -> Decimals.parse(word.replace(',', '.')).stream())
            .toArray();
  }

  /**
   * The codes given with {@code --missing} or the key {@code missing}: numbers, or words in any
   * case. Once there is one, be it just "none", all other numbers are real.
   */
  public static MissingCodes of(@Nullable List<String> codes) {
    return new MissingCodes(codes == null ? List.of() : codes.stream().map(String::strip).toList());
  }

  static boolean isUsual(String cell) {
    return cell.isEmpty() || (cell.length() <= 4 && USUAL.contains(cell.toUpperCase(Locale.ROOT)));
  }

  /** Whether the user has said what marks a gap, so that no number is in doubt. */
  public boolean isStated() {
    return !words.isEmpty();
  }

  /** Whether the user has named this attribute of a feature, a number or a text, as a gap. */
  public boolean names(Object value) {
    String text = value.toString().strip();
    return words.stream()
            .anyMatch(word -> !word.equalsIgnoreCase("none") && word.equalsIgnoreCase(text))
        || Decimals.parse(text).stream().anyMatch(this::covers);
  }

  /** Whether a cell is a gap. */
  public boolean covers(String cell) {
    return isUsual(cell) || words.stream().anyMatch(cell::equalsIgnoreCase);
  }

  /** Whether a number is a named code. */
  public boolean covers(double value) {
    for (double number : numbers) {
      if (number == value) {
        return true;
      }
    }
    return false;
  }

  /**
   * The same for one column: a code such as {@code temp=99} counts only in the column that it
   * names.
   */
  public static MissingCodes of(List<String> codes, TableFile table, Column column) {
    return of(
        codes.stream()
            .flatMap(
                code -> {
                  int sign = code.lastIndexOf('=');
                  Optional<Column> named =
                      sign > 0 ? table.findColumn(code.substring(0, sign)) : Optional.empty();
                  return named.isEmpty()
                      ? Stream.of(code)
                      : named.filter(column::equals).map(any -> code.substring(sign + 1)).stream();
                })
            .toList());
  }
}
