package org.outpost.geodata.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A date and time as it was written, before day and month are told apart.
 *
 * @param first the day, or the first of two numbers of which either may be the day
 * @param second the month, or the second of those
 * @param isOrdered whether the spelling shows which is the day
 * @param seconds the time of day, less the zone's offset
 * @param offset that offset, in seconds east of UTC
 */
record DateText(
    int year,
    boolean hasShortYear,
    int first,
    int second,
    boolean isOrdered,
    double seconds,
    int offset,
    boolean hasZone) {
  static final int DAY = 86_400;

  private static final String TIME =
      "(?:(?:T|,? ++(?:at"
          + " )?|_)(?<hour>\\d\\d?)(?:[:.h]?(?<minute>\\d\\d)(?:[:.]?(?<second>\\d\\d(?:[.,]\\d++)?))?)?"
          + " ?(?:(?<half>[ap])\\.? ?m\\.?)? ?(?<zone>Z|(?<named>"
          + Zones.NAMES
          + ")|(?:UTC|GMT)?(?:(?<sign>[+-])(?<zoneHour>[01]?\\d)(?::?(?<zoneMinute>[0-5]\\d))?)?))?";
  private static final Pattern INTERVAL = Pattern.compile("/\\d{4}-\\d\\d-\\d\\d.*");

  /** A year with the number of its day. */
  private static final Pattern ORDINAL =
      Pattern.compile("(?<year>(?:19|20)\\d\\d)-?(?<day>\\d{3})(?<rest>(?:[T ].*)?)");

  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+\\.?,? )?";
  private static final String DAY_NUMBER = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String MONTH_NAME = "(?<month>[a-z]{3,9})\\.?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d(?![\\d:]))";

  /** With dashes, two digits at the end may as well be the day, as in 24-01-31. */
  private static final Pattern UNORDERED =
      pattern("(?<day>\\d\\d?)(?:[./]|-(?=\\d++-\\d{4}))(?<month>\\d\\d?)[./-]" + YEAR);

  /** A month stands for its first day. Its year has four digits, as Jan-20 may be a day. */
  private static final List<Pattern> MONTHS =
      Stream.of(
              "(?<year>(?:19|20)\\d\\d)(?:-?m| )?(?<month>\\d\\d|(?<=\\D)\\d|[a-z]{3,9})",
              "(?<month>\\d\\d?(?=[/-])|[a-z]{3,9})\\.?,?[ /-]?(?<year>\\d{4})")
          .map(month -> Pattern.compile(month, Pattern.CASE_INSENSITIVE))
          .toList();

  private static final List<Pattern> SPELLINGS =
      List.of(
          pattern("(?<year>\\d{4})[./-](?<month>\\d\\d?|[a-z]{3,9})(?:[./-](?<day>\\d\\d?))?"),
          UNORDERED,
          pattern(DAY_NUMBER + "\\.?[ /-]?" + MONTH_NAME + ",?[ /-]?" + YEAR),
          pattern(MONTH_NAME + "[ /-]" + DAY_NUMBER + ",?[ /-]" + YEAR),
          Pattern.compile(
              "(?i)(?<year>(?:19|20)\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)"
                  + TIME.replace("|_)", "|[_:-])?")));

  static Optional<DateText> parse(String text) {
    if (isPlainIso(text)) {
      double seconds = time(number(text, 11), number(text, 14), number(text, 17));
      return valid(
          new DateText(
              Integer.parseInt(text, 0, 4, 10),
              false,
              number(text, 8),
              number(text, 5),
              true,
              seconds,
              0,
              false));
    }
    // Java 20 and browsers put a narrow no-break space before AM and PM.
    // An interval of ISO 8601 stands for its start.
    String plain =
        INTERVAL.matcher(text.replace('\u202f', ' ').replace('\u00a0', ' ')).replaceFirst("");
    Matcher ordinal = ORDINAL.matcher(plain);
    if (ordinal.matches()) {
      LocalDate day =
          LocalDate.of(number(ordinal, "year"), 1, 1).plusDays(number(ordinal, "day") - 1L);
      return day.getYear() == number(ordinal, "year")
          ? parse(day + ordinal.group("rest"))
          : Optional.empty();
    }
    for (Pattern spelling : SPELLINGS) {
      Matcher parts = spelling.matcher(plain);
      if (parts.matches()) {
        return valid(of(parts));
      }
    }
    return MONTHS.stream()
        .map(spelling -> spelling.matcher(plain))
        .filter(Matcher::matches)
        .map(
            parts ->
                new DateText(
                    number(parts, "year"),
                    false,
                    1,
                    month(parts.group("month")),
                    true,
                    0,
                    0,
                    false))
        .filter(date -> date.epochSeconds(DateOrder.DMY).isPresent())
        .findFirst();
  }

  /** The order that this date proves, by a number over 12. */
  Optional<DateOrder> provenOrder() {
    return isOrdered || (first > 12) == (second > 12)
        ? Optional.empty()
        : Optional.of(first > 12 ? DateOrder.DMY : DateOrder.MDY);
  }

  boolean needsOrder() {
    return !isOrdered && first != second;
  }

  /** The seconds that some dates move in all, from each to the next; infinite if one is no day. */
  static double travel(List<DateText> dates, DateOrder order) {
    double[] times =
        dates.stream().mapToDouble(date -> date.epochSeconds(order).orElse(Double.NaN)).toArray();
    return DoubleStream.of(times).anyMatch(Double::isNaN)
        ? Double.POSITIVE_INFINITY
        : IntStream.range(1, times.length)
            .mapToDouble(i -> Math.abs(times[i] - times[i - 1]))
            .sum();
  }

  /** Seconds since the start of 1970 in UTC, unless there is no such day. */
  OptionalDouble epochSeconds(DateOrder order) {
    if (order == DateOrder.YMD && !isOrdered) {
      return hasShortYear
          ? new DateText(century(first), false, year % 100, second, true, seconds, offset, hasZone)
              .epochSeconds(order)
          : OptionalDouble.empty();
    }
    boolean swap = !isOrdered && order == DateOrder.MDY;
    int day = swap ? second : first;
    int month = swap ? first : second;
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
        ? OptionalDouble.of(LocalDate.of(year, month, day).toEpochDay() * (double) DAY + seconds)
        : OptionalDouble.empty();
  }

  private static Optional<DateText> valid(DateText date) {
    return Double.isNaN(date.seconds) ? Optional.empty() : Optional.of(date);
  }

  private static DateText of(Matcher parts) {
    int year = number(parts, "year");
    boolean isShort = parts.group("year").length() == 2;
    int hour = number(parts, "hour");
    String half = parts.group("half");
    if (half != null) {
      hour = hour > 12 ? Integer.MAX_VALUE : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    String second = Objects.requireNonNullElse(parts.group("second"), "0").replace(',', '.');
    String named = parts.group("named");
    int offset =
        named != null
            ? Zones.offset(named)
            : 3600 * number(parts, "zoneHour") + 60 * number(parts, "zoneMinute");
    int east = "-".equals(parts.group("sign")) ? -offset : offset;
    return new DateText(
        isShort ? century(year) : year,
        isShort,
        parts.group("day") == null ? 1 : number(parts, "day"),
        month(parts.group("month")),
        !parts.pattern().equals(UNORDERED),
        time(hour, number(parts, "minute"), Double.parseDouble(second)) - east,
        east,
        parts.group("zone") != null && !parts.group("zone").isEmpty());
  }

  /** The year for two digits, by the POSIX rule. */
  static int century(int year) {
    return year + (year < 69 ? 2000 : 1900);
  }

  /** NaN if there is no such time. Loggers end the day at 24:00. */
  private static double time(int hour, int minute, double second) {
    double seconds = 3600.0 * hour + 60 * minute + second;
    return minute < 60 && second < 61 && seconds <= DAY ? seconds : Double.NaN;
  }

  /** Zero for an unknown name. */
  private static int month(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    return Character.isDigit(text.charAt(0))
        ? Integer.parseInt(text)
        : Arrays.stream(Month.values())
            .filter(month -> month.name().startsWith(upper))
            .mapToInt(Month::getValue)
            .findFirst()
            .orElse(0);
  }

  /** The commonest spelling is worth reading without a pattern. */
  private static boolean isPlainIso(String text) {
    String form = "0000-00-00 00:00:00";
    boolean fits = text.length() == form.length();
    for (int i = 0; fits && i < form.length(); i++) {
      char c = text.charAt(i);
      fits =
          form.charAt(i) == '0'
              ? c >= '0' && c <= '9'
              : c == form.charAt(i) || (i == 10 && c == 'T');
    }
    return fits;
  }

  private static int number(String text, int at) {
    return Integer.parseInt(text, at, at + 2, 10);
  }

  private static int number(Matcher parts, String group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Pattern pattern(String date) {
    return Pattern.compile(WEEKDAY + date + TIME, Pattern.CASE_INSENSITIVE);
  }

  /** A logger's days follow one another: this is the first order in which the dates move least. */
  static DateOrder steadiest(List<DateText> dates, DateOrder... orders) {
    return Collections.min(
        List.of(orders), Comparator.comparingDouble(order -> travel(dates, order)));
  }
}
