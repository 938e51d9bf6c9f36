package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.score.Metric;
import org.outpost.run.Run;
import org.outpost.run.ScoredDesign;

/** Detectors in Python and R. */
class ScriptsTest {
  @ParameterizedTest
  @CsvSource({"python,py", "r,R"})
  void theExampleReadsAStudy(String language, String extension, @TempDir Path own)
      throws IOException {
    Languages.keys(language, "");
    Cli files = new Cli(own);
    files.write(
        "summary.csv",
        "k,metric,value,lower,upper\n3,utility,1.2345,1.1,1.3\n3,mcc,0.7777,0.1,0.9\n");
    files.write(
        "comparisons.csv",
        "k,baseline,metric,verdict,difference\n"
            + "3,1,mcc,higher,0.4321\n"
            + "3,1,rmse,no clear difference,0.5555\n");
    Process process =
        new ProcessBuilder(
                language.equals("r") ? "Rscript" : Languages.PYTHON,
                Cli.project("examples/read-study." + extension).toString(),
                own.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("1.2345", "0.4321")
        .doesNotContain("0.7777", "0.5555");
  }

  private final Cli cli;

  ScriptsTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  private static Run small() {
    return Run.read(Cli.project("examples/spatial.yaml"))
        .set("model.targets", "{count: 4}")
        .set("model.times", "3")
        .set(
            "anomalies",
            "{type: mixture, faults: [{type: spike, probability: 0.1}, {type: dropout, probability:"
                + " 0.05, duration: 1}]}")
        .set("draws", "60");
  }

  private static String figures(Run run) {
    ScoredDesign scored = run.evaluate(Cli.project("examples/spatial-sites.csv"));
    return Stream.of(Metric.SPECIFICITY, Metric.SENSITIVITY, Metric.RMSE)
        .map(scored::metric)
        .toList()
        .toString();
  }

  private Cli.Run detect(String keys) {
    return cli.run(
        "detect",
        "--train",
        Cli.project("examples/readings-clean.csv"),
        "--data",
        Cli.project("examples/readings-new.csv"),
        "--labels",
        "anom_*",
        Cli.set("detector={" + keys + "}"));
  }

  @AfterEach
  void noWorkerIsLeft() {
    assertThat(
            ProcessHandle.current()
                .descendants()
                .filter(ProcessHandle::isAlive)
                .map(one -> one.info().commandLine().orElse("")))
        .noneMatch(line -> line.contains("guard") || line.contains("stdin"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "r"})
  @Tag("slow")
  void aRobustScoreGivesWhatItDoesInJavaOnAnyThreads(String language) {
    AnomalyDetector java =
        training ->
            (readings, flags) ->
                readings.forEach(
                    (time, sensor, value) ->
                        flags.set(
                            time,
                            sensor,
                            Math.abs(value - training.medians()[sensor])
                                > 2.5 * training.mads()[sensor]));
    Run script =
        small()
            .set(
                "detector",
                "{type: %s, %s, settings: {threshold: 2.5}}"
                    .formatted(language, Languages.keys(language, Languages.starter(language))));
    assertThat(List.of(figures(script.threads(1)), figures(script.threads(2))))
        .containsOnly(figures(small().use("java", java)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          python | import numpy as np;def train(x): print('hello');def score(x, _): return np.random.rand(*x.shape)
          r      | train <- function(x) cat('hello');score <- function(x, trained) x * 0 + runif(length(x))
          """)
  void randomNumbersRepeatAndPrintingDoesNoHarm(String language, String lines) {
    String keys =
        "type: %s, %s, threshold: 0.5"
            .formatted(
                language, Languages.keys(language, cli.write("script", lines.replace(';', '\n'))));
    Cli.Run first = detect(keys);
    assertThat(detect(keys).ok().file("scores.csv")).isEqualTo(first.ok().file("scores.csv"));
    assertThat(Cli.value(first.result(), "specificity")).isBetween(0.4, 0.6);
    assertThat(first.result().at("/provenance/software").has(language.equals("r") ? "R" : "numpy"))
        .isTrue();
    assertThat(first.result().at("/provenance/inputs").findValuesAsText("path"))
        .anyMatch(path -> path.endsWith("script"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          python | ;import no_such_package                                      | script:2: ModuleNotFoundError
          python | def train(x): pass                                           | must define train
          python | def train(x): pass;def flag(x, _):;  return 1 / 0            | script:3: ZeroDivisionError
          python | def train(x): pass;def flag(x, _): return x[0] > 0           | times by sensors
          python | import os;def train(x): os._exit(7);flag = train             | died, with status 7
          python | import time;def train(x): time.sleep(99);flag = train        | no answer in 2.0 s
          r      | ;library(noSuchPackage)                                      | script:2: there is no package
          r      | train <- function(x) 1;flag <- function(x, t) {;stop('no');} | script:3: no
          r      | train <- function(x) 1;flag <- function(x, t) TRUE           | times by sensors
          r      | train <- function(x) quit(status = 7);flag <- train          | died, with status 7
          """)
  @Tag("slow")
  void eachMishapHasItsMessage(String language, String lines, String message) {
    String keys = Languages.keys(language, cli.write("script", lines.replace(';', '\n') + "\n"));
    assertThat(
            detect(
                    "type: %s, %s, timeout: %d"
                        .formatted(language, keys, lines.contains("sleep") ? 2 : 60))
                .refusal())
        .contains(message);
  }

  @Test
  void aMissingInterpreterIsNamed() {
    assertThat(detect("type: python, class: a.B, interpreter: no-such-python").refusal())
        .contains("'no-such-python' cannot be run");
  }

  @Test
  void aClassOfScikitLearnNeedsNoScript() {
    Languages.need(List.of(Languages.PYTHON, "-c", "import sklearn"));
    JsonNode result =
        detect(
                "type: python, interpreter: '%s', class: sklearn.neighbors.LocalOutlierFactor, features: [others], settings: {novelty: true, n_neighbors: 50}"
                    .formatted(Languages.PYTHON))
            .result();
    assertThat(Cli.value(result, "roc_auc")).isGreaterThan(0.8);
    assertThat(Cli.value(result, "mcc")).isPositive();
  }

  @Test
  void checkSaysWhatASlowScriptWillCost() {
    String keys =
        Languages.keys(
            "python",
            cli.write(
                "slow.py",
                "import time\ndef train(x): time.sleep(0.1)\ndef flag(x, _): return x > 9\n"));
    Cli.Run run =
        cli.run(
            "check",
            Cli.project("examples/spatial.yaml"),
            "--json",
            "--threads",
            1,
            Cli.set("detector={type: python, " + keys + "}"));
    assertThat(run.json().at("/run/estimated_seconds").asDouble())
        .isGreaterThan(0.1 * run.json().at("/run/search_draws").asDouble() / 50);
    assertThat(run.err()).contains("will take about");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          python | import numpy as np;def train(x): pass;def score(x, _): return abs(np.diff(x, axis=0, prepend=np.nan))
          r      | train <- function(x) 1;score <- function(x, trained) rbind(NA, abs(diff(x)))
          """)
  void aScoreOfNaNLeavesItsReadingUnjudged(String language, String lines) {
    JsonNode result =
        detect(
                "type: %s, %s"
                    .formatted(
                        language,
                        Languages.keys(language, cli.write("script", lines.replace(';', '\n')))))
            .result();
    assertThat(result.get("sensors")).allMatch(sensor -> sensor.get("unjudged").asInt() >= 1);
    assertThat(result.get("flagged").asInt()).isPositive();
  }

  @Test
  void aClassThatIsNoOutlierDetectorFlagsByItsDensityOrIsRefused() {
    Languages.need(List.of(Languages.PYTHON, "-c", "import sklearn"));
    String keys =
        "type: python, interpreter: '"
            + Languages.PYTHON
            + "', features: [others], class: sklearn.";
    assertThat(Cli.value(detect(keys + "mixture.GaussianMixture").result(), "mcc"))
        .isGreaterThan(0.3);
    assertThat(detect(keys + "cluster.KMeans").refusal()).contains("no outlier detector");
  }

  @Test
  void aClassThatRanksWithinItsCallSeesOneDrawAtATime(@TempDir Path modules) throws IOException {
    Languages.keys("python", "");
    // As PyOD's ECOD does, it scores a row among the others of the call.
    Files.writeString(
        modules.resolve("ranking.py"),
        """
        class Highest:
            def fit(self, rows):
                self.decision_scores_, self.threshold_ = rows[:, 0], 0.5

            def predict(self, rows):
                return self.decision_function(rows)

            def decision_function(self, rows):
                return 1.0 * (rows[:, 0] == rows.max())
        """);
    Path python =
        cli.write(
            "python",
            "#!/bin/sh\nPYTHONPATH='%s' exec '%s' \"$@\"\n".formatted(modules, Languages.PYTHON));
    assertThat(python.toFile().setExecutable(true)).isTrue();
    JsonNode counts =
        Cli.parse(
                small()
                    .brief()
                    .set(
                        "detector",
                        "{type: python, class: ranking.Highest, interpreter: '" + python + "'}")
                    .evaluate(Cli.project("examples/spatial-sites.csv"))
                    .json())
            .get("confusion");
    assertThat(counts.get("true_positives").asInt() + counts.get("false_positives").asInt())
        .isEqualTo(60);
  }

  @Test
  void aStudyNoticesAChangeInAModuleThatItsScriptImports() {
    cli.write("kit/__init__.py", "");
    cli.write("kit/rule.py", "from . import limits\ndef far(x): return abs(x) > limits.MOST\n");
    cli.write("kit/limits.py", "MOST = 30\n");
    cli.write("records/a/test.csv", Cli.read(Cli.project("examples/readings-new.csv")));
    String keys =
        Languages.keys(
            "python",
            cli.write(
                "mine.py",
                "import os, kit.rule as rule\n"
                    + "def train(x): pass\n"
                    + "def flag(x, _): return rule.far(x)\n"));
    Path study =
        cli.write(
            "study.yaml", "{records: records, set: {detector: {type: python, " + keys + "}}}");
    Path out = cli.run("study", study).ok().folder();
    cli.write("kit/limits.py", "MOST = 1 / 0\n");
    assertThat(cli.run("study", study, "--out", out).refusal())
        .contains("the file of detector.file");
    assertThat(cli.run("study", study, "--dry-run").refusal()).contains("ZeroDivisionError");
  }
}
