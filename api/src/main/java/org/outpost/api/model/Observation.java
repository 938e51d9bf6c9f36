package org.outpost.api.model;

import java.util.Optional;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;

/** A field as one design sees it. */
public interface Observation {
  /**
   * The true values at the sensors. Those that are marked {@link Series#missing} are gaps, whose
   * values no detector or prediction sees.
   */
  BlockReadings readings();

  /** Clean readings at the sensors: one draw of the training length, independent of the others. */
  BlockReadings training();

  /** The true values at the targets. Those that are marked as missing are not scored. */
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
    return WeightedObservation.errors(this, values, target -> 1);
  }

  /**
   * The same with errors that also count the gaps in the sensors' own readings, if the model's
   * sensors have gaps and are otherwise not scored. A search compares designs by those errors, and
   * a result has their RMSE beside the usual one.
   *
   * @since 0.3
   */
  default Optional<Observation> withGaps() {
    return Optional.empty();
  }
}
