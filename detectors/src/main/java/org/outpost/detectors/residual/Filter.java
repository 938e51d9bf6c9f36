package org.outpost.detectors.residual;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;

/**
 * Goes through a draw in time order. A flagged or missing reading is replaced by its conditional
 * mean, so that it spoils no later prediction, and its conditional variance is carried along: a
 * Kalman filter that keeps only the diagonal of the state's covariance.
 */
final class Filter implements AnomalyDetector.Trained {
  /**
   * Readings are held within so many standard deviations. One that is farther is flagged all the
   * same, and its size then costs the others' residuals no digits.
   */
  private static final double FARTHEST = 1e4;

  private final TrainingFit training;
  private final double threshold;
  private final double[] means;
  private final Stage first;
  private @Nullable Stage later;

  /** Each sensor's latest value less its mean, and the variance of that where it is estimated. */
  private final double[] state;

  private final double[] doubts;
  private final double[] errors;

  private record Stage(double phi, SensorPrecision precision, Residuals residuals) {
    Stage(double phi, SensorPrecision precision) {
      this(phi, precision, new Residuals(precision));
    }
  }

  Filter(TrainingFit training, double threshold) {
    this.training = training;
    this.threshold = threshold;
    means = training.means();
    first = new Stage(0, training.levels());
    state = new double[means.length];
    doubts = new double[means.length];
    errors = new double[means.length];
  }

  @Override
  public void flag(Readings readings, Flags flags) {
    Arrays.fill(state, 0);
    Arrays.fill(doubts, 0);
    step(first, readings, 0, flags);
    for (int time = 1; time < readings.times(); time++) {
      if (later == null) {
        double phi = training.coefficient();
        later = new Stage(phi, training.innovations(phi));
      }
      step(later, readings, time, flags);
      training.progress(2, (double) time / readings.times());
    }
  }

  private void step(Stage stage, Readings readings, int time, Flags flags) {
    boolean scoring = flags.keepsNotes();
    for (int sensor = 0; sensor < state.length; sensor++) {
      state[sensor] *= stage.phi();
      doubts[sensor] *= stage.phi() * stage.phi();
      double error = readings.get(time, sensor) - means[sensor] - state[sensor];
      double limit =
          Math.max(FARTHEST, 2 * threshold)
              * Math.sqrt(
                  (stage.precision().variance(sensor) + doubts[sensor])
                      * stage.precision().inflation(sensor));
      errors[sensor] =
          readings.isMissing(time, sensor) ? 0 : Math.max(-limit, Math.min(limit, error));
      state[sensor] += errors[sensor];
    }
    Residuals residuals = stage.residuals();
    residuals.start(errors, doubts);
    for (int sensor = 0; sensor < state.length; sensor++) {
      if (readings.isMissing(time, sensor)) {
        residuals.leaveOut(sensor);
      }
    }
    for (int worst = residuals.worst(threshold); worst >= 0; worst = residuals.worst(threshold)) {
      flags.explain(time, worst, "neighbours", false);
      flags.score(time, worst, Math.sqrt(residuals.square(worst)));
      residuals.leaveOut(worst);
    }
    for (int sensor = 0; sensor < state.length && scoring; sensor++) {
      if (!flags.get(time, sensor) && !readings.isMissing(time, sensor)) {
        flags.score(time, sensor, Math.sqrt(residuals.square(sensor)));
      }
    }
    residuals.estimate(state, doubts);
  }
}
