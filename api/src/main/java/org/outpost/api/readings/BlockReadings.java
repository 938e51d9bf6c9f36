package org.outpost.api.readings;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of several sensors, or targets, in every draw of a block. */
public final class BlockReadings {
  private final List<Series> series;
  private double @Nullable [] seconds;
  private double @Nullable [] localSeconds;

  /** Joins one or more series of the same shape. */
  public BlockReadings(List<Series> series) {
    this.series = List.copyOf(series);
    Series first = this.series.get(0);
    for (Series other : this.series) {
      if (other.times() != first.times() || other.values().length != first.values().length) {
        throw new IllegalArgumentException("the series differ in their numbers of draws or times");
      }
    }
  }

  /** Wraps one array for each sensor, laid out as {@link Series#values}, without copying. */
  public static BlockReadings of(int times, double[]... values) {
    return new BlockReadings(Arrays.stream(values).map(v -> new Series(times, v)).toList());
  }

  /**
   * The same readings, with a date for each time.
   *
   * @param dates as {@link Readings#seconds} gives them; not to be changed afterwards
   * @since 0.2
   */
  public BlockReadings dated(double[] dates) {
    return dated(dates, dates);
  }

  /**
   * The same for dates in a time zone.
   *
   * @param local as {@link Readings#localSeconds} gives them
   * @since 0.3
   */
  public BlockReadings dated(double[] dates, double[] local) {
    if (dates.length != times() || local.length != times()) {
      throw new IllegalArgumentException(dates.length + " dates do not fit " + times() + " times");
    }
    BlockReadings dated = new BlockReadings(series);
    dated.seconds = dates;
    dated.localSeconds = local;
    return dated;
  }

  double localSeconds(int time) {
    return localSeconds == null ? Double.NaN : localSeconds[time];
  }

  double seconds(int time) {
    return seconds == null ? Double.NaN : seconds[time];
  }

  /** The number of sensors. */
  public int sensors() {
    return series.size();
  }

  /** The number of draws. */
  public int draws() {
    return series.get(0).draws();
  }

  /** The number of readings that each sensor takes in a draw. */
  public int times() {
    return series.get(0).times();
  }

  /** One sensor's values. */
  public Series series(int sensor) {
    return series.get(sensor);
  }

  /** Each sensor's {@link Series#values}, which must not be changed. */
  public double[][] values() {
    double[][] values = new double[series.size()][];
    for (int sensor = 0; sensor < values.length; sensor++) {
      values[sensor] = series.get(sensor).values();
    }
    return values;
  }

  /** Whether any reading is {@link Series#missing}. */
  public boolean hasMissing() {
    for (Series one : series) {
      if (!one.missing().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** A view of one draw. */
  public Readings draw(int draw) {
    return new Readings(this, Objects.checkIndex(draw, draws()));
  }
}
