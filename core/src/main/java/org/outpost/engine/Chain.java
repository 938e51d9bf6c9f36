package org.outpost.engine;

import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Training;

/** Detection and cleaning, which are the same for simulated readings and for real ones. */
final class Chain {
  private Chain() {}

  /** Trains the detector and has it set the flags. A missing reading is never flagged. */
  static BlockFlags flag(
      AnomalyDetector detector, Training training, BlockReadings readings, BlockFlags flags) {
    detector.train(training).flagBlock(readings, flags);
    Checks.within(flags);
    for (int sensor = 0; sensor < flags.sensors(); sensor++) {
      flags.sensor(sensor).andNot(readings.series(sensor).missing());
    }
    return flags;
  }

  /**
   * Has the cleaner work on a copy of the readings.
   *
   * @param space an array for each sensor, which takes the copy
   */
  static Cleaning clean(
      Cleaner cleaner,
      Predictor predictor,
      BlockReadings readings,
      BlockFlags flags,
      double[][] space) {
    Cleaning cleaning =
        new Cleaning(
            readings,
            flags,
            readings.hasMissing() ? new WithoutMissing(predictor, readings) : predictor,
            space);
    cleaner.clean(cleaning);
    Checks.lengths(cleaning.values(), readings.draws() * readings.times());
    return cleaning;
  }

  /**
   * The cleaned readings as a prediction takes them, with the conditional mean of each missing one.
   */
  static double[][] completed(Cleaning cleaning) {
    return cleaning.predictor() instanceof WithoutMissing partial
        ? partial.complete(cleaning.values())
        : cleaning.values();
  }
}
