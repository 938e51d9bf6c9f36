package org.outpost.engine;

import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.Setup;

/**
 * The steps of a draw.
 *
 * @param model simulates and predicts
 * @param generator contaminates
 * @param detector flags
 * @param cleaner cleans
 * @param scoring counts the flags
 * @param setup the experiment's shape
 */
public record Pipeline(
    Model model,
    AnomalyGenerator generator,
    AnomalyDetector detector,
    Cleaner cleaner,
    Scoring scoring,
    Setup setup) {

  /** The same steps for another number of sensors. */
  public Pipeline withSensors(int sensors) {
    Setup other =
        new Dimensions(
            sensors,
            setup.times(),
            setup.trainingLength(),
            setup.redrawsVariance(),
            setup.hasStreams());
    return new Pipeline(model, generator, detector, cleaner, scoring, other);
  }
}
