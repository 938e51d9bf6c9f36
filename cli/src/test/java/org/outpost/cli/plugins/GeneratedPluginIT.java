package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;
import org.outpost.plugin.Hashes;
import org.outpost.study.folder.StudyFolder;

/** Follows docs/plugins.md with the packaged jar, outside this build. */
class GeneratedPluginIT {
  @TempDir Path folder;

  @Test
  void theGeneratedPluginBuildsAndIsComparedWithKnn() throws Exception {
    Path home = folder.resolve("my outpost");
    Path jar = Files.createDirectories(home.resolve("lib")).resolve("outpost.jar");
    Files.copy(Cli.project("cli/target/outpost.jar"), jar);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    run(folder, java, "-jar", jar.toString(), "init", "plugin");

    Path project = folder.resolve("far-from-median");
    String log =
        run(
            project,
            Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
            "--batch-mode",
            "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
            "package");
    assertThat(log).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");

    Path plugin = Files.createDirectories(home.resolve("plugins")).resolve("mine.jar");
    Files.copy(project.resolve("target/far-from-median.jar"), plugin);
    run(
        project,
        java,
        "-jar",
        jar.toString(),
        "study",
        "study.yaml",
        "--set=optimiser=space-filling");

    Path results = project.resolve("results/study");
    // Four MADs from the median are rarer in clean readings than knn's flags beside an anomaly.
    assertThat(results.resolve("comparisons.csv"))
        .content()
        .contains("far-from-median,knn,specificity,higher,");
    Path cell =
        results.resolve("cells").resolve(StudyFolder.open(results).plan().cells().get(1).name());
    assertThat(
            Cli.parse(Cli.read(cell.resolve("replicate-1/result.json"))).at("/provenance/plugins"))
        .filteredOn(entry -> entry.get("id").asText().equals("far-from-median"))
        .extracting(entry -> entry.get("version").asText() + " " + entry.get("sha256").asText())
        .containsExactly("1.0.0 " + Hashes.sha256(plugin));
  }

  private String run(Path where, String... command) throws Exception {
    Path log = Files.createTempFile(folder, "command", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(where.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it hangs").isTrue();
      assertThat(process.exitValue()).as(Cli.read(log)).isZero();
      return Cli.read(log);
    } finally {
      process.destroyForcibly();
    }
  }
}
