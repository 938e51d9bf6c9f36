package org.outpost.experiment;

import jakarta.inject.Inject;
import java.util.Objects;
import org.outpost.api.Model;
import org.outpost.api.Utility;

/**
 * The sizes that an experiment may leave to be worked out from its model.
 *
 * @param trainingLength the readings of each sensor in a training set
 * @param draws the draws for the reported figures
 * @param blockDraws the most draws in a block
 * @param searchBlockDraws the same in a search
 * @param scoredTargets the most targets that a block scores
 */
public record Sizes(
    int trainingLength, int draws, int blockDraws, int searchBlockDraws, int scoredTargets) {
  /** Each block factors the targets' covariance, and from here on that is most of a run's time. */
  private static final int MANY_TARGETS = 600;

  /** A search's block has so many draws, if it then holds no more than so many values. */
  private static final int SEARCH_DRAWS = 25;

  private static final long SEARCH_VALUES = 2_000_000;

  @Inject
  Sizes(ExperimentKeys keys, Model model, Utility utility) {
    this(
        Objects.requireNonNullElse(keys.training().length(), Math.max(100, model.times())),
        Objects.requireNonNullElse(
            keys.draws(), Math.max(400, Math.min(50_000, 250_000 / model.times()))),
        Objects.requireNonNullElse(keys.blockDraws(), blockDraws(keys, model, utility)),
        searchBlockDraws(keys, model, utility),
        scoredTargets(keys, model, utility));
  }

  /**
   * A block also trains the detector once for each design. Where draws are long, and so few in a
   * block, that would be most of a search's time.
   */
  private static int searchBlockDraws(ExperimentKeys keys, Model model, Utility utility) {
    int usual = blockDraws(keys, model, utility);
    Integer given = keys.blockDraws();
    long each = (long) model.times() * (scoredTargets(keys, model, utility) + 4L * keys.sensors());
    return given != null && given != usual
        ? given
        : Math.max(usual, (int) Math.min(SEARCH_DRAWS, SEARCH_VALUES / each));
  }

  /** A block factors the targets' covariance once, which is as dear as so many readings of each. */
  private static int blockDraws(ExperimentKeys keys, Model model, Utility utility) {
    int readings = Math.max(model.times() == 1 ? 100 : 2500, scoredTargets(keys, model, utility));
    return Math.max(1, readings / model.times());
  }

  /** A fault at one sensor must reach several targets of a sample. */
  private static int scoredTargets(ExperimentKeys keys, Model model, Utility utility) {
    int all = model.targets().size();
    int sample = Math.max(256, Math.min(1500, 3 * keys.sensors()));
    int usual = all <= Math.max(MANY_TARGETS, 2 * sample) ? all : sample;
    int wanted = Objects.requireNonNullElse(keys.scoredTargets(), usual);
    return wanted < all && !utility.gathers() && model.forTargets(model.targets()).isPresent()
        ? wanted
        : all;
  }
}
