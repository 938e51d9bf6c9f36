package org.outpost.api;

import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;

/**
 * Trains on clean readings and the sites' layout, then flags readings. Never sees the truth, the
 * model's parameters or the targets. The order of the sensors carries no meaning.
 */
@FunctionalInterface
public interface AnomalyDetector extends Step {
  /** Learns what is normal at one design. Called once for each design in each block. */
  Trained train(Training training);

  /**
   * The detector that {@code outpost detect} uses, which checks one record of any length in place
   * of a model's draws. Override it where a default, such as a window, follows the model's times.
   */
  default AnomalyDetector forRealReadings(Setup setup) {
    return this;
  }

  /**
   * Roughly how many times as long a draw takes with this detector as with a simple one. A search
   * gives a slow detector fewer draws.
   *
   * @since 0.3
   */
  default double cost() {
    return 1;
  }

  /** A detector that has been trained. One thread uses it at a time. */
  @FunctionalInterface
  interface Trained {
    /**
     * Flags the readings of one draw. All flags start cleared. Draws are independent, so nothing
     * learnt from one may change the flags of another.
     */
    void flag(Readings readings, Flags flags);

    /**
     * Flags every draw of a block, exactly as {@link #flag} would. Override it only for speed: to
     * run loops along the draws, or to reuse work through {@link Series#derive}.
     */
    default void flagBlock(BlockReadings readings, BlockFlags flags) {
      for (int draw = 0; draw < readings.draws(); draw++) {
        flag(readings.draw(draw), flags.draw(draw));
      }
    }
  }

  /** Makes a detector from the experiment's {@code detector} key. */
  interface Provider<S extends Record> extends Plugin<S, AnomalyDetector> {}
}
