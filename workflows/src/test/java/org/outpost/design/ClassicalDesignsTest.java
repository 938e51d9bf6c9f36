package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.SiteTable;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** The optimisers that use the closed form, the comparison with them, and many targets. */
class ClassicalDesignsTest {
  private static final String SQUARE =
      """
      sensors: 4
      model: {type: gaussian-process, region: {box: [0, 0, 1, 1]}, targets: {grid: [5, 5]},
        range: 1.5, variance: 1, nugget: 0.05}
      utility: rmse
      draws: 4000
      """;

  @TempDir Path folder;
  private Library library;
  private Path square;

  @BeforeEach
  void write() {
    library = Library.withBaselines(folder);
    square = library.write("square.yaml", SQUARE);
  }

  @Test
  void greedyFindsTheBestOfAllDesignsBesideAFixedSensor() {
    library.write("fixed.csv", "x,y\n0.3,0.3\n");
    StringBuilder candidates = new StringBuilder("x,y\n");
    new Seed(4).generator().doubles(11).forEach(u -> candidates.append(u + "," + u * 7 % 1 + "\n"));
    library.write("candidates.csv", candidates.toString());
    Path file =
        library.write(
            "listed.yaml",
            SQUARE + "fixed: fixed.csv\ncandidates: candidates.csv\noptimiser: greedy");
    Experiment experiment = Experiments.open(file);
    List<Site> sites = experiment.space().domain().candidates();
    List<Design> all = new ArrayList<>();
    for (int a = 0; a < sites.size(); a++) {
      for (int b = 0; b < a; b++) {
        for (int c = 0; c < b; c++) {
          Design free = new Design(List.of(sites.get(a), sites.get(b), sites.get(c)));
          all.add(experiment.constraints().whole(free));
        }
      }
    }
    Evaluation best =
        Experiments.runner(experiment).evaluate(all, new Seed(1), 2).stream()
            .min(Comparator.comparingDouble(e -> e.find("kriging_variance").orElseThrow().value()))
            .orElseThrow();
    assertThat(Experiments.runner(experiment).search().design().sites())
        .containsExactlyInAnyOrderElementsOf(best.design().sites());
  }

  /** No line along x or y joins the two parts, and the far one is too small for any candidate. */
  @Test
  void refineReachesEveryPartOfARegion() {
    library.write(
        "parts.csv",
        "wkt\n\"POLYGON((0 0,900 0,900 900,0 900,0 0))\"\n"
            + "\"POLYGON((2000 2000,2001 2000,2001 2001,2000 2001,2000 2000))\"\n");
    library.write("targets.csv", "x,y\n200,200\n700,600\n2000.5,2000.5\n");
    Path file =
        library.write(
            "parts.yaml",
            "sensors: 3\n"
                + "draws: 400\n"
                + "utility: rmse\n"
                + "model: {type: gaussian-process, region: parts.csv, targets: targets.csv, range:"
                + " 500, variance: 1, nugget: 0.1}");
    assertThat(library.run("design", file).result().get("sites"))
        .extracting(site -> Math.round(site.get("x").asDouble() / 10))
        .containsExactlyInAnyOrder(20L, 70L, 200L);
  }

  @Test
  void refineBeatsGreedyWhereFaultsAreHeavyOnAnyNumberOfThreads() {
    List<String> faults =
        Workspace.set(
            "anomalies={type: additive, probability: 0.2, mean: 4, sd: 1}",
            "detector={type: knn, k: 1, threshold: 2}",
            "optimiser={effort: 0.1}",
            "draws=20000");
    Library.Call run = library.run("design", square, faults, "--threads", 2).ok();
    assertThat(run.result().at("/baselines/0/gains/utility/interval/0").asDouble()).isPositive();

    JsonNode alone = library.run("design", square, faults, "--threads", 1).result();
    assertThat(alone.get("sites")).isEqualTo(run.result().get("sites"));
    assertThat(alone.get("baselines")).isEqualTo(run.result().get("baselines"));
  }

  @Test
  void settingsWithoutATypeStillMeanAceIfTheyAreItsOwn() {
    assertThat(optimiser("{sweeps: 2}")).isEqualTo("ace");
    assertThat(optimiser("{sweeps: 2, effort: 2}")).isEqualTo("refine");
    assertThat(optimiser("{}")).isEqualTo("refine");
  }

  /** Uncorrected, so small a sample would put the inverse error too high by more than 2 %. */
  @ParameterizedTest
  @ValueSource(strings = {"null", "{file: weights.csv}"})
  void samplesOfTheTargetsGiveTheFiguresOfThemAll(String weights) {
    library.write("weights.csv", "x,y,weight\n0,0,5\n1,0,1\n0,1,0\n1,1,1\n");
    Path sites = library.write("sites.csv", "x,y\n0.2,0.2\n0.8,0.3\n0.3,0.8\n0.7,0.7\n");
    Path file = library.write("weighted.yaml", SQUARE + "target_weights: " + weights);
    List<Evaluation> both = new ArrayList<>();
    for (int scored : new int[] {144, 32}) {
      Experiment experiment =
          Experiments.open(
              file, "model.targets={grid: [12, 12]}", "model.nugget=1", "scored_targets=" + scored);
      List<Design> design = List.of(SiteTable.read(sites, experiment).design());
      both.addAll(Experiments.runner(experiment).evaluate(design, new Seed(1), 20_000));
    }
    for (String metric : List.of("irmse", "rmse", "kriging_variance")) {
      Estimate gap = both.get(1).minus(both.get(0)).get(metric).orElseThrow();
      assertThat(Math.abs(gap.value())).as(metric).isLessThan(3.5 * gap.se());
    }
  }

  @Test
  @Tag("slow")
  void designsForAHundredThousandTargets() {
    Library.Call run =
        library
            .run("design", square, Workspace.set("model.targets={grid: [320, 320]}", "draws=40"))
            .ok();
    assertThat(run.file("experiment.yaml")).contains("scored_targets: 256");
    assertThat(Workspace.parse(run.file("details.json")).at("/map/targets").size()).isEqualTo(600);
    // By symmetry, each quarter of the square has a sensor.
    assertThat(run.result().get("sites"))
        .extracting(
            site -> (site.get("x").asDouble() < 0.5) + " " + (site.get("y").asDouble() < 0.5))
        .doesNotHaveDuplicates();
  }

  private String optimiser(String settings) {
    return Experiments.open(square, "optimiser=" + settings)
        .complete()
        .at("/optimiser/type")
        .asText();
  }
}
