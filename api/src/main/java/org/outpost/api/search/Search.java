package org.outpost.api.search;

import org.outpost.api.Seed;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;

/**
 * One optimisation problem. Call it from one thread; it spreads the work over the others itself.
 */
public interface Search {
  /** The designs to choose from. */
  DesignSpace space();

  /** The source of the optimiser's random numbers, and of the seeds of its samples. */
  Seed seed();

  /**
   * Draws on which to score designs. Different seeds give independent samples. Take a new one from
   * time to time, or the search will fit the noise of the old one.
   */
  Sample sample(Seed seed, int draws);

  /** Says how many scorings of one design on one draw the search expects, for the progress bar. */
  default void plan(long draws) {}

  /**
   * Adds a row to the trace.
   *
   * @param start which of the optimiser's independent starts this is, from 1
   * @param step the sweep or round within that start; 0 for the starting design
   * @param best the start's best design so far
   * @param utility an estimate of that design's utility
   */
  default void trace(int start, int step, Design best, Estimate utility) {}
}
