package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/**
 * What {@code where} asks of one column. A cell passes if it equals one of the plain values, where
 * there are any, and meets every comparison. Text matches in any case, and * stands for any text.
 */
public final class Condition {
  private static final Pattern FORM = Pattern.compile("(?s)\\s*(!=|<=|>=|<|>|==?)?\\s*(.*?)\\s*");

  private final Path file;
  private final String column;
  private final Optional<DateOrder> order;
  private final List<String> words = new ArrayList<>();
  private final List<Predicate<String>> anyOf = new ArrayList<>();
  private final List<Predicate<String>> allOf = new ArrayList<>();

  Condition(Path file, String column, List<String> texts, Supplier<Optional<DateOrder>> dates) {
    this.file = file;
    this.column = column;
    this.order =
        texts.stream()
                .map(text -> text.replaceFirst("^[\\s!<=>]*+", "").strip())
                .anyMatch(value -> number(value).isEmpty() && TimeColumn.isDate(value))
            ? dates.get()
            : Optional.empty();
    for (String text : texts) {
      Matcher parts = FORM.matcher(text);
      String sign = parts.matches() && parts.group(1) != null ? parts.group(1) : "=";
      String value = parts.group(2);
      words.add(sign + " " + Names.quote(value));
      switch (sign) {
        case "=", "==" -> anyOf.add(equal(value));
        case "!=" -> allOf.add(equal(value).negate());
        default -> allOf.add(compared(sign, value));
      }
    }
  }

  /** The column as the file spells it. */
  public String column() {
    return column;
  }

  /** Whether a row with this cell is kept. */
  public boolean holds(String cell) {
    return (anyOf.isEmpty() || anyOf.stream().anyMatch(test -> test.test(cell)))
        && allOf.stream().allMatch(test -> test.test(cell));
  }

  /** The refusal where no row is kept, given some cells of each column. */
  public static InputException keepsNothing(
      List<Condition> conditions, Function<String, Stream<String>> cells) {
    return new InputException(
        "%s: no row has %s. Change `where`.%s"
            .formatted(
                conditions.get(0).file,
                words(conditions),
                conditions.stream()
                    .map(
                        one ->
                            " The column %s has: %s."
                                .formatted(
                                    Names.quote(one.column),
                                    Names.first(
                                        10,
                                        cells.apply(one.column).distinct().toList(),
                                        Names::quote)))
                    .collect(Collectors.joining())));
  }

  /** What to tell the user of the rows that were kept. */
  public static String note(List<Condition> conditions, long kept, long all) {
    return "kept the %d of %d rows that have %s".formatted(kept, all, words(conditions));
  }

  private static String words(List<Condition> conditions) {
    return conditions.stream()
        .map(one -> Names.quote(one.column) + " " + String.join(", ", one.words))
        .collect(Collectors.joining(" and "));
  }

  private Predicate<String> equal(String value) {
    OptionalDouble day =
        number(value).isEmpty() && (order.isPresent() || value.matches("\\d{4}-\\d\\d-.*"))
            ? date(value, true)
            : OptionalDouble.empty();
    OptionalDouble number = number(value);
    Pattern pattern = Names.glob(Names.key(value));
    return cell ->
        pattern.matcher(Names.key(cell)).matches()
            || (number.isPresent() && number(cell).equals(number))
            || (day.isPresent()
                && date(cell, true).stream()
                    .map(
                        own ->
                            value.contains(":")
                                ? own
                                : own - (own % DateText.DAY + DateText.DAY) % DateText.DAY)
                    .anyMatch(own -> own == day.getAsDouble()));
  }

  private Predicate<String> compared(String sign, String value) {
    boolean local = DateText.parse(value).filter(DateText::hasZone).isEmpty();
    Function<String, OptionalDouble> read =
        number(value).isPresent() ? Condition::number : cell -> date(cell, local);
    double limit =
        read.apply(value)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: `where` compares %s with %s. Give a number, or a date like 2024-01-31."
                            .formatted(file, Names.quote(column), Names.quote(value))));
    boolean compact = Timestamps.isCompactDate(value);
    return cell -> {
      // A day such as 20240303 may be held against hours such as 2024030300.
      double excess =
          compact
                  && cell.length() != value.length()
                  && (TimeColumn.isPackedTime(cell) || TimeColumn.looksLikeTime(cell))
              ? date(cell, true).orElse(Double.NaN) - date(value, true).orElseThrow()
              : read.apply(cell).orElse(Double.NaN) - limit;
      return (sign.startsWith("<") ? excess < 0 : excess > 0)
          || (sign.endsWith("=") && excess == 0);
    };
  }

  private static OptionalDouble number(String text) {
    return Decimals.parse(text.replace(',', '.'));
  }

  /** A date as seconds; if local, by the clock that the file writes. */
  private OptionalDouble date(String text, boolean local) {
    DateText date = DateText.parse(text).orElse(null);
    if (date == null) {
      return Timestamps.sinceEpoch(number(text).orElse(0));
    }
    if (date.needsOrder() && date.provenOrder().isEmpty() && order.isEmpty()) {
      throw new InputException(
          "%s: `where` cannot compare %s, which may have its day or its month first. Give --date-order dmy or --date-order mdy."
              .formatted(file, Names.quote(text)));
    }
    return date.epochSeconds(order.or(date::provenOrder).orElse(DateOrder.DMY)).stream()
        .map(seconds -> seconds + (local ? date.offset() : 0))
        .findFirst();
  }
}
