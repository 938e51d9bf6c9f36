package org.outpost.experiment;

import jakarta.inject.Inject;
import org.outpost.api.Model;
import org.outpost.api.Setup;

/** An experiment's shape, as its keys and its model give it. */
record ExperimentSetup(
    int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
    implements Setup {
  @Inject
  ExperimentSetup(ExperimentKeys keys, Model model, Sizes sizes) {
    this(
        keys.sensors(),
        model.times(),
        sizes.trainingLength(),
        keys.training().parameters() == ExperimentKeys.TrainingParameters.REDRAWN,
        model.domain().hasStreams());
  }
}
