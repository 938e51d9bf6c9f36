package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

class InitPluginTest {
  @TempDir Path folder;

  @Test
  void writesAShortDetectorAndNeverOverwritesItUnasked() throws IOException {
    Cli cli = new Cli(folder);
    Path project = cli.run("init", "plugin").ok().folder();
    Path detector = project.resolve("src/main/java/org/example/FarFromMedian.java");
    assertThat(Files.readAllLines(detector)).hasSizeLessThan(40);
    // An earlier build may have left its repository beside the classes.
    String pom = Files.readString(project.resolve("pom.xml"));
    assertThat(pom).doesNotContain("@");
    assertThat(pom.contains("<systemPath>")).isNotEqualTo(pom.contains("outpost.repository"));

    Files.writeString(detector, "my work");
    for (String name : List.of("pom.xml", "experiment.yaml", "study.yaml", ".gitignore")) {
      Files.delete(project.resolve(name));
    }
    assertThat(cli.run("init", "plugin", "--out", project).refusal())
        .contains("FarFromMedian.java");
    assertThat(detector).hasContent("my work");
    assertThat(project.resolve("pom.xml")).doesNotExist();
  }
}
