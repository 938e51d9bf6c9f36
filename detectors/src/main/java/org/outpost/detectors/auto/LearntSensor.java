package org.outpost.detectors.auto;

import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Neighbours;
import org.outpost.api.readings.Training;
import org.outpost.detectors.quality.QualityControl;
import org.outpost.detectors.quality.Stillness;
import org.outpost.detectors.quality.Trace;
import org.outpost.detectors.quality.TrainingStatistics;

/**
 * What is learnt of one sensor.
 *
 * @param index its place among the sensors
 * @param ownLaw that of its departures from its mean and cycles
 * @param jointLaw that of its errors against its neighbours, unless they say too little
 * @param usualVariance the mean variance that the regression on them states in training
 * @param isKnown whether training is long enough to judge it by
 */
record LearntSensor(
    int index,
    QualityControl.SensorLimits limits,
    TrainingStatistics statistics,
    Stillness stillness,
    Roughness roughness,
    ErrorLaw ownLaw,
    @Nullable ErrorLaw jointLaw,
    double usualVariance,
    boolean isKnown) {
  /** Fewer training readings than this say too little of what is usual. */
  private static final int FEWEST = 5;

  /** Neighbours are worth a view if they leave at most this share of the variance. */
  private static final double MOST_LEFT = 0.8;

  /** Takes the departures of all sensors in training. */
  static LearntSensor learn(
      int index,
      Training training,
      QualityControl.SensorLimits limits,
      float[][] departures,
      double[] clock) {
    Trace trace = Trace.of(training.readings(), index);
    TrainingStatistics statistics = TrainingStatistics.of(trace);
    Neighbours neighbours = training.neighbours();
    double resolution = statistics.resolution() / neighbours.unit(index);
    ErrorLaw own =
        new ErrorLaw(
            new ErrorSeries(departures[index], null, clock, new Scratch()),
            statistics.interval(),
            resolution,
            false);
    float[] errors = new float[clock.length];
    float[] doubts = new float[clock.length];
    neighbours.predict(index, departures, errors, doubts);
    double usual = 0;
    for (int i = 0; i < trace.length(); i++) {
      usual += doubts[trace.slot(i)] / trace.length();
    }
    ErrorLaw joint =
        new ErrorLaw(
            errors(departures[index], errors, doubts, usual, clock, new Scratch()),
            statistics.interval(),
            resolution,
            true);
    return new LearntSensor(
        index,
        limits,
        statistics,
        new Stillness(trace, statistics, limits.flatTolerance()),
        new Roughness(trace, statistics),
        own,
        joint.variance < MOST_LEFT * own.variance ? joint : null,
        usual,
        trace.length() >= FEWEST);
  }

  WindowFits ownView(float[][] departures, double[] clock, Scratch scratch) {
    return new WindowFits(
        new ErrorSeries(departures[index], null, clock, scratch), ownLaw, scratch);
  }

  @Nullable WindowFits jointView(
      Neighbours neighbours, float[][] departures, double[] clock, Scratch scratch) {
    if (jointLaw == null) {
      return null;
    }
    float[] errors = scratch.floats(clock.length);
    float[] doubts = scratch.floats(clock.length);
    neighbours.predict(index, departures, errors, doubts);
    return new WindowFits(
        errors(departures[index], errors, doubts, usualVariance, clock, scratch),
        jointLaw,
        scratch);
  }

  /** Lets go of what only learning needs. */
  void rest() {
    ownLaw.rest();
    if (jointLaw != null) {
      jointLaw.rest();
    }
  }

  /** Turns predictions into errors, and their variances into factors of the usual one. */
  private static ErrorSeries errors(
      float[] own,
      float[] expected,
      float[] variances,
      double usual,
      double[] clock,
      Scratch scratch) {
    float share = (float) (1 / usual);
    for (int slot = 0; slot < own.length; slot++) {
      expected[slot] = own[slot] - expected[slot];
      variances[slot] *= share;
    }
    return new ErrorSeries(expected, variances, clock, scratch);
  }
}
