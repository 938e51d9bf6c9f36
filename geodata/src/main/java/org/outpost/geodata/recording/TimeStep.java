package org.outpost.geodata.recording;

import java.time.LocalDate;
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
import org.outpost.api.readings.Quantiles;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Decimals;

/**
 * The interval between successive readings.
 *
 * @param length in seconds or in months for dates, else in the column's own unit
 */
public record TimeStep(double length, Unit unit) {
  private static final Pattern SPAN = Pattern.compile("(.*?)\\s*(s|min|h|d|w|mo|y)?");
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

  /** Visits that are closer than this, as a rule, are not monthly. */
  private static final double SHORTEST_MONTH = 20 * 86_400;

  private static final double WEEK = 7 * 86_400;

  /** What a length counts. */
  public enum Unit {
    PLAIN,
    SECONDS,
    MONTHS
  }

  /** Reads the option {@code --step}. */
  public static TimeStep parse(String text, boolean dates) {
    Matcher span = SPAN.matcher(text.strip());
    double count = span.matches() ? Decimals.parse(span.group(1)).orElse(0) : 0;
    if (count <= 0 || dates == (span.group(2) == null)) {
      throw new InputException(
          "--step %s: %s"
              .formatted(
                  text,
                  dates
                      ? "the times are dates, so give a length in s, min, h, d, w, mo or y, such as"
                          + " 10min"
                      : "the times are plain numbers, so give a number above 0 without a unit"));
    }
    String unit = span.group(2);
    if ("mo".equals(unit) || "y".equals(unit)) {
      return new TimeStep("y".equals(unit) ? 12 * count : count, Unit.MONTHS);
    }
    int seconds =
        UNITS.stream()
            .filter(entry -> entry.getKey().equals(unit))
            .mapToInt(Map.Entry::getValue)
            .findFirst()
            .orElse(1);
    return new TimeStep(count * seconds, dates ? Unit.SECONDS : Unit.PLAIN);
  }

  /**
   * Calendar months, if no site is visited twice in one and no grid of days fits. Else the spacing
   * of a grid that all times lie on, or else the median gap at a site.
   */
  public static TimeStep usual(List<Double> times, boolean dates, List<Site> sites) {
    TimeStep even = usual(times, sites, dates ? Unit.SECONDS : Unit.PLAIN);
    if (!dates || medianGap(times, sites) < SHORTEST_MONTH) {
      return even;
    }
    TimeStep month = new TimeStep(1, Unit.MONTHS);
    List<Double> months = times.stream().map(month::count).toList();
    boolean onGrid = even.length >= WEEK && gaps(times).allMatch(gap -> isWhole(gap / even.length));
    boolean once =
        visits(months, sites) == visits(times, sites) && gaps(months).findAny().isPresent();
    boolean consecutive = gaps(months).allMatch(gap -> gap == 1) && even.length >= 30 * 86_400;
    return once && (!onGrid || consecutive) ? usual(months, sites, Unit.MONTHS) : even;
  }

  /** The steps from one time to another: a whole number where it is one but for rounding. */
  public double between(double first, double time) {
    double steps = (count(time) - count(first)) / length;
    return isWhole(steps) ? Math.rint(steps) : steps;
  }

  @Override
  public String toString() {
    if (unit != Unit.SECONDS) {
      return text(length) + (unit == Unit.MONTHS ? "mo" : "");
    }
    return UNITS.stream()
        .filter(one -> length >= one.getValue())
        .findFirst()
        .map(one -> text(length / one.getValue()) + one.getKey())
        .orElse(text(length) + "s");
  }

  /** A time in this step's unit. */
  private double count(double time) {
    if (unit != Unit.MONTHS) {
      return time;
    }
    LocalDate day = LocalDate.ofEpochDay((long) Math.floor(time / 86_400));
    return 12.0 * day.getYear() + day.getMonthValue();
  }

  private static TimeStep usual(List<Double> times, List<Site> sites, Unit unit) {
    double least = gaps(times).min().orElseThrow();
    double median = medianGap(times, sites);
    boolean grid =
        median <= FINEST_GRID * least && gaps(times).allMatch(gap -> isWhole(gap / least));
    return new TimeStep(grid ? least : median, unit);
  }

  /** Within the sites, or else among all times. */
  private static double medianGap(List<Double> times, List<Site> sites) {
    Map<Site, List<Double>> bySite = new HashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      bySite.computeIfAbsent(sites.get(i), site -> new ArrayList<>()).add(times.get(i));
    }
    double[] within = bySite.values().stream().flatMapToDouble(TimeStep::gaps).toArray();
    return typical(within.length > 0 ? Arrays.stream(within) : gaps(times));
  }

  private static long visits(List<Double> times, List<Site> sites) {
    return IntStream.range(0, sites.size())
        .mapToObj(i -> List.of(sites.get(i), times.get(i)))
        .distinct()
        .count();
  }

  private static boolean isWhole(double steps) {
    return Math.abs(steps - Math.rint(steps)) < ROUNDING;
  }

  private static DoubleStream gaps(List<Double> times) {
    double[] sorted = times.stream().mapToDouble(time -> time + 0.0).distinct().sorted().toArray();
    return IntStream.range(1, sorted.length).mapToDouble(i -> sorted[i] - sorted[i - 1]);
  }

  /**
   * The usual one of some gaps between times: their median, or the shorter of the two in the
   * middle, so that it does occur. It is 0 where there is no gap.
   */
  public static double typical(DoubleStream gaps) {
    double[] all = gaps.toArray();
    return all.length == 0 ? 0 : Quantiles.selectInPlace(all, all.length, (all.length - 1) / 2);
  }

  /** The same for the gaps between times that are in order. */
  public static double typical(double[] times) {
    return typical(IntStream.range(1, times.length).mapToDouble(i -> times[i] - times[i - 1]));
  }

  private static String text(double length) {
    return Decimals.format(Decimals.round(length, 4));
  }
}
