package org.outpost.experiment;

import jakarta.inject.Inject;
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

  @Inject
  Sizes(ExperimentKeys keys, Model model) {
    this(
        Objects.requireNonNullElse(keys.training().length(), Math.max(100, model.times())),
        Objects.requireNonNullElse(
            keys.draws(), Math.max(400, Math.min(50_000, 250_000 / model.times()))),
        Objects.requireNonNullElse(keys.blockDraws(), blockDraws(model)));
  }

  /** A block factors the targets' covariance once, which is as dear as so many readings of each. */
  private static int blockDraws(Model model) {
    int readings = Math.max(model.times() == 1 ? 100 : 2500, model.targets().size());
    return Math.max(1, readings / model.times());
  }
}
