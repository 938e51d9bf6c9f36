package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Seed;
import org.outpost.api.space.Design;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/**
 * The paper's cases against independent implementations: the spatial ones in NumPy with 400,000
 * draws, and the river in R with the package oddstream 0.5.1.
 */
@Tag("slow")
class PaperReferenceTest {
  private static final Path SPATIAL = Workspace.project("examples/spatial.yaml");
  private static final Path SITES = Workspace.project("examples/spatial-sites.csv");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "0,    8.08, 8.16, 0.990,      ,      ",
    "0.01, 7.83, 7.72, 0.983, 0.804, 0.505",
    "0.05, 6.90, 6.18, 0.957, 0.800, 0.607",
    "0.10, 5.90, 4.62, 0.926, 0.801, 0.615"
  })
  void givesThePublishedSpatialTable(
      String probability,
      double irmse,
      double uncleaned,
      double specificity,
      Double sensitivity,
      Double mcc) {
    JsonNode result = evaluate(SPATIAL, "anomalies.probability=" + probability);

    assertAgrees(result, "irmse", irmse, 0.02);
    assertAgrees(result, "irmse_uncleaned", uncleaned, 0.02);
    assertAgrees(result, "irmse_perfect", 8.16, 0.02);
    assertAgrees(result, "specificity", specificity, 0.0004);
    if (sensitivity == null) {
      assertThat(result.at("/metrics/sensitivity/value").isNull()).isTrue();
      assertThat(result.at("/metrics/mcc/value").isNull()).isTrue();
    } else {
      assertAgreesOnAsManyDraws(result, "sensitivity", sensitivity);
      assertAgreesOnAsManyDraws(result, "mcc", mcc);
    }
  }

  @Test
  void givesTheFiguresOfThePapersText() {
    JsonNode result = evaluate(Workspace.project("examples/spatial-text.yaml"), "seed=1");

    Map.of(
            "irmse", 2.106,
            "irmse_uncleaned", 1.616,
            "irmse_perfect", 2.338,
            "specificity", 0.919,
            "sensitivity", 0.703,
            "mcc", 0.533)
        .forEach((metric, reference) -> assertAgreesOnAsManyDraws(result, metric, reference));
  }

  @Test
  void givesTheRiverReference() {
    JsonNode result =
        new Library(folder)
            .run(
                "evaluate",
                Workspace.shared("river-paper.yaml"),
                "--sites",
                Workspace.shared("river-sites.csv"),
                "--draws",
                20_000,
                Workspace.set("block_draws=6"))
            .result();

    assertAgrees(result, "irmse_perfect", 0.733, 0.004);
    assertAgrees(result, "irmse_uncleaned", 0.670, 0.004);
    assertAgrees(result, "irmse", 0.726, 0.004);
    assertAgrees(result, "specificity", 0.989, 0.002);
    assertAgrees(result, "sensitivity", 0.888, 0.005);
    assertAgrees(result, "mcc", 0.892, 0.005);
    assertAgrees(result, "anomaly_share", 0.063, 0.001);
  }

  @Test
  void intervalsCoverTheLongRunValue() {
    Experiment experiment = Experiments.open(SPATIAL);
    List<Design> design = List.of(SiteTable.read(SITES, experiment).design());
    Runner runner = Experiments.runner(experiment);
    Evaluation longRun = runner.evaluate(design, new Seed(0), 500_000).get(0);
    List<Evaluation> runs =
        IntStream.rangeClosed(1, 200)
            .mapToObj(seed -> runner.evaluate(design, new Seed(seed), 2000).get(0))
            .toList();

    for (String metric : List.of("utility", "irmse", "specificity", "sensitivity", "mcc")) {
      double truth = longRun.find(metric).orElseThrow().value();
      long covered =
          runs.stream()
              .map(run -> run.find(metric).orElseThrow())
              .filter(estimate -> Math.abs(estimate.value() - truth) <= estimate.margin(0.95))
              .count();
      assertThat(covered).as(metric).isBetween(180L, 198L);
    }
  }

  @Test
  void fourStartsOfThePapersEffortFindAGoodDesign() {
    Library library = new Library(folder);
    String effort =
        "{type: ace, starts: 4, sweeps: 30, emulator_points: 20, emulator_draws: 1000, test_draws:"
            + " 1500}";

    JsonNode result =
        library
            .run("design", SPATIAL, Workspace.set("optimiser=" + effort, "draws=400000"))
            .result();

    assertThat(Workspace.value(result, "utility")).isGreaterThanOrEqualTo(5.44);
  }

  private JsonNode evaluate(Path experiment, String assignment) {
    return new Library(folder)
        .run(
            "evaluate", experiment, "--sites", SITES, "--draws", 400_000, Workspace.set(assignment))
        .result();
  }

  /** Where the reference states no error it has ours, and that of rounding to three decimals. */
  private static void assertAgreesOnAsManyDraws(JsonNode result, String metric, double reference) {
    assertAgrees(
        result, metric, reference, Math.hypot(Workspace.se(result, metric), 0.001 / Math.sqrt(12)));
  }

  private static void assertAgrees(JsonNode result, String metric, double reference, double se) {
    assertThat(Workspace.value(result, metric))
        .as(metric)
        .isCloseTo(reference, within(3 * Math.hypot(se, Workspace.se(result, metric))));
  }
}
