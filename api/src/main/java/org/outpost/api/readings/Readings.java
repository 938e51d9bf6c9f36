package org.outpost.api.readings;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/** The readings of one draw: a table of times by sensors. */
public final class Readings {
  private final BlockReadings block;
  private final int times;
  private final int offset;

  Readings(BlockReadings block, int draw) {
    this.block = block;
    this.times = block.times();
    this.offset = draw * times;
  }

  /** The number of sensors. */
  public int sensors() {
    return block.sensors();
  }

  /** The number of readings of each sensor. */
  public int times() {
    return times;
  }

  /** One reading. */
  public double get(int time, int sensor) {
    return block.series(sensor).values()[offset + Objects.checkIndex(time, times)];
  }

  /** Whether a value only stands in for a {@link Series#missing} reading. */
  public boolean isMissing(int time, int sensor) {
    return block.series(sensor).missing().get(offset + Objects.checkIndex(time, times));
  }

  /**
   * A time's date, in seconds since the start of 1970. It is NaN in a simulation, for readings
   * without dates, and at a time that a record skips.
   *
   * @since 0.2
   */
  public double seconds(int time) {
    return block.seconds(Objects.checkIndex(time, times));
  }

  /**
   * The same by the clock that the file writes, whatever its zone. Take a month or an hour of the
   * day from this.
   *
   * @since 0.3
   */
  public double localSeconds(int time) {
    return block.localSeconds(Objects.checkIndex(time, times));
  }

  /** A copy of one sensor's readings, in time order. */
  public double[] sensor(int sensor) {
    return Arrays.copyOfRange(block.series(sensor).values(), offset, offset + times);
  }

  /** The slots of a sensor that have no reading. */
  BitSet gaps(int sensor) {
    return block.series(sensor).missing().get(offset, offset + times);
  }

  /** Visits every reading, sensor by sensor and in time order. */
  public void forEach(Visitor visitor) {
    for (int sensor = 0; sensor < sensors(); sensor++) {
      double[] values = block.series(sensor).values();
      for (int time = 0; time < times; time++) {
        visitor.visit(time, sensor, values[offset + time]);
      }
    }
  }

  /** Receives readings one by one. */
  @FunctionalInterface
  public interface Visitor {
    /** Receives one reading. */
    void visit(int time, int sensor, double value);
  }
}
