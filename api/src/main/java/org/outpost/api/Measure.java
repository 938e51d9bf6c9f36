package org.outpost.api;

import org.outpost.api.score.LabelledSeries;

/**
 * Says how well a detector did on a labelled record. Never sees the detector. A study keeps what a
 * measure reads, so a new one needs no new run.
 *
 * @since 0.3
 */
@FunctionalInterface
public interface Measure extends Step {
  /**
   * A finite number that is higher for better detection, or NaN where it is undefined. A record of
   * several series gets the mean of those that are defined.
   */
  double value(LabelledSeries series);

  /** Makes a measure, whose name among the metrics is the plugin's id. */
  interface Provider<S extends Record> extends Plugin<S, Measure> {}
}
