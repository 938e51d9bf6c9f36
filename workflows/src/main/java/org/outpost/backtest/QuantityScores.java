package org.outpost.backtest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.experiment.Promise;
import org.outpost.network.NetworkInputs;
import org.outpost.result.Figures;

/**
 * A design's backtest on one quantity, on its model's scale.
 *
 * @param weight what its errors count for in those of the whole model
 * @param errors on the readings as they are
 * @param coverage the share of them that the intervals hold
 * @param figures by name: the design's, and those of each other way to choose
 */
record QuantityScores(
    NetworkInputs.Quantity quantity,
    double weight,
    PredictionErrors errors,
    Optional<Double> coverage,
    Promise promise,
    Map<String, Map<String, Optional<Estimate>>> figures) {
  /**
   * Among the names of the figures: the design itself, and the greedy one for this quantity alone.
   */
  static final String DESIGN = "design";

  static final String OWN_LIST = "own list";

  /**
   * Scores a design and its rivals.
   *
   * @param rivals for each name, the designs whose mean is taken
   * @param repeats how often faults are added; 0 for never
   */
  static QuantityScores of(
      BacktestScorer scorer,
      double weight,
      PredictionErrors errors,
      Map<String, List<Design>> rivals,
      int[] batches,
      int repeats) {
    Map<String, Map<String, Optional<Estimate>>> figures = new LinkedHashMap<>();
    rivals.forEach(
        (name, designs) -> {
          List<Estimate> each =
              scorer
                  .runner()
                  .inParallel(
                      designs.size(),
                      i ->
                          (name.equals(DESIGN) ? errors : scorer.errors(designs.get(i)))
                              .byTime()
                              .rmse(batches));
          Map<String, Optional<Estimate>> own =
              repeats == 0
                  ? new LinkedHashMap<>()
                  : new AddedFaults(scorer, repeats).score(designs, batches);
          own.put(
              repeats == 0 ? "rmse" : "rmse_without_faults",
              Optional.of(
                  Figures.sum(
                      each, each.stream().mapToDouble(any -> 1.0 / each.size()).toArray())));
          figures.put(name, own);
        });
    Design design = Objects.requireNonNull(rivals.get(DESIGN)).get(0);
    return new QuantityScores(
        scorer.quantity(),
        weight,
        errors,
        scorer.coverage(design, errors),
        scorer.promise(design),
        figures);
  }

  /**
   * The figures under one name, over some quantities. Errors are summed with these weights, and the
   * others are a plain mean.
   */
  static Map<String, Optional<Estimate>> sum(
      List<QuantityScores> tests, String name, double... weights) {
    Map<String, Optional<Estimate>> sums = new LinkedHashMap<>();
    for (String figure : tests.get(0).under(name).keySet()) {
      List<Estimate> each =
          tests.stream()
              .flatMap(test -> test.under(name).getOrDefault(figure, Optional.empty()).stream())
              .toList();
      sums.put(
          figure,
          each.size() < tests.size()
              ? Optional.empty()
              : Optional.of(
                  Figures.sum(
                      each,
                      figure.startsWith("rmse")
                          ? weights
                          : each.stream().mapToDouble(any -> 1.0 / each.size()).toArray())));
    }
    return sums;
  }

  private Map<String, Optional<Estimate>> under(String name) {
    return figures.getOrDefault(name, Map.of());
  }
}
