package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SearchResult;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Designs whose sensors check each other, and what they cost. */
class FrontTest {
  private static final Path PAIRS = Workspace.project("examples/pairs.yaml");
  private static final String QUICK = "optimiser={type: refine, effort: 0.02}";
  private final Library library;
  private final Library whole;

  FrontTest(@TempDir Path folder) {
    library = new Library(folder);
    whole = Library.withBaselines(folder.resolve("whole"));
  }

  private static double at(JsonNode point, String pointer) {
    return point.requiredAt(pointer + "/value").asDouble();
  }

  @Test
  void theChosenDesignDetectsBestWithinTheAllowance() {
    Library.Call run =
        library.run("design", PAIRS, "--allow-error", 0.04, Workspace.set(QUICK, "sensors=6"));
    JsonNode result = run.result();
    List<JsonNode> front = result.get("front").valueStream().toList();
    assertThat(front.stream().map(point -> at(point, "/metrics/mcc")))
        .hasSizeGreaterThan(3)
        .isSorted();
    assertThat(front.stream().map(point -> at(point, "/rmse_increase"))).startsWith(0.0).isSorted();
    JsonNode best =
        front.stream()
            .filter(point -> at(point, "/rmse_increase") <= 0.04)
            .reduce((a, b) -> b)
            .orElseThrow();
    assertThat(front).filteredOn(point -> point.get("chosen").asBoolean()).containsExactly(best);
    assertThat(result.get("sites").findValues("x")).isEqualTo(best.get("sites").findValues("x"));
    assertThat(Workspace.value(result, "mcc"))
        .isGreaterThan(at(front.get(0), "/metrics/mcc") + 0.1)
        .isCloseTo(at(best, "/metrics/mcc"), within(4 * Workspace.se(result, "mcc")));
    assertThat(run.file("front.csv").lines()).hasSize(front.size() + 1);
    assertThat(run.file("front-sites.csv").lines()).hasSize(6 * front.size() + 1);
  }

  @Test
  void aDetectorThatIgnoresNeighboursHasAFlatFront() {
    JsonNode result =
        library
            .run(
                "design",
                PAIRS,
                "--allow-error",
                0.1,
                Workspace.set(QUICK, "sensors=3", "detector=hampel", "model.times=12", "draws=100"))
            .result();
    assertThat(result.get("front_is_flat").asBoolean()).isTrue();
    assertThat(result.at("/front/0/chosen").asBoolean()).isTrue();
  }

  @Test
  void everyDesignOfAFrontKeepsTheConstraints() {
    library.write("fixed.csv", "id,x,y\npier,100,100\n");
    Path file = library.write("pairs.yaml", Workspace.read(PAIRS));
    JsonNode result =
        library
            .run(
                "design",
                file,
                "--allow-error",
                0.05,
                Workspace.set(
                    QUICK,
                    "sensors=5",
                    "fixed=fixed.csv",
                    "min_spacing=40",
                    "utility={type: dual, detection: sensitivity}"))
            .result();
    assertThat(result.get("front_metric").asText()).isEqualTo("sensitivity");
    assertThat(result.get("front")).hasSizeGreaterThan(1);
    for (JsonNode point : result.get("front")) {
      JsonNode sites = point.get("sites");
      assertThat(sites.findValuesAsText("id")).hasSize(5).contains("pier");
      for (int a = 0; a < 5; a++) {
        for (int b = 0; b < a; b++) {
          assertThat(
                  Math.hypot(
                      sites.get(a).get("x").asDouble() - sites.get(b).get("x").asDouble(),
                      sites.get(a).get("y").asDouble() - sites.get(b).get("y").asDouble()))
              .isGreaterThanOrEqualTo(40);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, draws=100, a share from 0 to under 1",
    "0.1, detector=none, needs faults and a detector",
    "0.1, anomalies=none, needs faults and a detector"
  })
  void whatHasNoFrontIsRefused(double allowance, String assignment, String message) {
    assertThat(
            library.run("design", PAIRS, "--allow-error", allowance, "--set", assignment).refusal())
        .contains(message);
  }

  @Test
  void theDefaultSearchGathersSensorsWhereDetectionCounts() {
    List<String> keys =
        Workspace.set("sensors=6", "utility={type: dual, detection: mcc, weight: 0.3}");
    JsonNode found = whole.run("design", PAIRS, keys, "--set", QUICK).result();
    JsonNode spread = library.run("design", PAIRS, keys, "--set", "optimiser=greedy").result();
    assertThat(Workspace.value(found, "utility"))
        .isGreaterThan(1.05 * Workspace.value(spread, "utility"));
    assertThat(found.get("checks").findValuesAsText("checked")).containsOnly("true");
  }

  @Test
  void theSmallestOffsetOfAPairIsBaardas() {
    JsonNode checks =
        whole
            .run(
                "evaluate",
                PAIRS,
                "--draws",
                20,
                "--sites",
                library.write("three.csv", "id,x,y\na,0,0\nb,10,0\nfar,1000,700\n"))
            .result()
            .get("checks");
    double shared = Math.exp(-3 * 10 / 400.0);
    assertThat(checks.at("/0/smallest_offset").asDouble())
        .isCloseTo(4.132 * Math.sqrt(1.02 - shared * shared / 1.02), within(1e-3));
    assertThat(checks.at("/2/smallest_offset").asDouble())
        .isCloseTo(4.132 * Math.sqrt(1.02), within(1e-3));
    assertThat(checks.findValuesAsText("checked_by")).containsExactly("b", "a", "null");
    assertThat(checks.findValuesAsText("told_apart")).containsOnly("false");
  }

  @Test
  void aSearchKeepsToItsPlanWhereMovesAlwaysSeemWorthMoreDraws() {
    Work work = new Work();
    Experiment experiment =
        Experiments.open(
            PAIRS, "model.kernel=gaussian", "model.range=1500", "model.nugget=0.001", QUICK);
    SearchResult found = new Runner(experiment, Resources.of(2), work).search();
    assertThat(work.done()).isBetween(found.planned() / 10, found.planned() + found.planned() / 10);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"0.026, 0.73", "0.011, 0.58"})
  void theSharedPairsBuyDetectionAtTheKnownPrice(double allowance, double mcc) {
    JsonNode result =
        library.run("design", Workspace.shared("pairs.yaml"), "--allow-error", allowance).result();
    assertThat(result.get("front").valueStream().filter(point -> point.get("chosen").asBoolean()))
        .singleElement()
        .matches(
            point -> at(point, "/metrics/mcc") >= mcc && at(point, "/rmse_increase") <= allowance);
  }
}
