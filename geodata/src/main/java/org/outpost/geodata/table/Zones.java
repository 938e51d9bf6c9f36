package org.outpost.geodata.table;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The time zones that agencies and loggers abbreviate. CST and AST are the American ones. */
final class Zones {
  /** For each place: its standard time, its summer time, and the former's hours east of UTC. */
  private static final List<Place> PLACES =
      List.of(
          new Place("NST", "NDT", -3.5, "America/St_Johns"),
          new Place("AST", "ADT", -4, "America/Halifax"),
          new Place("EST", "EDT", -5, "America/New_York"),
          new Place("CST", "CDT", -6, "America/Chicago"),
          new Place("MST", "MDT", -7, "America/Denver"),
          new Place("PST", "PDT", -8, "America/Los_Angeles"),
          new Place("AKST", "AKDT", -9, "America/Anchorage"),
          new Place("HST", "HDT", -10, "America/Adak"),
          new Place("GMT", "BST", 0, "Europe/London"),
          new Place("WET", "WEST", 0, "Europe/Lisbon"),
          new Place("CET", "CEST", 1, "Europe/Berlin"),
          new Place("EET", "EEST", 2, "Europe/Athens"),
          new Place("AWST", "AWDT", 8, "Australia/Perth"),
          new Place("ACST", "ACDT", 9.5, "Australia/Adelaide"),
          new Place("AEST", "AEDT", 10, "Australia/Sydney"),
          new Place("NZST", "NZDT", 12, "Pacific/Auckland"));

  /** Matches any abbreviation. */
  static final String NAMES =
      PLACES.stream()
          .map(place -> place.standard + "|" + place.summer)
          .collect(Collectors.joining("|"));

  private static final Pattern WITHIN =
      Pattern.compile("(?<!\\p{L})(?:(?i:UTC|GMT)(?: ?[+-] ?[\\d:]++)?|" + NAMES + ")(?!\\p{L})");

  private record Place(String standard, String summer, double hours, String rules) {
    boolean has(String name) {
      return standard.equalsIgnoreCase(name) || summer.equalsIgnoreCase(name);
    }
  }

  private Zones() {}

  /** Whether the text is an abbreviation or an offset that may follow a time. */
  static boolean isZone(String text) {
    return DateText.parse("2000-01-01 00:00 " + text).filter(DateText::hasZone).isPresent();
  }

  /** The seconds east of UTC for one of the {@link #NAMES}. */
  static int offset(String name) {
    Place place = place(name).orElseThrow();
    return (int) (3600 * (place.hours + (place.summer.equalsIgnoreCase(name) ? 1 : 0)));
  }

  private static Optional<Place> place(String name) {
    return PLACES.stream().filter(place -> place.has(name)).findFirst();
  }

  /**
   * A logger's clock with one abbreviation, or with the two that it changes between. It gives the
   * zone of each row in turn, from its local time in seconds since 1970.
   */
  static Function<Supplier<OptionalDouble>, String> clock(List<String> zones) {
    Place place = zones.size() == 2 ? place(zones.get(0)).orElse(null) : null;
    if (place == null) {
      return local -> zones.get(0);
    }
    LocalClock clock = new LocalClock(ZoneId.of(place.rules), false);
    return local ->
        local.get().stream()
            .mapToObj(
                seconds ->
                    clock
                            .offset(seconds)
                            .filter(now -> now.getTotalSeconds() != offset(place.standard))
                            .isPresent()
                        ? place.summer
                        : place.standard)
            .findFirst()
            .orElse(zones.get(0));
  }

  /** The zone that a heading names. */
  static Optional<String> within(String heading) {
    return WITHIN
        .matcher(heading)
        .results()
        .map(found -> found.group().replace(" ", ""))
        .filter(Zones::isZone)
        .findFirst();
  }
}
