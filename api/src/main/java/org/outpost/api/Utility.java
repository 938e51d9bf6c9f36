package org.outpost.api;

import java.util.EnumSet;
import java.util.Set;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;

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

  /**
   * Whether the utility {@link #gather}s sums of its own. Every target is then simulated in every
   * block.
   *
   * @since 0.2
   */
  default boolean gathers() {
    return false;
  }

  /**
   * Adds what one design did on one block to some sums, which {@link Outcome#mean} gives back
   * pooled.
   *
   * @since 0.2
   */
  default void gather(ScoredBlock block, Sums sums) {}

  /**
   * Whether it reads the detector's scores, which are among the {@linkplain
   * org.outpost.api.readings.BlockFlags#notes notes} of a block's flags. A simulation keeps them
   * only then.
   *
   * @since 0.3
   */
  default boolean readsScores() {
    return false;
  }

  /** Makes a utility from the experiment's {@code utility} key. */
  interface Provider<S extends Record> extends Plugin<S, Utility> {}
}
