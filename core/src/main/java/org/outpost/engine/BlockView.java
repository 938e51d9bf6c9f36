package org.outpost.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import org.outpost.api.model.Observation;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.score.Metric;

/**
 * One design's block after cleaning.
 *
 * @param truth the field as the design sees it
 * @param readings the contaminated readings
 * @param anomalous which of each sensor's readings are anomalous
 * @param flags the detector's flags
 * @param cleaned the readings that the prediction uses
 * @param scoring what counts as one case of detection
 */
@SuppressWarnings("ArrayRecordComponent") // It is read at once, and never compared.
public record BlockView(
    Observation truth,
    BlockReadings readings,
    List<BitSet> anomalous,
    BlockFlags flags,
    double[][] cleaned,
    Scoring scoring) {

  /**
   * Each target's mean absolute error, which unlike the squared error settles for any prior. It is
   * NaN where no value is scored.
   */
  public double[] targetErrors() {
    double[][] predicted = truth.predictor().predict(cleaned);
    BlockReadings actual = truth.targets();
    double[] errors = new double[predicted.length];
    for (int target = 0; target < errors.length; target++) {
      double[] values = actual.series(target).values();
      BitSet missing = actual.series(target).missing();
      double sum = 0;
      for (int i = missing.nextClearBit(0); i < values.length; i = missing.nextClearBit(i + 1)) {
        sum += Math.abs(predicted[target][i] - values[i]);
      }
      Checks.finite("prediction errors", new double[] {sum});
      errors[target] = sum / (values.length - missing.cardinality());
    }
    return errors;
  }

  /** One sensor's flags, counted against its anomalies. */
  public Tally count(int sensor) {
    int times = readings.times();
    Tally tally = new Tally(readings.draws(), EnumSet.of(Metric.SPECIFICITY, Metric.SENSITIVITY));
    tally.addCases(
        scoring.cases(anomalous.get(sensor), times),
        scoring.cases(flags.sensor(sensor), times),
        scoring.count(readings.draws(), times, readings.series(sensor).missing()));
    return tally;
  }

  /** The mean RMSE of the block's draws if no sensor told anything beyond the model's mean. */
  public double errorWithoutSensors() {
    double[][] means = new double[cleaned.length][cleaned[0].length];
    for (int sensor = 0; sensor < means.length; sensor++) {
      int own = sensor;
      Arrays.setAll(means[sensor], i -> truth.predictor().mean(own, i % readings.times()));
    }
    return Arrays.stream(truth.meanSquaredErrors(means)).map(Math::sqrt).average().orElseThrow();
  }
}
