package org.outpost.experiment;

import java.util.Objects;
import org.outpost.api.Model;

/**
 * The sizes that an experiment may leave to be worked out from its model.
 *
 * @param trainingLength the readings of each sensor in a training set
 * @param draws the draws for the reported figures
 * @param blockDraws the most draws in a block
 */
public record Sizes(int trainingLength, int draws, int blockDraws) {

  static Sizes of(ExperimentKeys keys, Model model) {
    int times = model.times();
    // A block factors the targets' covariance once, which is as dear as so many readings of each.
    int blockReadings = Math.max(times == 1 ? 100 : 2500, model.targets().size());
    return new Sizes(
        Objects.requireNonNullElse(keys.training().length(), Math.max(100, times)),
        Objects.requireNonNullElse(keys.draws(), Math.max(400, Math.min(50_000, 250_000 / times))),
        Objects.requireNonNullElse(keys.blockDraws(), Math.max(1, blockReadings / times)));
  }
}
