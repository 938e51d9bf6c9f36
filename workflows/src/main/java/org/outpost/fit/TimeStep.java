package org.outpost.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;

/**
 * The interval that the autocorrelation is for.
 *
 * @param length in seconds for dates, else in the column's own unit
 */
record TimeStep(double length, boolean dates) {
  private static final Pattern SPAN = Pattern.compile("(.*?)\\s*(s|min|h|d|w)?");
  private static final List<Map.Entry<String, Integer>> UNITS =
      List.of(
          Map.entry("d", 86_400),
          Map.entry("h", 3600),
          Map.entry("min", 60),
          Map.entry("s", 1),
          Map.entry("w", 604_800));

  /** A grid that is finer than this many steps to a usual gap is only the clock's resolution. */
  private static final int FINEST_GRID = 5;

  private static final double ROUNDING = 1e-4;

  static TimeStep parse(String text, boolean dates) {
    Matcher span = SPAN.matcher(text.strip());
    double count = span.matches() ? Decimals.parse(span.group(1)).orElse(0) : 0;
    if (count <= 0 || dates == (span.group(2) == null)) {
      throw new InputException(
          "--step %s: %s"
              .formatted(
                  text,
                  dates
                      ? "the times are dates, so give a length in s, min, h, d or w, such as 10min"
                      : "the times are plain numbers, so give a number above 0 without a unit"));
    }
    int unit =
        UNITS.stream()
            .filter(entry -> entry.getKey().equals(span.group(2)))
            .mapToInt(Map.Entry::getValue)
            .findFirst()
            .orElse(1);
    return new TimeStep(count * unit, dates);
  }

  /** The spacing of a grid that all times lie on, or else the median gap at a site. */
  static TimeStep usual(RowTimes column, List<Site> sites) {
    Map<Site, List<Double>> bySite = new HashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      bySite.computeIfAbsent(sites.get(i), site -> new ArrayList<>()).add(column.values().get(i));
    }
    double[] all = gaps(column.values()).sorted().toArray();
    double[] within = bySite.values().stream().flatMapToDouble(TimeStep::gaps).sorted().toArray();
    double median = within.length > 0 ? within[within.length / 2] : all[all.length / 2];
    boolean grid =
        median <= FINEST_GRID * all[0] && Arrays.stream(all).allMatch(gap -> isWhole(gap / all[0]));
    return new TimeStep(grid ? all[0] : median, column.dates());
  }

  /** The steps in a span of time: a whole number where it is one but for rounding. */
  double in(double span) {
    double steps = span / length;
    return isWhole(steps) ? Math.rint(steps) : steps;
  }

  @Override
  public String toString() {
    return UNITS.stream()
        .filter(unit -> dates && length >= unit.getValue())
        .findFirst()
        .map(unit -> SignificantDigits.text(length / unit.getValue()) + unit.getKey())
        .orElse(SignificantDigits.text(length) + (dates ? "s" : ""));
  }

  private static boolean isWhole(double steps) {
    return Math.abs(steps - Math.rint(steps)) < ROUNDING;
  }

  private static DoubleStream gaps(List<Double> times) {
    double[] sorted = times.stream().mapToDouble(time -> time + 0.0).distinct().sorted().toArray();
    return IntStream.range(1, sorted.length).mapToDouble(i -> sorted[i] - sorted[i - 1]);
  }
}
