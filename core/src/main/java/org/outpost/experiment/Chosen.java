package org.outpost.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.outpost.api.space.Design;
import org.outpost.plugin.Kind;

/**
 * The design that a run settles on.
 *
 * @param found the search, with that design as its outcome
 * @param comparison the design beside the classical ones, if that had to be made
 * @param notes what the user should know of the choice
 */
public record Chosen(
    SearchResult found, Optional<BaselineComparison> comparison, List<String> notes) {
  /**
   * The default search, which promises to be no worse than the classical designs that it starts
   * from.
   */
  static final String REFINE = "refine";

  /**
   * Runs the experiment's optimiser. Where {@code refine} ends below a classical design on the
   * fresh draws of the result, that design takes its place.
   */
  public static Chosen of(Runner runner, Experiment experiment) {
    SearchResult found = runner.search();
    if (found.baselines().isEmpty()
        || !experiment.configuration().plugin(Kind.OPTIMISER).id().equals(REFINE)) {
      return new Chosen(found, Optional.empty(), List.of());
    }
    BaselineComparison comparison =
        new BaselineComparison(runner, experiment, List.of(found.design()), found.baselines());
    return comparison.baselines().stream()
        .filter(one -> gain(one) < 0 && !losesByGaps(one))
        .min(Comparator.comparingDouble(Chosen::gain))
        .map(
            better -> {
              Design design = better.evaluation().design();
              return new Chosen(
                  found.with(design),
                  Optional.of(
                      new BaselineComparison(
                          runner, experiment, List.of(design), found.baselines())),
                  List.of(
                      "on fresh draws the search's own design did no better than that of '%s', so this is that design."
                          .formatted(better.name())));
            })
        .orElse(new Chosen(found, Optional.of(comparison), List.of()));
  }

  private static double gain(Baseline baseline) {
    return baseline.gains().getOrDefault("utility", Optional.empty()).orElseThrow().value();
  }

  /**
   * The utility leaves out the gaps of a design's own sensors, which can flatter one that has many.
   */
  private static boolean losesByGaps(Baseline baseline) {
    return baseline
        .gains()
        .getOrDefault(Evaluation.WITH_GAPS, Optional.empty())
        .filter(gain -> gain.value() < 0)
        .isPresent();
  }
}
