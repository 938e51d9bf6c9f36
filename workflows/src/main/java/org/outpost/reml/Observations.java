package org.outpost.reml;

import java.util.List;
import java.util.stream.IntStream;
import org.outpost.api.space.Site;

/**
 * Readings on a panel of series and times, in which any cell may be empty. A series is one sensor
 * or one replicate: it has a nugget of its own, and may share its site with others.
 *
 * @param series the site of each series
 * @param times ascending, in steps of the AR(1); one time where the data have none
 * @param readings at most one for each series and time
 * @param covariates their names
 */
public record Observations(
    List<Site> series, List<Double> times, List<Reading> readings, List<String> covariates) {

  /**
   * One value.
   *
   * @param series an index into the series
   * @param time an index into the times
   */
  public record Reading(int series, int time, double value, List<Double> covariates) {}

  public Observations {
    series = List.copyOf(series);
    times = List.copyOf(times);
    readings = List.copyOf(readings);
    covariates = List.copyOf(covariates);
  }

  /** The distinct sites. */
  public List<Site> sites() {
    return series.stream().distinct().toList();
  }

  /** Whether there is an autocorrelation to estimate. */
  public boolean hasTime() {
    return times.size() > 1;
  }

  /** Whether the times lie whole steps apart, without which an autocorrelation is not negative. */
  public boolean hasWholeSteps() {
    return IntStream.range(1, times.size())
        .mapToDouble(time -> times.get(time) - times.get(time - 1))
        .allMatch(gap -> gap == Math.rint(gap));
  }
}
