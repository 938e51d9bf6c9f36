package org.outpost.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;
import org.outpost.cli.ThisProgram;
import org.outpost.study.folder.Claim;

/** Studies in processes of their own. The time limit only ends a test that hangs. */
@Timeout(300)
@SuppressWarnings("try") // A claim is held, not used.
@Tag("slow")
class ProcessesTest {
  @TempDir Path folder;
  private Bench bench;
  private final List<Process> started = new ArrayList<>();

  @BeforeEach
  void plan() {
    bench = new Bench(folder).study(Bench.TWO_DETECTORS);
    // This shard has no run, so it stores the plan alone.
    bench.run("--shard", "9/9").ok();
  }

  @AfterEach
  void stop() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aKilledStudyResumesToTheTablesOfAnUnbrokenRun() throws Exception {
    // While the last run is claimed here, the study cannot end before the signal.
    try (Claim last = bench.files(3).await()) {
      Process process = start("killed.log");
      await(process, () -> bench.files(0).scores().isPresent());
      assertThat(process.destroyForcibly().waitFor()).as("128 + SIGKILL").isEqualTo(137);
    }
    assertThat(bench.out.resolve("results.csv")).doesNotExist();
    String first = bench.result(0);

    bench.run().ok();
    assertThat(bench.result(0)).isEqualTo(first);
    assertThat(Bench.tables(bench.out)).isEqualTo(bench.unbroken());
  }

  @Test
  void twoProcessesShareAFolderAndWaitForARunThatIsTaken() throws Exception {
    try (Claim first = bench.files(0).await()) {
      List<String> logs = List.of("a.log", "b.log");
      for (String log : logs) {
        start(log);
      }
      for (int i = 0; i < logs.size(); i++) {
        Path log = folder.resolve(logs.get(i));
        await(started.get(i), () -> Cli.read(log).contains("has detector = one, replicate 1"));
      }
      assertThat(bench.files(0).scores()).isEmpty();
    }
    for (Process process : started) {
      assertThat(process.waitFor()).isZero();
    }
    assertThat(Bench.tables(bench.out)).isEqualTo(bench.unbroken());
  }

  private Process start(String log) throws IOException {
    List<String> command = new ArrayList<>(ThisProgram.command());
    command.add(1, "-XX:TieredStopAtLevel=1");
    command.addAll(List.of("study", bench.study.toString(), "--out", bench.out.toString()));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(log).toFile())
            .start();
    started.add(process);
    return process;
  }

  private static void await(Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as("the study is running").isTrue();
      Thread.sleep(10);
    }
  }
}
