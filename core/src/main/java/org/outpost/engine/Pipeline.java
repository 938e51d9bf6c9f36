package org.outpost.engine;

import jakarta.inject.Inject;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Utility;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;

/**
 * The steps of a draw.
 *
 * @param model simulates and predicts
 * @param generator contaminates
 * @param detector flags
 * @param cleaner cleans
 * @param utility may gather sums of its own
 * @param scoring counts the flags
 * @param setup the experiment's shape
 * @param scored how much each target counts, and how many a block scores
 * @param covariates what the generator may know of a site
 */
public record Pipeline(
    Model model,
    AnomalyGenerator generator,
    AnomalyDetector detector,
    Cleaner cleaner,
    Utility utility,
    Scoring scoring,
    Setup setup,
    ScoredTargets scored,
    Covariates covariates) {
  @Inject
  public Pipeline {}

  /** The same steps for another number of sensors. */
  public Pipeline withSensors(int sensors) {
    Setup other =
        new Dimensions(
            sensors,
            setup.times(),
            setup.trainingLength(),
            setup.redrawsVariance(),
            setup.hasStreams());
    return new Pipeline(
        model, generator, detector, cleaner, utility, scoring, other, scored, covariates);
  }

  /** Has the generator spoil one sensor's true values. */
  public Contamination contaminate(Series truth, Seed block, int sensor, Site site) {
    Contamination contamination =
        new Contamination(truth, block, sensor, () -> site, name -> covariates.of(site, name));
    generator.contaminate(contamination);
    return contamination;
  }
}
