package org.outpost.geodata.table;

import java.time.LocalDate;
import java.time.Year;
import java.util.List;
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

  private final List<Column> day;
  private final List<Column> clock;
  private final boolean byYear;
  private final boolean byDayOfYear;

  /**
   * The digits of a time of day without marks, such as 0130 or 013000; or 0 where its number is of
   * hours.
   */
  private final int packed;

  /** Learns from a table's first rows what its columns of times hold. */
  public TimeParts(TableFile table, List<Column> columns) {
    List<Row> sample =
        table.firstRows().stream()
            .filter(row -> columns.stream().noneMatch(row::isMissing))
            .toList();
    byYear =
        columns.size() > 1
            && sample.stream()
                .limit(1)
                .anyMatch(row -> row.text(columns.get(0)).matches("(\\d\\d){1,2}(\\.0*)?"));
    byDayOfYear = byYear && DAY_OF_YEAR.contains(table.role(columns.get(1)));
    day = columns.subList(0, Math.min(columns.size(), byDayOfYear ? 2 : byYear ? 3 : 1));
    clock = columns.subList(day.size(), columns.size());
    Predicate<String> has =
        form ->
            clock.size() == 1
                && sample.stream().anyMatch(row -> row.text(clock.get(0)).matches(form));
    packed = has.test("\\d{5,6}") ? 6 : has.test("\\d{3,4}|2[5-9]|[3-5]\\d") ? 4 : 0;
  }

  /** A row's time. Parts that are no numbers stay as they are, and so make no date. */
  public String text(Row row) {
    if (!byYear && clock.isEmpty()) {
      return row.text(day.get(0));
    }
    String date = byYear ? date(row) : MIDNIGHT.matcher(row.text(day.get(0))).replaceFirst("");
    if (clock.isEmpty()) {
      double days = byDayOfYear ? row.findNumber(day.get(1)).orElse(0) : 0;
      return days % 1 == 0 ? date : date + " " + ofHours(24 * (days % 1));
    }
    OptionalDouble hours = row.findNumber(clock.get(0));
    if (clock.size() > 1 || hours.isEmpty()) {
      return date + " " + NO_DAY.matcher(joined(row, clock, ":")).replaceFirst("");
    }
    int whole = (int) hours.getAsDouble();
    return date
        + " "
        + switch (packed) {
          case 6 -> two(whole / 10_000) + ":" + two(whole / 100 % 100) + ":" + two(whole % 100);
          case 4 -> two(whole / 100) + ":" + two(whole % 100);
          default -> ofHours(hours.getAsDouble());
        };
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
