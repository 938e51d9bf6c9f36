package org.outpost.api.score;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.Seed;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.space.Site;

/**
 * One design's block of draws, as a utility sees it. Values are laid out as {@code
 * Series.values()}, and none may be changed. Only the steps that the utility's metrics need have
 * run: the flags need a metric of detection, and the predictions {@link Metric#RMSE} or {@link
 * Metric#IRMSE}. Outpost alone implements it.
 *
 * @since 0.2
 */
public interface ScoredBlock {
  /** The number of draws. */
  int draws();

  /** The number of readings that each sensor takes in a draw. */
  int times();

  /** The sensors' sites. */
  List<Site> sites();

  /** The true values at the targets. Those that are marked as missing are not to be scored. */
  BlockReadings targets();

  /** How much a target counts; 1 on average. */
  double weight(int target);

  /** A row for each target, predicted from the cleaned readings. */
  double[][] predictions();

  /** The true values at the sensors. */
  BlockReadings truth();

  /** The readings with their faults. */
  BlockReadings readings();

  /** Which of a sensor's readings are faulty. */
  BitSet anomalous(int sensor);

  /** The detector's flags. */
  BlockFlags flags();

  /**
   * The block's parameters by their keys, such as {@code range}; none if the model gives no {@link
   * #law}.
   */
  Map<String, Double> parameters();

  /** Another draw of the parameters from their prior. */
  Map<String, Double> prior(Seed seed);

  /**
   * The law of the true values at the sensors, with some of the block's parameters changed, if the
   * model gives it.
   */
  Optional<SensorLaw> law(Map<String, Double> changed);
}
