package org.outpost.experiment;

import java.util.Optional;
import org.outpost.api.Optimiser;
import org.outpost.api.Utility;
import org.outpost.api.space.Design;

/**
 * What one search is to do.
 *
 * @param name tells its random numbers from those of the run's other searches
 * @param start the whole design to improve on, if it should not look for starts of its own
 */
record Goal(String name, Optimiser optimiser, Utility utility, Optional<Design> start) {
  /** The experiment's own. */
  static Goal of(Experiment experiment) {
    return new Goal("search", experiment.optimiser(), experiment.utility(), Optional.empty());
  }
}
