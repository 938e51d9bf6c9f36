package org.outpost.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;
import org.outpost.cli.plugins.Jar;
import org.outpost.outside.Ceiling;
import org.outpost.plugin.Kind;

/** What the same command does when it finds earlier work. */
class ResumptionTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void write() {
    bench = new Bench(folder).study(Bench.TWO_DETECTORS);
  }

  @Test
  void threeShardsGiveTheTablesOfAnUnbrokenRun() {
    bench.run("--shard", "3/3", "--threads", "1").ok();
    assertThat(bench.run("--shard", "1/3").ok().err()).contains("still missing");
    assertThat(bench.out.resolve("results.csv")).doesNotExist();
    bench.run("--shard", "2/3", "--threads", "3").ok();
    assertThat(Bench.tables(bench.out)).isEqualTo(bench.unbroken());
  }

  @Test
  void onlyNewAndDamagedRunsAreDone() throws IOException {
    bench.run().ok();
    String first = bench.result(0);
    Files.writeString(bench.files(1).path().resolve("scores.json"), "{\"finger");
    bench.study(Bench.TWO_DETECTORS.replace("replicates: 2", "replicates: 3"));
    assertThat(bench.run().ok().err()).contains("3 finished, 3 to do");
    assertThat(bench.result(0)).isEqualTo(first);
    assertThat(Bench.tables(bench.out)).isEqualTo(bench.unbroken());
  }

  @Test
  void aChangedSettingIsNamedAndCostsOnlyItsOwnCells() {
    bench.run().ok();
    Map<String, String> before = Bench.tables(bench.out);
    bench.study(Bench.TWO_DETECTORS.replace("k: 3", "k: 2"));
    assertThat(bench.run().refusal()).contains("detector.k, from 3 to 2", "--overwrite");
    assertThat(Bench.tables(bench.out)).isEqualTo(before);

    assertThat(bench.run("--overwrite").ok().err()).contains("2 finished, 2 to do");
    assertThat(Bench.tables(bench.out)).isEqualTo(bench.unbroken()).isNotEqualTo(before);
  }

  @Test
  void finishedRunsAreNotDroppedUnasked() {
    bench.run().ok();
    assertThat(bench.run(Cli.set("replicates=1")).refusal()).contains("no longer has 2");
  }

  @Test
  void aChangedFileOrJarIsNoticed() throws IOException {
    Path jar = new Jar().list(Kind.DETECTOR, Ceiling.class).write(folder.resolve("mine.jar"));
    bench.study("sites: spread.csv\nset: {detector: ceiling}\nplugins: [mine.jar]").run().ok();
    new Jar().list(Kind.DETECTOR, Ceiling.class).manifest("Implementation-Version: 2").write(jar);
    assertThat(bench.run().refusal()).contains("the file of plugins.detector.ceiling");
    Files.writeString(bench.spread, Cli.read(bench.huddled));
    assertThat(bench.run().refusal()).contains("the file of sites");
  }

  @Test
  void aMovedStudyIsStillFinished() throws IOException {
    new Bench(folder.resolve("here")).study("sites: spread.csv").run().ok();
    Path moved = Files.move(folder.resolve("here"), folder.resolve("there"));
    assertThat(new Bench(moved).run().ok().err()).contains("1 finished, 0 to do");
  }

  @Test
  void aFailedCellIsRecordedAndTheOthersGoOn() {
    new Jar().list(Kind.DETECTOR, Ceiling.class).write(folder.resolve("mine.jar"));
    String keys =
        """
        plugins: [mine.jar]
        vary:
          detector:
            broken: {type: ceiling, fault: throws}
            knn: {type: knn, k: 2}
        compare: detector
        """;
    for (String count : List.of("0 finished, 2 to do", "1 finished, 1 to do")) {
      Cli.Run run = bench.study(keys).run();
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains(count, "1 of 2 runs failed").doesNotContain("\tat ");
      assertThat(run.file("failures.csv")).contains("broken,1,", "'ceiling'", "out of luck");
      assertThat(run.file("results.csv")).contains("knn,1,mcc,").doesNotContain("broken");
      assertThat(run.file("comparisons.csv")).contains("knn,broken,mcc,no result,0,,");
    }
    Cli.Run mended = bench.study(keys.replace("throws", "none")).run().ok();
    assertThat(mended.file("results.csv")).contains("broken,1,irmse,");
    assertThat(bench.out.resolve("failures.csv")).doesNotExist();
  }
}
