package org.outpost.api;

import org.outpost.api.search.Search;
import org.outpost.api.space.Design;

/** Searches a design space against a noisy objective. Never sees what kind of model it is. */
@FunctionalInterface
public interface Optimiser extends Step {
  /**
   * The best design found, which the search's space must allow. The engine scores it afresh, so the
   * luck that made it win does not reach the reported figures.
   */
  Design optimise(Search search);

  /** Makes an optimiser from the experiment's {@code optimiser} key. */
  interface Provider<S extends Record> extends Plugin<S, Optimiser> {}
}
