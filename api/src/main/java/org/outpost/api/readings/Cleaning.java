package org.outpost.api.readings;

import java.util.BitSet;
import org.outpost.api.model.Predictor;

/** A block's readings while a cleaner works on them. */
public final class Cleaning {
  private final double[][] values;
  private final BlockReadings readings;
  private final BlockFlags flags;
  private final Predictor predictor;

  /** Starts from a copy of the readings. */
  public Cleaning(BlockReadings readings, BlockFlags flags, Predictor predictor) {
    this(
        readings,
        flags,
        predictor,
        new double[readings.sensors()][readings.draws() * readings.times()]);
  }

  /** Copies the readings into arrays of their length, one for each sensor, that can be reused. */
  public Cleaning(BlockReadings readings, BlockFlags flags, Predictor predictor, double[][] space) {
    this.values = readings.values();
    for (int sensor = 0; sensor < values.length; sensor++) {
      System.arraycopy(values[sensor], 0, space[sensor], 0, space[sensor].length);
      values[sensor] = space[sensor];
    }
    this.readings = readings;
    this.flags = flags;
    this.predictor = predictor;
  }

  /** The readings to change: one array for each sensor, laid out as {@link Series#values}. */
  public double[][] values() {
    return values;
  }

  /** The detector's flags, which must not be changed. */
  public BlockFlags flags() {
    return flags;
  }

  /**
   * One sensor's {@link Series#missing} readings, which are never flagged. The predictor makes no
   * use of their values, and nor does the prediction that follows.
   */
  public BitSet missing(int sensor) {
    return readings.series(sensor).missing();
  }

  /** What the model knows of the sites. */
  public Predictor predictor() {
    return predictor;
  }
}
