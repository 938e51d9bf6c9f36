package org.outpost.api.contract;

import java.util.LinkedHashMap;
import java.util.Map;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Measure;
import org.outpost.api.Model;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.Utility;

/** Calls one SPI as the engine does. */
interface Trial {
  /** The trial for the SPI that a step implements. */
  static Trial of(Step step) {
    Map<Class<?>, Trial> trials = new LinkedHashMap<>();
    trials.put(Model.class, new ModelTrial());
    trials.put(AnomalyGenerator.class, new GeneratorTrial());
    trials.put(AnomalyDetector.class, new DetectorTrial());
    trials.put(Cleaner.class, new CleanerTrial());
    trials.put(Utility.class, new UtilityTrial());
    trials.put(Optimiser.class, new OptimiserTrial());
    trials.put(Measure.class, new MeasureTrial());
    return trials.entrySet().stream()
        .filter(entry -> entry.getKey().isInstance(step))
        .findFirst()
        .orElseThrow()
        .getValue();
  }

  /** The setup nearest to this one that the engine could give the step. */
  default TrialSetup fit(Step step, TrialSetup setup) {
    return setup;
  }

  /**
   * Runs the step on new inputs made from the seed, and checks those and the answer's shape.
   *
   * @return the answer, as numbers that can be compared with another
   */
  double[][] answer(Step step, Setup setup, Seed seed);

  /** Checks the rules that only this SPI has, on a step that is known to repeat its answers. */
  default void inspect(Step step, Setup setup, Seed seed) {}
}
