package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.cli.Cli;

/** Whatever a release let a plugin, a script or a file name is still there. */
class ReleasedSurfaceTest {
  /** The stated exceptions: a released line of keys.txt, and the line that may take its place. */
  private static final Map<String, String> EXCEPTIONS =
      Map.of(
          "experiment | default of optimiser | ace", "experiment | default of optimiser | refine");

  private final Cli cli;

  ReleasedSurfaceTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  void theApiHasOnlyGrown(Release release) {
    List<Fact> released = release.facts("api.txt");
    List<String> types = released.stream().map(Fact::owner).toList();
    assertThat(Fact.breaks(released, ApiFacts.of(types, getClass().getClassLoader()))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  void theCommandsHaveOnlyGrown(Release release) {
    assertThat(Fact.breaks(release.facts("commands.txt"), CommandFacts.present())).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  void theKeysHaveOnlyGrown(Release release) {
    List<Fact> present = KeyFacts.present();
    List<Fact> released =
        release.facts("keys.txt").stream()
            .map(
                fact -> {
                  Fact other =
                      Fact.parse(EXCEPTIONS.getOrDefault(fact.toString(), fact.toString()));
                  return present.contains(other) ? other : fact;
                })
            .toList();
    assertThat(Fact.breaks(released, present)).isEmpty();
    assertThat(keys(present).stream().filter(keys(released)::contains))
        .as("the order of the keys, which a study's fingerprints depend on")
        .containsExactlyElementsOf(keys(released));
  }

  @Test
  void theWordsThatCommandsReadThemselvesAreStillTaken() {
    for (String kind : List.of("region", "spatial", "experiment", "river")) {
      assertThat(cli.run("init", kind).ok().file("experiment.yaml")).contains("sensors:");
    }
    List<String> words =
        Cli.set(
            "cross=all",
            "metrics=[utility, irmse, irmse_uncleaned, irmse_perfect, rmse, specificity,"
                + " sensitivity, accuracy, mcc, anomaly_share]");
    for (String executor : List.of("local", "slurm")) {
      cli.run("study", input("study.yaml"), words, "--dry-run", "--executor", executor).ok();
    }
    for (String order : List.of("dmy", "mdy")) {
      Path readings = input("train.csv");
      List<Object> files = List.of("--train", readings, "--data", readings);
      cli.run("detect", input("detect.yaml"), files, "--date-order", order, "--quiet").ok();
    }
  }

  @Test
  void settingsWithoutATypeStillGoToAce() {
    Cli.Run run =
        cli.run("check", input("base.yaml"), Cli.set("optimiser.emulator_points=5"), "--json");
    assertThat(run.json().at("/steps/optimiser").asText()).isEqualTo("ace");
  }

  @Test
  void faultyInputStillEndsWithStatusTwo() {
    assertThat(cli.run("design", input("absent.yaml")).refusal()).contains("absent.yaml");
    assertThat(cli.run("design", input("region.yaml"), "--odd").refusal()).contains("--odd");
    assertThat(cli.run("check", input("region.yaml"), Cli.set("odd=1")).refusal()).contains("odd");
  }

  private static List<String> keys(List<Fact> facts) {
    return facts.stream().filter(fact -> fact.member().startsWith("key ")).map(Fact::name).toList();
  }

  private static Path input(String name) {
    return Release.FIRST.file("inputs/" + name);
  }
}
