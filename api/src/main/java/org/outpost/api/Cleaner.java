package org.outpost.api;

import org.outpost.api.readings.Cleaning;

/** Replaces flagged readings before prediction. Never sees the truth. */
@FunctionalInterface
public interface Cleaner extends Step {
  /**
   * Replaces flagged readings in place, with finite numbers.
   *
   * @param cleaning a block's readings, their flags, and what the model knows of the sites
   */
  void clean(Cleaning cleaning);

  /** Makes a cleaner from the experiment's {@code cleaner} key. */
  interface Provider<S extends Record> extends Plugin<S, Cleaner> {}
}
