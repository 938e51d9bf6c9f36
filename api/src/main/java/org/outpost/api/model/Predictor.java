package org.outpost.api.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.outpost.api.InputException;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.Series;

/**
 * Predicts from one design's readings with one block's parameters. Readings come as one array for
 * each sensor, laid out as {@link Series#values}.
 */
public interface Predictor {
  /** The value expected at a sensor before any reading is seen. */
  double mean(int sensor, int time);

  /** Predictions from the readings, one array for each target. Leaves the readings unchanged. */
  double[][] predict(double[][] values);

  /**
   * Replaces each flagged reading by its conditional mean given the other readings of its draw.
   *
   * @throws InputException if the model cannot do so, which is the default
   */
  default void impute(double[][] values, BlockFlags flags) {
    throw new InputException(
        "this model cannot impute readings; use 'cleaner: prior-mean' or 'cleaner: none'");
  }

  /** The variance of prediction from true readings, averaged over targets and times, if known. */
  default OptionalDouble variance() {
    return OptionalDouble.empty();
  }

  /**
   * The variance of each estimate, if known, when the flagged readings are imputed. It has a row
   * for each sensor, with 0 for a kept reading, and then one for each target.
   *
   * @since 0.3
   */
  default Optional<double[][]> variances(BlockFlags flags) {
    return Optional.empty();
  }
}
