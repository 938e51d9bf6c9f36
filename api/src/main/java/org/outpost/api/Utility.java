package org.outpost.api;

import java.util.EnumSet;
import java.util.Set;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;

/** Turns the outcome of simulation into one number to maximise. Never sees the optimiser. */
@FunctionalInterface
public interface Utility extends Step {
  /**
   * The worth of a design, a finite number. The outcome is pooled over blocks. The engine also
   * calls this with each block left out in turn, which gives the standard error.
   */
  double value(Outcome outcome);

  /**
   * The metrics that {@link #value} reads. A search computes no others, so naming them saves time.
   */
  default Set<Metric> metrics() {
    return EnumSet.allOf(Metric.class);
  }

  /** Makes a utility from the experiment's {@code utility} key. */
  interface Provider<S extends Record> extends Plugin<S, Utility> {}
}
