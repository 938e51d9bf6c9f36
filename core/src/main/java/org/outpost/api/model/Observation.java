package org.outpost.api.model;

import java.util.Arrays;
import org.outpost.api.readings.BlockReadings;

/** A field as one design sees it. */
public interface Observation {
  /** The true values at the sensors. */
  BlockReadings readings();

  /** Clean readings at the sensors: one draw of the training length, independent of the others. */
  BlockReadings training();

  /** The true values at the targets. */
  BlockReadings targets();

  /** What the model knows of the sites, without the truth. */
  Predictor predictor();

  /**
   * For each draw, the mean over targets and times of the squared error of prediction. Override it
   * where the error can be had without a full prediction.
   *
   * @param values readings as in {@link Predictor#predict}; not to be changed
   */
  default double[] meanSquaredErrors(double[][] values) {
    BlockReadings truth = targets();
    double[][] predicted = predictor().predict(values);
    int times = truth.times();
    int length = truth.draws() * times;
    if (predicted.length != truth.sensors()
        || Arrays.stream(predicted).anyMatch(row -> row.length != length)) {
      throw new IllegalStateException(
          "its predictions are not %d rows of %d values".formatted(truth.sensors(), length));
    }
    double[] errors = new double[truth.draws()];
    for (int target = 0; target < truth.sensors(); target++) {
      double[] actual = truth.series(target).values();
      for (int i = 0; i < actual.length; i++) {
        double error = predicted[target][i] - actual[i];
        errors[i / times] += error * error / truth.sensors() / times;
      }
    }
    return errors;
  }
}
