package org.outpost.cli.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.cli.Cli;
import org.outpost.cli.Languages;

/** What is left after Ctrl-C, and after a disk has filled up. */
@DisabledOnOs(OS.WINDOWS)
class MishapIT {
  private static final String DESIGN =
      "\"$OUTPOST\" design '"
          + Cli.project("examples/spatial.yaml")
          + "' --out run --set draws=2000";

  @TempDir Path folder;

  @Test
  void controlCKeepsTheBestDesignSoFar() throws Exception {
    // A process that was started in the background ignores SIGINT, and so would its children.
    String listening = "exec perl -e '$SIG{INT} = \"DEFAULT\"; exec @ARGV' ";
    try (Shell shell =
        Shell.start(folder, listening + DESIGN + " --set 'optimiser={type: ace, starts: 99}'")) {
      while (!shell.printed().contains("%,") && shell.process().isAlive()) {
        Thread.sleep(100);
      }
      Shell.run(folder, 0, "kill -INT " + shell.process().pid());
      assertThat(shell.end(130)).containsIgnoringCase("unfinished");
    }
    JsonNode result = Cli.parse(Cli.read(folder.resolve("run/result.json")));
    assertThat(result.required("finished").asBoolean()).isFalse();
    assertThat(result.get("sites")).hasSize(6);
    assertThat(Cli.value(result, "utility")).isPositive();
    assertThat(folder.resolve("run/sites.csv")).isRegularFile();
  }

  @Test
  void aKillLeavesNoWorkerThoughItHangs() throws Exception {
    Path script =
        Files.writeString(
            folder.resolve("hang.py"),
            "def train(x):\n  open('begun', 'w').close()\n  while True: pass\nflag = train\n");
    String detector =
        " --set \"detector={type: python, " + Languages.keys("python", script) + "}\"";
    try (Shell shell = Shell.start(folder, "exec " + DESIGN + detector)) {
      while (!Files.exists(folder.resolve("begun")) && shell.process().isAlive()) {
        Thread.sleep(100);
      }
      List<ProcessHandle> workers = shell.process().descendants().toList();
      assertThat(workers).as(shell.printed()).isNotEmpty();
      shell.process().destroyForcibly();
      // An orphan stays listed, without its command, until something reaps it.
      for (int wait = 0;
          wait < 300 && workers.stream().anyMatch(one -> one.info().command().isPresent());
          wait++) {
        Thread.sleep(100);
      }
      assertThat(workers).allMatch(one -> one.info().command().isEmpty());
    }
  }

  @Test
  void aFullDiskLeavesTheEarlierResultWhole() throws Exception {
    String design = DESIGN + " --quiet --overwrite --set optimiser=space-filling";
    Shell.run(folder, 0, design);
    Map<Path, String> before = files();

    // The limit on a file's size fails a write just as a full disk does. A pipe is not held to it.
    String printed =
        Shell.run(
            folder,
            1,
            "(ulimit -f 1; JAVA_OPTS=-XX:-UsePerfData " + design + " --seed 2) 2>&1 | cat");

    assertThat(printed)
        .contains("run: the result could not be written", "Free some space")
        .doesNotContain("\tat ");
    assertThat(files()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunThatIsStoppedWhileItWritesLeavesTheEarlierResultAndNoStagedFile(boolean killed)
      throws Exception {
    String row = ",1.5".repeat(20) + "\n";
    String header =
        IntStream.range(0, 20)
            .mapToObj(i -> ",s" + i)
            .collect(Collectors.joining("", "time", "\n"));
    for (int rows : new int[] {9, 200_000}) {
      Files.writeString(
          folder.resolve(rows + ".csv"),
          IntStream.range(0, rows)
              .mapToObj(i -> i + row)
              .collect(Collectors.joining("", header, "")));
    }
    String detect = "exec \"$OUTPOST\" detect --set detector=none --out run --overwrite --data ";
    Shell.run(folder, 0, detect + "9.csv");
    Map<Path, String> before = files();
    try (Shell shell = Shell.start(folder, detect + "200000.csv")) {
      while (Stream.of(folder.resolve("run").toFile().list())
              .noneMatch(name -> name.startsWith(".flags.csv"))
          && shell.process().isAlive()) {
        Thread.sleep(2);
      }
      (killed ? shell.process().destroyForcibly() : shell.process()).destroy();
      shell.end(killed ? 137 : 143);
    }
    assertThat(files()).containsAllEntriesOf(before);
    if (killed) {
      assertThat(files()).hasSizeGreaterThan(before.size());
      Shell.run(folder, 0, detect + "9.csv");
    }
    assertThat(files()).containsOnlyKeys(before.keySet());
  }

  private Map<Path, String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("run"))) {
      return files.collect(Collectors.toMap(file -> file, Cli::read));
    }
  }

  @Test
  void anAccentInAFilesNameIsReadInThePlainLocale() throws Exception {
    String name = "$'M\\303\\274hle.csv'";
    Shell.run(folder, 0, "cp '" + Cli.project("examples/readings-clean.csv") + "' " + name);
    assertThat(Shell.run(folder, 0, "LC_ALL=C \"$OUTPOST\" detect --data " + name))
        .contains("Mühle.csv");
    assertThat(
            Shell.run(
                folder,
                2,
                "LC_ALL=C java -jar '"
                    + Cli.project("cli/target/outpost.jar")
                    + "' detect --data "
                    + name))
        .contains("LC_ALL=C.UTF-8");
  }
}
