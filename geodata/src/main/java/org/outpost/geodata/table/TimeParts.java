package org.outpost.geodata.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Spells as one text a time that lies in several columns: a date, or a year with a month and a day
 * or with a day of the year; and then a time of day, or its hour, minute and second.
 */
public final class TimeParts {
  static final List<String> DAY_OF_YEAR =
      List.of("doy", "dayofyear", "julianday", "julian", "jday", "yday", "yearday", "jd", "day");

  private static final Pattern MIDNIGHT = Pattern.compile("[ T]0?0:00(:00)?$");

  /** Spreadsheets and databases put one of these days before a time that has none. */
  static final Pattern NO_DAY = Pattern.compile("^(1899-12-3[01]|1900-01-0[01])[ T]");

  static final Pattern HALF = Pattern.compile("(?i)[ap]\\.?m\\.?");

  /** A spreadsheet's day number, or a date of six digits. */
  static final Pattern BARE_DAY = Pattern.compile("[2-7]\\d{4}|\\d{6}");

  static final Pattern DOTTED = Pattern.compile("([01]?\\d|2[0-4])(\\.[0-5]\\d){1,2}");

  /** What the numbers in one column of times of day mean. */
  private enum Clock {
    HOURS("hours"),
    DAYS("fractions of a day"),
    DOTTED("hh.mm"),
    HHMM("hhmm"),
    HHMMSS("hhmmss");
    private final String words;

    Clock(String words) {
      this.words = words;
    }
  }

  private final Optional<Column> half;
  private final List<Column> day;
  private final List<Column> clock;
  private final boolean byYear;
  private final boolean byDayOfYear;

  private final Optional<Clock> form;

  /** Learns from a table's first rows what its columns of times hold. */
  public TimeParts(TableFile table, List<Column> all) {
    List<Row> sample =
        table.firstRows().stream().filter(row -> all.stream().noneMatch(row::isMissing)).toList();
    half =
        all.stream()
            .skip(1)
            .filter(
                column ->
                    sample.stream()
                        .limit(1)
                        .anyMatch(row -> HALF.matcher(row.text(column)).matches()))
            .findFirst();
    List<Column> columns =
        all.stream().filter(column -> !half.equals(Optional.of(column))).toList();
    byYear =
        columns.size() > 1
            && sample.stream()
                .limit(1)
                .anyMatch(row -> row.text(columns.get(0)).matches("(\\d\\d){1,2}(\\.0*)?"));
    byDayOfYear = byYear && DAY_OF_YEAR.contains(table.role(columns.get(1)));
    day = columns.subList(0, Math.min(columns.size(), byDayOfYear ? 2 : byYear ? 3 : 1));
    clock = columns.subList(day.size(), columns.size());
    form =
        clock.size() == 1 && !sample.isEmpty()
            ? form(sample.stream().map(row -> row.text(clock.get(0))).toList())
            : Optional.empty();
  }

  private static Optional<Clock> form(List<String> cells) {
    Predicate<String> has =
        form -> cells.stream().anyMatch(Pattern.compile(form).asMatchPredicate());
    if (has.test(".*:.*")) {
      return Optional.empty();
    }
    if (has.test("\\d{5,6}|(?!2400)(2[4-9]|[3-5]\\d)\\d\\d")) {
      return Optional.of(Clock.HHMMSS);
    }
    if (has.test("\\d{3,4}|2[5-9]|[3-5]\\d")) {
      return Optional.of(Clock.HHMM);
    }
    if (cells.stream().allMatch(DOTTED.asMatchPredicate())
        && has.test(".*\\.(?!00|25|50)\\d\\d|.*\\..*\\..*")) {
      return Optional.of(Clock.DOTTED);
    }
    return Optional.of(
        has.test("0?[.,]\\d*[1-9].*") && !has.test("[1-9].*(?<![eE]-\\d{1,3})")
            ? Clock.DAYS
            : Clock.HOURS);
  }

  /** How a time of day is read, where it is a bare number. */
  Optional<String> guess() {
    return form.map(clock -> "with the time of day as " + clock.words);
  }

  /** A row's time. Parts that are no numbers stay as they are, and so make no date. */
  public String text(Row row) {
    return half.isEmpty() ? spelt(row) : spelt(row) + " " + row.text(half.get());
  }

  private String spelt(Row row) {
    if (!byYear && clock.isEmpty()) {
      return row.text(day.get(0));
    }
    String date = byYear ? date(row) : wholeDay(row.text(day.get(0)));
    if (clock.isEmpty()) {
      double days = byDayOfYear ? row.findNumber(day.get(1)).orElse(0) : 0;
      return days % 1 == 0 ? date : date + " " + ofHours(24 * (days % 1));
    }
    OptionalDouble number = row.findNumber(clock.get(0));
    if (form.isEmpty() || number.isEmpty()) {
      return date + " " + NO_DAY.matcher(joined(row, clock, ":")).replaceFirst("");
    }
    int whole = (int) number.getAsDouble();
    return date
        + " "
        + switch (form.get()) {
          case HHMMSS ->
              two(whole / 10_000) + ":" + two(whole / 100 % 100) + ":" + two(whole % 100);
          case HHMM -> two(whole / 100) + ":" + two(whole % 100);
          case DOTTED -> row.text(clock.get(0)).replace('.', ':');
          case HOURS -> ofHours(number.getAsDouble());
          case DAYS ->
              LocalTime.ofSecondOfDay(
                      Math.floorMod(Math.round(DateText.DAY * number.getAsDouble()), DateText.DAY))
                  .toString();
        };
  }

  private static String wholeDay(String cell) {
    if (cell.length() > 6 || !BARE_DAY.matcher(cell).matches()) {
      return MIDNIGHT.matcher(cell).replaceFirst("");
    }
    return cell.length() == 6
        ? cell.replaceFirst("(..)(..)", "$1/$2/")
        : LocalDate.ofEpochDay(Integer.parseInt(cell) - (long) SerialDates.UNIX_EPOCH).toString();
  }

  private String date(Row row) {
    double year = row.findNumber(day.get(0)).orElse(Double.NaN);
    if (!(year >= 0 && year <= 9999)) {
      return joined(row, day, "-");
    }
    int full = year < 100 ? DateText.century((int) year) : (int) year;
    // The midnight that ends a year may be given as the start of one more day.
    int number = (int) row.findNumber(day.get(1)).orElse(0);
    return byDayOfYear && number >= 1 && number <= Year.of(full).length() + 1
        ? LocalDate.ofYearDay(full, 1).plusDays(number - 1L).toString()
        : full + (byDayOfYear ? ", day " : "-") + joined(row, day.subList(1, day.size()), "-");
  }

  private static String joined(Row row, List<Column> columns, String joint) {
    return columns.stream()
        .map(column -> row.text(column).replaceFirst("^(\\d++)\\.0*$", "$1"))
        .map(part -> part.length() == 1 ? "0" + part : part)
        .collect(Collectors.joining(joint));
  }

  /** Fractions are written with few decimals, so they are rounded to the minute. */
  private static String ofHours(double hours) {
    int minutes = (int) Math.round(60 * hours);
    return two(minutes / 60) + ":" + two(minutes % 60);
  }

  private static String two(int number) {
    return (number >= 0 && number < 10 ? "0" : "") + number;
  }
}
