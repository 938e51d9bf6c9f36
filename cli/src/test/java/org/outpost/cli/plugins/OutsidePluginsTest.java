package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.cli.Cli;
import org.outpost.outside.Shelf;
import org.outpost.outside.Undo;
import org.outpost.plugin.Kind;

/** Runs with a jar that supplies all six steps. */
class OutsidePluginsTest {
  static final String EXPERIMENT =
      """
      seed: 77
      sensors: 4
      model: shelf
      anomalies: quarter
      detector: ceiling
      cleaner: undo
      utility: twice-rmse
      optimiser: last-sites
      training: 10
      draws: 4000
      """;

  @TempDir Path folder;
  private Cli cli;
  private Path jar;
  private Path experiment;

  @BeforeEach
  void write() throws IOException {
    cli = new Cli(folder);
    jar =
        Jar.ofSix()
            .manifest("Implementation-Version: 2.5")
            .write(folder.resolve("my jars/six.jar"));
    experiment = Files.writeString(folder.resolve("experiment.yaml"), EXPERIMENT);
  }

  private Cli.Run design(String... assignments) {
    return cli.run("design", experiment, "--plugins", jar.getParent(), Cli.set(assignments));
  }

  @Test
  void everyStepComesFromTheJar() {
    JsonNode result = design().result();
    JsonNode metrics = result.get("metrics");
    assertThat(result.get("sites").findValues("x"))
        .extracting(JsonNode::asInt)
        .containsExactly(6, 7, 8, 9);
    assertThat(metrics.at("/anomaly_share/value").asDouble())
        .isCloseTo(0.25, within(4 * metrics.at("/anomaly_share/se").asDouble()));
    assertThat(metrics.at("/mcc/value").asDouble()).isCloseTo(1, within(1e-12));
    // Undone anomalies leave the mean of four noises, whose size is half-normal.
    double rmse = metrics.at("/rmse/value").asDouble();
    assertThat(rmse)
        .isCloseTo(
            Shelf.NOISE / 2 * Math.sqrt(2 / Math.PI),
            within(4 * metrics.at("/rmse/se").asDouble()));
    assertThat(metrics.at("/utility/value").asDouble()).isEqualTo(-2 * rmse);
  }

  @Test
  void theResultRecordsEachJarsOwnVersionAndHash() throws Exception {
    jar =
        Jar.ofSix()
            .put("META-INF/services/" + Kind.CLEANER.provider().getName(), "")
            .manifest("Implementation-Version: 2.5")
            .write(jar);
    Path other =
        new Jar()
            .list(Kind.CLEANER, Undo.class)
            .put("META-INF/maven/a/library/pom.properties", "artifactId=library\nversion=9")
            .put("META-INF/maven/b/undo/pom.properties", "artifactId=undo\nversion=0.3")
            .write(jar.resolveSibling("undo-0.3.jar"));
    JsonNode plugins = design("detector=knn").result().at("/provenance/plugins");
    assertThat(plugins.findValuesAsText("id"))
        .containsExactly("shelf", "quarter", "knn", "undo", "twice-rmse", "last-sites");
    assertThat(plugins.at("/0/version").asText()).isEqualTo("2.5");
    assertThat(plugins.at("/0/sha256").asText()).isEqualTo(sha256(jar));
    assertThat(plugins.get(2).has("jar")).isFalse();
    assertThat(plugins.at("/3/version").asText()).isEqualTo("0.3");
    assertThat(plugins.at("/3/sha256").asText()).isEqualTo(sha256(other));
  }

  @Test
  void theExperimentCanNameTheJarsAndItsCopyRepeatsTheRun() throws IOException {
    Files.writeString(experiment, EXPERIMENT + "plugins: [my jars]\n");
    Cli.Run first = cli.run("design", experiment);
    JsonNode again = cli.run("design", first.folder().resolve("experiment.yaml")).result();
    assertThat(again.get("metrics")).isEqualTo(first.result().get("metrics"));
  }

  @ParameterizedTest
  @CsvSource({
    "model, shelf, throws, out of luck (at Fault.java:",
    "model, shelf, nan, its readings include NaN",
    "model, shelf, shape, its readings are 5 sensors",
    "model, shelf, nan-prediction, one finite error",
    "model, shelf, prediction-shape, its predictions are not 1 rows",
    "anomalies, quarter, throws, out of luck",
    "anomalies, quarter, nan, cannot be NaN",
    "anomalies, quarter, shape, out of bounds",
    "detector, ceiling, throws, out of luck",
    "detector, ceiling, throws-error, not written yet",
    "detector, ceiling, shape, out of bounds",
    "cleaner, undo, throws, out of luck",
    "cleaner, undo, nan, include NaN",
    "cleaner, undo, shape, 'it left 3 readings, not 2'"
  })
  void aFaultInADrawNamesThePluginTheBlockAndTheSeed(
      String key, String id, String fault, String cause) {
    assertStops(
        design(key + ".fault=" + fault), id, "in block 1 of search sample 1, with seed 77", cause);
  }

  /** These two work on whole samples, so there is no block to name. */
  @ParameterizedTest
  @CsvSource({
    "utility, twice-rmse, throws, out of luck",
    "utility, twice-rmse, nan, cannot be NaN",
    "utility, twice-rmse, shape, which its metrics() leaves out",
    "optimiser, last-sites, throws, out of luck",
    "optimiser, last-sites, nan, 'a site of its own at (NaN, 0.0)'",
    "optimiser, last-sites, foreign-site, 'a site of its own at (1.0, 0.0)'",
    "optimiser, last-sites, shape, does not allow"
  })
  void aFaultOutsideTheDrawsNamesThePluginAndTheSeed(
      String key, String id, String fault, String cause) {
    assertStops(design(key + ".fault=" + fault), id, "with seed 77", cause);
  }

  @Test
  void theModelIsBlamedForWhatItGaveACleaner() {
    assertStops(
        design("model.fault=nan-imputation", "cleaner=kriging"), "shelf", "in block 1", "NaN");
    assertThat(design("cleaner=kriging").refusal()).contains("this model cannot impute");
  }

  @Test
  void aSettingRefusedInMidRunIsPlacedUnderItsOwnStep() {
    assertThat(design("detector.fault=refuses").refusal())
        .contains("detector.fault: this will not do");
  }

  private void assertStops(Cli.Run run, String id, String where, String cause) {
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err())
        .contains("'" + id + "' from " + jar + " failed", where, cause)
        .doesNotContain("\tat ");
    assertThat(run.folder().resolve("result.json")).doesNotExist();
  }

  private static String sha256(Path file) throws Exception {
    return HexFormat.of()
        .formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
  }
}
