package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Seed;
import org.outpost.result.Json;
import org.outpost.testing.Experiments;

/** Each error names the file, the line, the key and the fix. */
class ExperimentErrorsTest {
  private static final String GOOD =
      """
      sensors: 4
      model:
        type: gaussian-process
        region: {box: [0, 0, 1, 1]}
        targets: {grid: [3, 3]}
        range: 1
        variance: 1
      anomalies: {type: additive, probability: 0.1, sd: 3}
      detector:
        type: knn
        k: 2
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "range: 1 | rnage: 1 | e.yaml:6: model.rnage: unknown key. Did you mean 'range'?",
        "sensors: | sensor: | e.yaml:1: sensor: unknown key. Did you mean 'sensors'?",
        "type: knn | type: kkn | e.yaml:10: detector: unknown detector 'kkn'. Did you mean 'knn'?",
        "type: knn | type: ace | That belongs under 'optimiser'",
        "variance: 1 | range: 2 | e.yaml:7: model.range: this key is given twice, also on line 6",
        "probability: 0.1 | probability: 10 | e.yaml:8: anomalies.probability: 10 is out of range;"
            + " give a number from 0 to 1",
        "variance: 1 | variance: {normal: {mean: 1, sd: 0.1}} | e.yaml:7: model.variance: this"
            + " prior can give a negative value",
        "variance: 1 | variance: {uniform: [-1, 2]} | e.yaml:7: model.variance: this prior can give"
            + " a negative value",
        "variance: 1 | variance: {uniform: [2, 1]} | write a uniform prior as [low, high]",
        "variance: 1 | variance: .nan | e.yaml:7: model.variance: expected a number",
        "k: 2 | k: 4 | e.yaml:11: detector.k: k is 4, but must be below the number of sensors, 4",
        "k: 2 | k: 1.5 | e.yaml:11: detector.k: expected a whole number",
        "k: 2 | weights: inverse | Did you mean 'inverse-distance'?",
        "sensors: 4 | seed: 4 | sensors: this key is missing",
        "type: knn | threshold: 2 | e.yaml:9: detector: add 'type'",
        "{box: [0, 0, 1, 1]} | area.geojson | e.yaml:4: model.region.file: there is no file",
        "[0, 0, 1, 1] | [0, 0, 1] | e.yaml:4: model.region.box: write it as [xmin, ymin, xmax,"
            + " ymax]",
        "[3, 3]} | [3, 3} | e.yaml:5: this is not valid YAML"
      })
  void refuses(String good, String bad, String message) {
    Cli cli = new Cli(folder);
    Path file = cli.write("e.yaml", GOOD.replace(good, bad));

    assertThat(cli.run("check", file).refusal()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--set | detector.kk=1 | --set: detector.kk: unknown key. Did you mean 'k'?",
        "--set | sensors | write it as key=value",
        "--set | detector=oddstream | oddstream needs at least 21 times per window; this model has"
            + " 1",
        "--set | optimiser={type: space-filling, distance: stream} | optimiser.distance: this model"
            + " has no streams",
        "--threads | 0 | --threads: give a number from 1",
        "--thraeds | 1 | Possible solutions: --threads"
      })
  void refusesOptions(String option, String value, String message) {
    Cli cli = new Cli(folder);

    assertThat(cli.run("check", cli.write("e.yaml", GOOD), option, value).refusal())
        .contains(message);
  }

  @Test
  void showsAStackTraceOnlyWhenAsked() {
    Cli cli = new Cli(folder);
    Path missing = folder.resolve("missing.yaml");

    assertThat(cli.run("design", missing).refusal()).contains("missing.yaml");
    assertThat(cli.run("design", missing, "--debug").err()).contains("\tat org.outpost");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "just words", "- 1\n- 2", "\u0000\u0001"})
  void refusesWhatIsNoExperiment(String text) {
    Cli cli = new Cli(folder);

    assertThat(cli.run("check", cli.write("e.yaml", text)).refusal()).contains("e.yaml");
  }

  @Test
  @Tag("slow")
  void aMutatedExperimentIsAcceptedOrRefusedClearly() {
    Cli cli = new Cli(folder);
    RandomGenerator random = new Seed(3).generator();
    String alphabet = "{}[]:,-#&*!|>'\" \n\t0.e";
    Set<Integer> statuses = new HashSet<>();

    for (int trial = 0; trial < 150; trial++) {
      StringBuilder text = new StringBuilder(GOOD);
      text.setCharAt(
          random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
      Cli.Run run = cli.run("check", cli.write("e.yaml", text.toString()));
      statuses.add(run.status());
      if (run.status() != 0) {
        assertThat(run.refusal()).as(text.toString()).contains("e.yaml:");
      }
    }

    assertThat(statuses).containsExactlyInAnyOrder(0, 2);
  }

  @Test
  void readsJsonAndTextAsWindowsSavesIt() throws IOException {
    Cli cli = new Cli(folder);
    Path plain = cli.write("e.yaml", GOOD);
    Path json = cli.write("e.json", Json.format(Experiments.open(plain).complete()));
    String windows = ("# Maaß\n" + GOOD).replace("\n", "\r\n");
    List<Path> forms = new ArrayList<>(List.of(json, cli.write("bom.yaml", "\uFEFF" + windows)));
    for (String charset : List.of("UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      forms.add(
          Files.writeString(folder.resolve(charset + ".yaml"), windows, Charset.forName(charset)));
    }

    for (Path form : forms) {
      assertThat(Experiments.open(form).complete()).isEqualTo(Experiments.open(plain).complete());
    }
  }
}
