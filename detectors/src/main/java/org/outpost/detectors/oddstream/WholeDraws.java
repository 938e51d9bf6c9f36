package org.outpost.detectors.oddstream;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.outpost.api.AnomalyDetector.Trained;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;

/**
 * Takes each draw as one window. A training set does not tell how long a draw is, so training waits
 * for the first readings.
 */
final class WholeDraws implements Trained {
  private final Function<Integer, Trained> trainForLength;
  private final Map<Integer, Trained> trained = new HashMap<>();

  WholeDraws(Function<Integer, Trained> trainForLength) {
    this.trainForLength = trainForLength;
  }

  @Override
  public void flag(Readings readings, Flags flags) {
    trained.computeIfAbsent(readings.times(), trainForLength).flag(readings, flags);
  }

  @Override
  public void flagBlock(BlockReadings readings, BlockFlags flags) {
    trained.computeIfAbsent(readings.times(), trainForLength).flagBlock(readings, flags);
  }
}
