package org.outpost.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.cli.Cli;
import org.outpost.cli.ThisProgram;

/** What a study says before anything else. */
class VerdictsTest {
  private final Bench bench;

  VerdictsTest(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rmse  | {huddled: huddled.csv, spread: spread.csv} | spread wins, with the best rmse. It is clearly ahead of huddled.
          irmse | {a: spread.csv, b: spread.csv, c: huddled.csv} | a and b tie for the best irmse.
          """)
  void aSimulationOpensWithWhoWins(String metric, String sites, String opening) {
    assertThat(
            bench
                .study(
                    "vary: {sites: %s}\ncompare: sites\nmetrics: [%s, mcc]\nset: {draws: 2000, model.range: 0.5}"
                        .formatted(sites, metric))
                .run()
                .ok()
                .out())
        .startsWith(opening);
  }

  @Test
  void equalDetectorsTieOnRecords() {
    List.of("a", "b", "c")
        .forEach(
            name ->
                bench.cli.write(
                    "records/" + name + "/test.csv",
                    Cli.read(Cli.project("examples/readings-new.csv"))));
    Cli.Run run =
        bench
            .study(
                "records: records\n"
                    + "vary: {detector: {one: residual, same: residual, idle: none}}\n"
                    + "baseline: one\n"
                    + "metrics: pr_auc")
            .run()
            .ok();
    assertThat(run.out())
        .startsWith("one and same tie for the best mean rank in pr_auc.")
        .contains("A tie: same.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--quiet", "-Q", "-vQ", "--qui", "--clust=far", "--arr=1-2"})
  void optionsThatWouldHideAJobAreRefusedBeforeAnyIsSubmitted(String option) {
    assertThat(bench.study("").run("--executor", "slurm", "--", option).refusal())
        .contains(option, "remove this option");
  }

  @Test
  @Tag("slow")
  void anotherClusterInTheEnvironmentIsRefusedToo() throws Exception {
    List<String> command = new ArrayList<>(ThisProgram.command());
    command.addAll(
        List.of(
            "study", bench.study("").study.toString(), "--executor=slurm", "--out=" + bench.out));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("SBATCH_CLUSTERS", "far");
    Process process = builder.start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("SBATCH_CLUSTERS is set");
    assertThat(process.waitFor()).isEqualTo(2);
  }
}
