package org.outpost.detection;

import java.util.Arrays;
import org.outpost.api.readings.BlockFlags;

/** What the neighbours and the times beside them say of each flagged reading. */
final class Expectation {
  private final double[][] readings;
  private final float[][] excesses;
  private final float[][] sds;

  Expectation(NeighbourPredictor predictor, double[][] readings, BlockFlags flags) {
    this.readings = readings;
    this.excesses = new float[readings.length][];
    this.sds = new float[readings.length][];
    Arrays.setAll(excesses, sensor -> new float[flags.sensor(sensor).length()]);
    Arrays.setAll(sds, sensor -> new float[flags.sensor(sensor).length()]);
    predictor.estimate(
        readings,
        flags::sensor,
        (sensor, slot, estimate, sd, useful) -> {
          excesses[sensor][slot] = (float) (readings[sensor][slot] - estimate);
          sds[sensor][slot] = (float) sd;
        });
  }

  /** How far a flagged reading is above its estimate. */
  double excess(CheckedSensor sensor, int slot) {
    return excesses[sensor.index()][slot];
  }

  double estimate(CheckedSensor sensor, int slot) {
    return readings[sensor.index()][slot] - excess(sensor, slot);
  }

  double sd(CheckedSensor sensor, int slot) {
    return sds[sensor.index()][slot];
  }
}
