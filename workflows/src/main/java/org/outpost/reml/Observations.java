package org.outpost.reml;

import java.util.List;
import java.util.stream.IntStream;
import org.outpost.api.space.Site;
import org.outpost.geodata.recording.Censoring;

/**
 * Readings on a panel of series and times, in which any cell may be empty. A series is one sensor
 * or one replicate: it has a nugget of its own, and may share its site with others.
 *
 * @param series the site of each series
 * @param times distinct and ascending, in steps of the AR(1); one time where the data have none.
 *     They may be any real numbers, and each reading may have its own: a gap of d steps has the
 *     correlation phi^d, and costs no more than a gap of one
 * @param readings at most one for each series and time
 * @param covariates their names
 * @param siteOffsets whether each distinct site has a lasting offset: independent of other sites',
 *     constant in time, and shared by its series. Its variance is {@link Fitted#OFFSET_VARIANCE}.
 *     {@link Reml} refuses it unless some site has two readings
 */
public record Observations(
    List<Site> series,
    List<Double> times,
    List<Reading> readings,
    List<String> covariates,
    boolean siteOffsets) {

  /**
   * One value.
   *
   * @param series an index into the series
   * @param time an index into the times
   * @param value on the scale that is fitted; the limit, on that scale, if the reading is censored
   */
  public record Reading(
      int series, int time, double value, List<Double> covariates, Censoring censoring) {
    /** A measured value. */
    public Reading(int series, int time, double value, List<Double> covariates) {
      this(series, time, value, covariates, Censoring.NONE);
    }

    public boolean isCensored() {
      return censoring != Censoring.NONE;
    }
  }

  public Observations {
    series = List.copyOf(series);
    times = List.copyOf(times);
    readings = List.copyOf(readings);
    covariates = List.copyOf(covariates);
  }

  /** Readings whose sites have no lasting offsets. */
  public Observations(
      List<Site> series, List<Double> times, List<Reading> readings, List<String> covariates) {
    this(series, times, readings, covariates, false);
  }

  /** The number of censored readings. */
  public int censored() {
    return (int) readings.stream().filter(Reading::isCensored).count();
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
