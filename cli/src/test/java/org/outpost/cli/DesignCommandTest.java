package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.outpost.geodata.layer.Layers;

class DesignCommandTest {
  private static final Path SPATIAL = Cli.project("examples/spatial.yaml");
  private static final List<String> BRIEF =
      Cli.set(
          "optimiser={type: ace, starts: 2, sweeps: 1, emulator_points: 5, emulator_draws: 60,"
              + " test_draws: 60}",
          "draws=100");

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void open() {
    cli = new Cli(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spatial", "river"})
  void threadsChangeNothing(String example) {
    Path file = Cli.project("examples/" + example + ".yaml");
    JsonNode one = cli.run("design", file, BRIEF, "--threads", 1).result();

    for (int threads : new int[] {2, 7}) {
      assertSameAnswer(cli.run("design", file, BRIEF, "--threads", threads).result(), one);
    }
    assertThat(cli.run("design", file, BRIEF, "--seed", 2).result().get("sites"))
        .isNotEqualTo(one.get("sites"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lake", "river"})
  void theWrittenFilesRepeatTheRun(String example) {
    Cli.Run first =
        cli.run("design", Cli.project("examples/" + example + ".yaml"), BRIEF, "--seed", 5).ok();
    Path experiment = first.folder().resolve("experiment.yaml");

    Cli.Run again = cli.run("design", experiment).ok();
    Cli.Run scored =
        cli.run("evaluate", experiment, "--sites", first.folder().resolve("sites.csv"));

    assertSameAnswer(again.result(), first.result());
    assertSameAnswer(scored.result(), first.result());
    assertThat(again.file("trace.csv")).isEqualTo(first.file("trace.csv"));
    assertThat(again.file("experiment.yaml")).isEqualTo(first.file("experiment.yaml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "detector | none | none",
        "cleaner | kriging | kriging",
        "cleaner | none | none",
        "utility | kriging-variance | kriging-variance",
        "utility | {type: dual, weight: 3, detection: mcc} | dual",
        "optimiser | {type: random-search, designs: 5, draws: 40} | random-search",
        "optimiser | {type: space-filling, starts: 1} | space-filling",
        "optimiser | {type: exchange, sweeps: 1, candidates: 9, race_draws: 20, test_draws: 40} |"
            + " exchange"
      })
  @Tag("slow")
  void aStepIsSwappedByItsKeyAlone(String key, String value, String id) {
    JsonNode usual = cli.run("design", SPATIAL, BRIEF).result();

    JsonNode swapped = cli.run("design", SPATIAL, BRIEF, Cli.set(key + "=" + value)).result();

    assertThat(swapped.at("/provenance/plugins").findValuesAsText("id")).contains(id);
    assertThat(Cli.value(swapped, "utility")).isNotEqualTo(Cli.value(usual, "utility"));
  }

  @Test
  void resultsHoldWhatTheContractNames() throws Exception {
    Path lake = Cli.project("examples/lake.geojson");
    Cli.Run run =
        cli.run("design", Cli.project("examples/lake.yaml"), BRIEF, "--json", "--seed", 7);
    JsonNode result = run.json();

    assertThat(result).isEqualTo(run.result());
    assertThat(result.get("format_version").asInt()).isEqualTo(1);
    assertThat(result.get("sites")).hasSize(8);
    assertThat(result.get("metrics").fieldNames())
        .toIterable()
        .contains(
            "utility",
            "irmse",
            "irmse_uncleaned",
            "irmse_perfect",
            "rmse",
            "specificity",
            "sensitivity",
            "accuracy",
            "mcc",
            "anomaly_share");
    // Two starts of 16 coordinates and a review, their playoff, and the evaluation.
    assertThat(result.at("/work/draws_evaluated").asLong())
        .isEqualTo(2 * (16 * (5 * 60 + 2 * 60) + 2 * 60) + 2 * 600 + 100);
    assertThat(result.at("/provenance/seed").asInt()).isEqualTo(7);
    assertThat(result.at("/provenance/inputs").findValuesAsText("sha256"))
        .contains(
            HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(lake))));
    assertThat(run.file("trace.csv").lines())
        .hasSize(5)
        .first()
        .asString()
        .startsWith("start,step,utility,se");
    Geometry outline = Layers.read(lake, null, null).features().get(0).geometry();
    assertThat(Layers.read(run.folder().resolve("sites.geojson"), null, null).features())
        .hasSize(8)
        .allMatch(site -> outline.covers(site.geometry()));
  }

  @Test
  void theSummaryGivesSitesAndErrorsUnlessQuiet() {
    Cli.Run run = cli.run("design", SPATIAL, BRIEF).ok();
    Cli.Run quiet = cli.run("--quiet", "design", SPATIAL, BRIEF).ok();

    assertThat(run.out())
        .contains("6 sites")
        .containsPattern("specificity +0\\.\\d+ +0\\.\\d+ +0\\.\\d+ to ");
    assertThat(run.err()).contains("Results are in " + run.folder()).doesNotContain("\r");
    assertThat(quiet.out() + quiet.err()).isEmpty();
  }

  @Test
  void anEarlierResultIsReplacedOnlyWhenAsked() {
    Cli.Run first = cli.run("design", SPATIAL, BRIEF).ok();
    String before = first.file("result.json");
    Path sites = Cli.project("examples/spatial-sites.csv");

    assertThat(cli.run("design", SPATIAL, BRIEF, "--seed", 2, "--out", first.folder()).refusal())
        .contains("already holds result.json", "--overwrite");
    assertThat(first.file("result.json")).isEqualTo(before);

    cli.run("evaluate", SPATIAL, "--sites", sites, BRIEF, "--out", first.folder(), "--overwrite")
        .ok();
    assertThat(first.result().at("/sites/0/x").asDouble()).isEqualTo(0.51);
    assertThat(first.folder().resolve("trace.csv")).doesNotExist();
  }

  @Test
  void aFolderThatCannotBeMadeIsRefusedBeforeTheRun() {
    Cli.Run run = cli.run("design", SPATIAL, "--out", cli.write("file", "").resolve("below"));

    assertThat(run.refusal())
        .contains("results cannot be written here")
        .doesNotContain("Designing");
  }

  @Test
  void aUtilityThatIsUndefinedIsAnErrorAndLeavesNothing() {
    Cli.Run run = cli.run("design", SPATIAL, BRIEF, Cli.set("anomalies=none", "utility=mcc"));

    assertThat(run.refusal()).contains("utility: the utility needs mcc, which is undefined");
    assertThat(run.folder()).doesNotExist();
  }

  @Test
  void aRunThatCannotFitInMemoryIsRefusedAtTheStart() {
    Cli.Run run = cli.run("design", SPATIAL, Cli.set("model.times=100000", "block_draws=5000"));

    assertThat(run.refusal()).contains("MB of memory", "-Xmx", "block_draws");
  }

  private static void assertSameAnswer(JsonNode actual, JsonNode expected) {
    assertThat(actual.get("sites")).isEqualTo(expected.get("sites"));
    assertThat(actual.get("metrics")).isEqualTo(expected.get("metrics"));
  }

  private static final String SQUARE =
      "model={type: gaussian-process, region: {box: [0, 0, 10, 10]}, targets: {grid: [3, 3]},"
          + " variance: 1, range: 9, nugget: 0.1}";

  @Test
  void saysWhenNoGainWasFoundAndOnlyThen() {
    Path square =
        cli.write(
            "square.yaml",
            "{sensors: 4, draws: 4000, model: {type: gaussian-process, region: {box: [0, 0, 1, 1]},"
                + " targets: {grid: [5, 5]}, range: 1.5, variance: 1, nugget: 0.05}}");
    Cli.Run run = cli.run("design", square, Cli.set("utility=kriging-variance")).ok();
    assertThat(run.out())
        .contains("greedy", "coverage", "The search found no design that is clearly better");
    assertThat(
            cli.run("design", square, Cli.set("utility=kriging-variance", "optimiser=greedy"))
                .ok()
                .out())
        .contains("has not looked")
        .doesNotContain("found no design");
    ObjectNode result = (ObjectNode) run.result();
    assertThat(result.get("baselines").findValuesAsText("name"))
        .containsExactly("greedy", "coverage");
    assertThat(result.at("/baselines/0/metrics/utility/value").asDouble())
        .isCloseTo(Cli.value(result, "utility"), withinPercentage(0.1));

    result.withObject("/baselines/0/gains/utility").putArray("interval").add(0.01).add(0.02);
    assertThat(Summary.of(result)).doesNotContain("found no design");
  }

  @Test
  void theSummaryGivesTheCostAndTheCandidatesLeftOut() {
    cli.write("list.csv", "id,x,y,cost\na,1,1,3\nb,2,1,1\nc,9,9,5\n");
    Path file =
        cli.write(
            "e.yaml",
            "{sensors: 2, draws: 20, optimiser: greedy, candidates: list.csv, budget: 6,"
                + " min_spacing: 2}");
    assertThat(cli.run("design", file, Cli.set(SQUARE)).ok().out())
        .contains("Cost: 6 of a budget of 6", "not chosen: 'a'");
    assertThat(cli.run("design", file, Cli.set(SQUARE), "--target-rmse", 1).refusal())
        .contains("--sensors");
  }
}
