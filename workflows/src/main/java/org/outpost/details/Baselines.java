package org.outpost.details;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.outpost.api.Seed;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.constraint.Constraints;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;

/** The designs that one could have without simulation, under the same constraints. */
final class Baselines {
  static final String SPACE_FILLING = "space-filling";
  static final String RANDOM = "random";

  /** The plugin's usual ten would cost more than all the rest of the report. */
  private static final int STARTS = 2;

  private Baselines() {}

  /**
   * For each baseline, its design in a block. A new random design in each block costs no more than
   * one, and puts the spread among random designs into the interval.
   */
  static Map<String, Function<Seed, Design>> of(Experiment experiment, int sensors, Runner runner) {
    Map<String, Function<Seed, Design>> baselines = new LinkedHashMap<>();
    DesignSpace space = experiment.freeSpace(sensors).orElse(null);
    if (space == null) {
      return baselines;
    }
    Constraints constraints = experiment.constraints();
    runner
        .blindly(SPACE_FILLING, ", starts: " + STARTS, sensors)
        .ifPresent(spread -> baselines.put(SPACE_FILLING, block -> spread));
    baselines.put(RANDOM, block -> constraints.whole(space.randomDesign(block.generator())));
    return baselines;
  }
}
