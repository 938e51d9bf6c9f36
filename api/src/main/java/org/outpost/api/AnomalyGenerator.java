package org.outpost.api;

import org.outpost.api.readings.Contamination;

/** Contaminates readings and says which. Never sees the detector. */
@FunctionalInterface
public interface AnomalyGenerator extends Step {
  /**
   * Changes some of one sensor's readings in a block of independent draws. The engine calls this
   * once for each sensor, and keeps the result for as long as that sensor's true values stay the
   * same.
   */
  void contaminate(Contamination sensor);

  /** Makes a generator from the experiment's {@code anomalies} key. */
  interface Provider<S extends Record> extends Plugin<S, AnomalyGenerator> {}
}
