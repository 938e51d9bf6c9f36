package org.outpost.api.readings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.space.Layout;

/**
 * All that a detector may learn from: clean readings, and where the sensors stand. Real readings
 * may have {@link Series#missing} ones, which the summaries here leave out.
 */
public final class Training {
  private static final Function<Series, double[]> MOMENTS = Training::moments;
  private static final Function<Series, double[]> MEDIAN_AND_MAD = Training::medianAndMad;

  private final BlockReadings readings;
  private final Layout layout;
  private final Seed seed;
  private final DoubleConsumer listener;
  private volatile @Nullable Neighbours neighbours;

  /** Wraps one draw of clean readings. */
  public Training(BlockReadings readings, Layout layout, Seed seed) {
    this(readings, layout, seed, share -> {});
  }

  private Training(BlockReadings readings, Layout layout, Seed seed, DoubleConsumer listener) {
    this.listener = listener;
    if (readings.draws() != 1) {
      throw new IllegalArgumentException("a training set is one draw, not " + readings.draws());
    }
    this.readings = readings;
    this.layout = layout;
    this.seed = seed;
  }

  /**
   * The same training set, whose {@link #progress} goes to a listener.
   *
   * @since 0.2
   */
  public Training watchedBy(DoubleConsumer other) {
    return new Training(readings, layout, seed, other);
  }

  /**
   * Says how far training and then flagging have come together, from 0 to 1, so that {@code outpost
   * detect} can show the time left. A simulation ignores it.
   *
   * @since 0.2
   */
  public void progress(double share) {
    listener.accept(share);
  }

  /** The number of sensors. */
  public int sensors() {
    return readings.sensors();
  }

  /** The clean readings, in time order. */
  public Readings readings() {
    return readings.draw(0);
  }

  /** One sensor's clean readings, for {@link Series#derive}. */
  public Series series(int sensor) {
    return readings.series(sensor);
  }

  /** Where the sensors stand. */
  public Layout layout() {
    return layout;
  }

  /** The source of a detector's random numbers. It is the same for every design in a block. */
  public Seed seed() {
    return seed;
  }

  /**
   * What each sensor's cycles and its neighbours say of it. It is learnt when it is first asked
   * for.
   *
   * @since 0.3
   */
  public Neighbours neighbours() {
    Neighbours learnt = neighbours;
    if (learnt == null) {
      learnt = new Neighbours(this);
      neighbours = learnt;
    }
    return learnt;
  }

  /** Each sensor's mean. */
  public double[] means() {
    return each(MOMENTS, 0);
  }

  /** Each sensor's standard deviation, with n - 1 in the denominator. */
  public double[] standardDeviations() {
    return each(MOMENTS, 1);
  }

  /** Each sensor's median. */
  public double[] medians() {
    return each(MEDIAN_AND_MAD, 0);
  }

  /** Each sensor's median absolute deviation, times 1.4826 as in R, to match a normal's sd. */
  public double[] mads() {
    return each(MEDIAN_AND_MAD, 1);
  }

  private double[] each(Function<Series, double[]> summary, int index) {
    double[] result = new double[sensors()];
    for (int sensor = 0; sensor < result.length; sensor++) {
      result[sensor] = series(sensor).derive(summary)[index];
    }
    return result;
  }

  private static double[] moments(Series series) {
    double[] values = present(series);
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return new double[] {mean, Math.sqrt(squares / (values.length - 1))};
  }

  private static double[] medianAndMad(Series series) {
    double[] values = present(series);
    double median = Quantiles.medianInPlace(values.clone());
    double[] deviations = Arrays.stream(values).map(v -> Math.abs(v - median)).toArray();
    return new double[] {median, Quantiles.MAD_TO_SD * Quantiles.medianInPlace(deviations)};
  }

  private static double[] present(Series series) {
    double[] values = series.values();
    BitSet missing = series.missing();
    if (missing.isEmpty()) {
      return values;
    }
    double[] present = new double[values.length - missing.cardinality()];
    for (int i = missing.nextClearBit(0), n = 0;
        i < values.length;
        i = missing.nextClearBit(i + 1)) {
      present[n++] = values[i];
    }
    return present;
  }
}
