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

  /**
   * Whether it needs the notes of the flags, such as corrections. A simulation keeps them only
   * then.
   *
   * @since 0.3
   */
  default boolean readsNotes() {
    return false;
  }

  /** Makes a cleaner from the experiment's {@code cleaner} key. */
  interface Provider<S extends Record> extends Plugin<S, Cleaner> {}
}
