package org.outpost.engine;

import jakarta.inject.Inject;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.constraint.TargetWeights;

/**
 * The steps of a draw.
 *
 * @param model simulates and predicts
 * @param generator contaminates
 * @param detector flags
 * @param cleaner cleans
 * @param scoring counts the flags
 * @param setup the experiment's shape
 * @param weights how much each target counts
 */
public record Pipeline(
    Model model,
    AnomalyGenerator generator,
    AnomalyDetector detector,
    Cleaner cleaner,
    Scoring scoring,
    Setup setup,
    TargetWeights weights) {
  @Inject
  public Pipeline {}

  /** One block's truth, whose errors have the weights. */
  Field simulate(Block block) {
    Field field = model.simulate(block);
    return weights.values().isEmpty()
        ? field
        : field.weighted(weights.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The same steps for another number of sensors. */
  public Pipeline withSensors(int sensors) {
    Setup other =
        new Dimensions(
            sensors,
            setup.times(),
            setup.trainingLength(),
            setup.redrawsVariance(),
            setup.hasStreams());
    return new Pipeline(model, generator, detector, cleaner, scoring, other, weights);
  }
}
