package org.outpost.geodata.table;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An export of Onset's HOBOware or HOBOconnect: perhaps a title, then a row number, the time with
 * its zone in the heading, the series, and the logger's events.
 *
 * @param written the header as the file has it
 * @param time the index of the column whose heading has the zone
 * @param zones the offset or abbreviation there; two where the clocks change
 */
record Hobo(Cells written, int time, List<String> zones, List<String> station, DateOrder usual)
    implements Dialect {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:Date[ -])?Time(?:,? (GMT ?[+-]\\d\\d:?\\d\\d)|(?<=Date.Time) \\(([^()]++)\\))");
  private static final Pattern SERIAL = Pattern.compile("\\s*\\((?:LGR|SEN) S/N:.*\\)");

  /** The row numbers, the date and the events. */
  private static final Pattern OTHER =
      Pattern.compile(
          "(?i)#?|Date|(Coupler|Host Connect|Stopped|Started|End Of File|Button|(Bad|Good)"
              + " Battery|New Interval|Power Reset).*");

  private static final Pattern GROUPED = Pattern.compile("-?\\d{1,3}(,\\d{3})+\\.\\d+");
  private static final Pattern ERROR = Pattern.compile("-888[.,](88|9)0*");

  static Optional<Dialect> of(List<Cells> top) {
    for (int at = 0; at < Math.min(3, top.size()); at++) {
      Cells names = top.get(at);
      String title = top.get(0).get(0);
      boolean titled = at > 0 && title.matches("(?i)(Plot Title|Serial Number):.*");
      boolean likely = titled || List.of(names.texts()).contains("#");
      for (int time = 0; likely && time < names.width(); time++) {
        Matcher heading = TIME.matcher(names.get(time));
        if (heading.matches()) {
          String zone = heading.group(1) != null ? heading.group(1) : heading.group(2);
          String name =
              titled ? title.substring(title.indexOf(':') + 1).replace("\"", "").strip() : "";
          int day =
              names.get(time).regionMatches(true, 0, "Date", 0, 4) ? time : Math.max(0, time - 1);
          return Optional.of(
              new Hobo(
                  names,
                  time,
                  Stream.of(zone.replace(" ", "").split("/", -1)).filter(Zones::isZone).toList(),
                  name.isEmpty() ? List.of() : List.of(name),
                  steadier(top.subList(at + 1, top.size()), day)));
        }
      }
    }
    return Optional.empty();
  }

  /** Without the serial numbers, so that a series has one name on every logger. */
  @Override
  public Cells header() {
    List<String> brief =
        Stream.of(written.texts()).map(name -> SERIAL.matcher(name).replaceFirst("")).toList();
    return written.map(
        (index, name) ->
            Collections.frequency(brief, brief.get(index)) == 1 ? brief.get(index) : name);
  }

  @Override
  public Optional<String> description() {
    return Optional.of("a HOBO export, without its events and with -888.88 as a gap");
  }

  @Override
  public Stream<Cells> tidy(Stream<Cells> rows) {
    int[] series = series().toArray();
    int least = series.length == 0 ? 0 : series[series.length - 1] + 1;
    Function<Supplier<OptionalDouble>, String> clock = Zones.clock(zones);
    return rows.filter(row -> IntStream.of(series).anyMatch(index -> !row.get(index).isEmpty()))
        .map(row -> row.width() < least ? row : row.resized(Math.max(row.width(), written.width())))
        .map(row -> row.map((index, cell) -> index == time ? zoned(row, clock) : reading(cell)));
  }

  @Override
  public Map<String, String> names() {
    return time > 0 && written.get(time - 1).equalsIgnoreCase("Date")
        ? Map.of("time", written.get(time), "date", written.get(time - 1))
        : Map.of("time", written.get(time));
  }

  @Override
  public Optional<List<String>> measures() {
    return Optional.of(series().mapToObj(header()::get).toList());
  }

  @Override
  public Optional<DateOrder> order() {
    return Optional.of(usual);
  }

  private IntStream series() {
    return IntStream.range(0, written.usedWidth())
        .filter(index -> index != time && !OTHER.matcher(written.get(index)).matches());
  }

  private String zoned(Cells row, Function<Supplier<OptionalDouble>, String> clock) {
    String cell = row.get(time);
    if (zones.isEmpty() || !cell.contains(":")) {
      return cell;
    }
    String whole = TimeColumn.isDate(cell) || time == 0 ? cell : row.get(time - 1) + " " + cell;
    return cell
        + " "
        + clock.apply(
            () ->
                DateText.parse(whole)
                    .map(date -> date.epochSeconds(usual))
                    .orElse(OptionalDouble.empty()));
  }

  private static String reading(String cell) {
    return ERROR.matcher(cell).matches()
        ? ""
        : GROUPED.matcher(cell).matches() ? cell.replace(",", "") : cell;
  }

  /** Where the dates settle nothing, the software's default holds: the month comes first. */
  private static DateOrder steadier(List<Cells> rows, int column) {
    List<DateText> dates =
        rows.stream().flatMap(row -> DateText.parse(row.get(column)).stream()).toList();
    return DateText.steadiest(dates, DateOrder.MDY, DateOrder.DMY);
  }
}
