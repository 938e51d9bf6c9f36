package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

class ReportCommandTest {
  private final Path folder;
  private final Cli cli;

  ReportCommandTest(@TempDir Path folder) {
    this.folder = folder;
    this.cli = new Cli(folder);
  }

  @Test
  @Tag("slow")
  void everyKindIsRebuiltFromItsFolderAlone() throws IOException {
    List<Cli.Run> runs =
        List.of(
            SmallRuns.design(cli, "spatial.yaml"),
            SmallRuns.evaluation(cli),
            SmallRuns.detection(cli, 100),
            cli.run(
                    "study",
                    SmallRuns.studyFile(cli),
                    Cli.set("vary.anomalies.probability=[0.1, 0.2]", "draws=20"))
                .ok());
    for (String input : List.of("three.csv", "four.csv", "study.yaml", "train.csv", "data.csv")) {
      Files.delete(folder.resolve(input));
    }

    for (Cli.Run run : runs) {
      String page = run.file("report.html");
      Path moved = Files.move(run.folder(), Path.of(run.folder() + " moved"));
      Files.writeString(moved.resolve("report.html"), "old");

      assertThat(cli.run("report", moved, "--out", moved).ok().file("report.html")).isEqualTo(page);
      assertThat(page)
          .contains("Mike Bostock", "Permission to use, copy, modify")
          .doesNotContain(SmallRuns.MARKUP);
    }
  }

  @Test
  void aFolderWithoutAWholeResultIsRefused() {
    Path shard = cli.run("study", SmallRuns.studyFile(cli), "--shard", "1/9").ok().folder();

    assertThat(cli.run("report", shard).refusal()).contains("no tables yet", "outpost study");
    assertThat(cli.run("report", folder).refusal()).contains("there is no result here");
    assertThat(cli.run("report", folder.resolve("gone")).refusal()).contains("no such folder");
  }

  @Test
  void aDamagedFileIsNamedAndTheOldReportKept() throws IOException {
    Cli.Run run = SmallRuns.evaluation(cli);
    String page = run.file("report.html");
    String details = run.file("details.json");

    assertThat(refusal(run, "details.json", details.substring(0, 500))).contains("cut off");
    assertThat(
            refusal(
                run,
                "details.json",
                details.replace("\"format_version\":1", "\"format_version\":2")))
        .contains("format 2", "later Outpost");
    assertThat(
            refusal(
                run, "details.json", SmallRuns.design(cli, "spatial.yaml").file("details.json")))
        .contains("another result");
    assertThat(refusal(run, "result.json", "{\"format_version\": 1}")).contains("it lacks sites");
    assertThat(run.file("report.html")).isEqualTo(page);

    Cli.Run detection = SmallRuns.detection(cli, 100);
    assertThat(
            refusal(detection, "series.json", detection.file("series.json").replace("weir", "dam")))
        .contains("another result");
  }

  private String refusal(Cli.Run run, String file, String content) throws IOException {
    Files.writeString(run.folder().resolve(file), content);
    String message = cli.run("report", run.folder(), "--out", run.folder()).refusal();
    assertThat(message).contains(file);
    return message;
  }
}
