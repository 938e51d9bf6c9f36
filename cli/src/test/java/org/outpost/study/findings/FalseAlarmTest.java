package org.outpost.study.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;
import org.outpost.api.space.Design;
import org.outpost.document.Documents;
import org.outpost.document.Place;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.outside.Dithered;
import org.outpost.plugin.Plugins;
import org.outpost.result.Json;
import org.outpost.study.folder.Figure;
import org.outpost.study.folder.StoredScores;

/**
 * Two detectors that differ only in their random numbers are told apart in 5 % of seeds. It joins
 * the engine to the table of differences without a study's files, which would take most of the
 * time.
 */
@Tag("slow")
class FalseAlarmTest {
  private static final int SEEDS = 600;
  private static final int DRAWS = 60;
  private static final String EXPERIMENT =
      """
      sensors: 4
      model:
        type: gaussian-process
        region: {box: [0, 0, 1, 1]}
        targets: {grid: [2, 2]}
        kernel: exponential
        range: {uniform: [2, 3]}
        variance: 1
        nugget: 0.05
      training: 20
      anomalies: {type: additive, probability: 0.2, mean: 3, sd: 2}
      detector: {type: dithered, %s}
      """;

  @Test
  void equallyGoodDetectorsDifferInOneSeedOfTwenty() {
    List<Differences.Pair> pairs = pairs("salt: 1", "salt: 2", 3 * SEEDS);
    assertAboutOneInTwenty(verdicts(pairs, 1, false, List.of("mcc")));
    assertAboutOneInTwenty(verdicts(pairs, 3, false, List.of("mcc")));
    assertAboutOneInTwenty(verdicts(pairs, 3, true, List.of("mcc")));

    // With several metrics, the 5 % is for any of them. They are correlated, so it is a bound.
    List<List<String>> several =
        verdicts(pairs, 1, false, List.of("irmse", "specificity", "sensitivity", "mcc"));
    assertThat(found(several)).isBetween(0.05 / 4, 0.05 + 3 * error(several));
  }

  @Test
  void aWorseDetectorIsFoundOut() {
    assertThat(
            verdicts(
                pairs("salt: 1, threshold: 1", "salt: 2, threshold: 3", 10),
                1,
                false,
                List.of("specificity")))
        .containsOnly(List.of("lower"));
  }

  private static void assertAboutOneInTwenty(List<List<String>> studies) {
    assertThat(found(studies)).isCloseTo(0.05, within(3 * error(studies)));
  }

  private static double found(List<List<String>> studies) {
    long count = studies.stream().filter(v -> v.contains("higher") || v.contains("lower")).count();
    return (double) count / studies.size();
  }

  private static double error(List<List<String>> studies) {
    return Math.sqrt(0.05 * 0.95 / studies.size());
  }

  /** The verdicts of each study, when the pairs are dealt into studies of so many replicates. */
  private static List<List<String>> verdicts(
      List<Differences.Pair> pairs, int replicates, boolean optimised, List<String> metrics) {
    List<List<String>> studies = new ArrayList<>();
    for (int first = 0; first < pairs.size(); first += replicates) {
      Differences table = new Differences(List.of(), metrics);
      table.add(List.of(), pairs.subList(first, first + replicates), optimised, true);
      studies.add(table.sheet().json().findValuesAsText("verdict"));
    }
    return studies;
  }

  private static List<Differences.Pair> pairs(String settings, String baseline, int seeds) {
    IntFunction<StoredScores> one = scorer(settings);
    IntFunction<StoredScores> other = scorer(baseline);
    return IntStream.range(0, seeds)
        .mapToObj(seed -> new Differences.Pair(one.apply(seed), other.apply(seed)))
        .toList();
  }

  private static IntFunction<StoredScores> scorer(String settings) {
    Experiment experiment =
        Experiment.of(
            Documents.parse(EXPERIMENT.formatted(settings), new Place("test", 1, List.of())),
            Plugins.builtIn().with(new Dithered()));
    Runner runner = new Runner(experiment, Resources.of(1), new Work());
    List<Design> design = List.of(experiment.space().randomDesign(new Seed(1).generator()));
    return seed -> {
      Map<String, @Nullable Figure> metrics = new HashMap<>();
      runner
          .evaluate(design, new Seed(seed), DRAWS)
          .get(0)
          .metrics()
          .forEach((name, found) -> metrics.put(name, found.map(Figure::of).orElse(null)));
      return new StoredScores("", Json.object(), metrics);
    };
  }
}
