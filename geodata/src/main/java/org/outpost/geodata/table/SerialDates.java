package org.outpost.geodata.table;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.outpost.geodata.text.Decimals;

/** A workbook's dates, which are counts of days shown in a date format (ECMA-376, 18.17.4). */
final class SerialDates {
  /** The number of 1 January 1970. */
  static final int UNIX_EPOCH = 25_569;

  private static final int UNIX_EPOCH_1904 = 24_107;
  private static final int YEAR_10000 = 2_958_466;

  /** Quoted and escaped text, padding, and colours or locales in brackets. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\[\\]]*+]");

  /** How a cell's format shows its number. */
  enum Style {
    NUMBER,
    DATE,
    TIME;

    /** The formats that have a number but no code (18.8.30). */
    static Style builtIn(int id) {
      if ((id >= 18 && id <= 22) || (id >= 32 && id <= 35) || (id >= 45 && id <= 47)) {
        return TIME;
      }
      return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
          ? DATE
          : NUMBER;
    }

    static Style of(String code) {
      String bare = LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
      if (bare.contains("general") || bare.contains("standard") || bare.contains("#")) {
        return NUMBER;
      }
      if (bare.contains("h") || bare.contains("s")) {
        return TIME;
      }
      return bare.contains("d") || bare.contains("m") || bare.contains("y") ? DATE : NUMBER;
    }
  }

  private SerialDates() {}

  /** The number as ISO text if its style is a date or a time, else as a plain number. */
  static String text(double serial, Style style, boolean from1904) {
    if (style == Style.NUMBER || serial < 0 || serial >= YEAR_10000) {
      return Decimals.format(serial);
    }
    // A series made by adding steps drifts by some milliseconds, which no format shows.
    long millis = 10 * Math.round(serial * DateText.DAY * 100);
    long day = millis / (DateText.DAY * 1000L);
    LocalTime time = LocalTime.ofNanoOfDay(millis % (DateText.DAY * 1000L) * 1_000_000);
    if (day == 0 && style == Style.TIME) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    if (day == 1 && style == Style.TIME && time.equals(LocalTime.MIDNIGHT)) {
      return "24:00:00";
    }
    // Excel counts a 29 February 1900.
    LocalDate date =
        LocalDate.ofEpochDay(
            from1904 ? day - UNIX_EPOCH_1904 : day - UNIX_EPOCH + (day < 61 ? 1 : 0));
    return style == Style.DATE && time.equals(LocalTime.MIDNIGHT)
        ? date.toString()
        : date + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time);
  }
}
