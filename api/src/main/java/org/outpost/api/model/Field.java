package org.outpost.api.model;

import java.util.List;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;

/**
 * One block's simulated truth, which many designs observe in turn. One thread uses it at a time.
 */
@FunctionalInterface
public interface Field {
  /**
   * Simulates sensors at the sites, jointly with the targets. The result depends on the block and
   * the sites alone, not on earlier calls. For common random numbers, keep the targets' values the
   * same in every call and take a sensor's noise from its position in the list.
   *
   * <p>The engine lists first the sites that the compared designs share. A field may reuse its work
   * on them; if it returns the same {@link Series} objects again, later steps reuse theirs too.
   */
  Observation observe(List<Site> sites);

  /**
   * The same field, with each target's squared error and variance multiplied by its weight. By
   * default that takes a full prediction, and leaves no {@link Predictor#variance}.
   *
   * @param weights one for each target, with a mean of 1; not to be changed
   */
  default Field weighted(double[] weights) {
    return sites -> new WeightedObservation(observe(sites), weights);
  }
}
