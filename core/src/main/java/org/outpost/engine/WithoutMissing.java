package org.outpost.engine;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.outpost.api.InputException;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;

/** A predictor that makes no use of missing readings, whatever stands in their place. */
final class WithoutMissing implements Predictor {
  private final Predictor predictor;
  private final BlockReadings readings;

  WithoutMissing(Predictor predictor, BlockReadings readings) {
    this.predictor = predictor;
    this.readings = readings;
  }

  /**
   * Puts their conditional mean in the place of missing values, which for a linear predictor is the
   * same as predicting without them.
   */
  double[][] complete(double[][] values) {
    impute(values, new BlockFlags(readings));
    return values;
  }

  /** The values of some readings, with the conditional means of any missing ones. */
  static double[][] values(Observation truth, BlockReadings readings) {
    return readings.hasMissing()
        ? new WithoutMissing(truth.predictor(), readings).completeCopy(readings.values())
        : readings.values();
  }

  private double[][] completeCopy(double[][] values) {
    return complete(Arrays.stream(values).map(double[]::clone).toArray(double[][]::new));
  }

  @Override
  public double mean(int sensor, int time) {
    return predictor.mean(sensor, time);
  }

  @Override
  public double[][] predict(double[][] values) {
    return predictor.predict(completeCopy(values));
  }

  @Override
  public void impute(double[][] values, BlockFlags flags) {
    BlockFlags unknown = new BlockFlags(readings);
    for (int sensor = 0; sensor < unknown.sensors(); sensor++) {
      unknown.sensor(sensor).or(flags.sensor(sensor));
      unknown.sensor(sensor).or(readings.series(sensor).missing());
    }
    try {
      predictor.impute(values, unknown);
    } catch (InputException e) {
      throw new InputException(
          "some readings are missing, and this model cannot predict without them. Choose anomalies"
              + " that drop no readings, or a model that can impute",
          e);
    }
  }

  @Override
  public OptionalDouble variance() {
    return predictor.variance();
  }
}
