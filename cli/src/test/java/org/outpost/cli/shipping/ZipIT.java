package org.outpost.cli.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

/** The zip, unpacked far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
  private static final String BRIEF =
      " --set 'optimiser={type: ace, sweeps: 1, emulator_draws: 40, test_draws: 40}' --set"
          + " draws=400";

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path zip;
    try (Stream<Path> files = Files.list(Cli.project("cli/target"))) {
      zip =
          files
              .filter(file -> file.toString().endsWith(".zip"))
              .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
              .orElse(null);
    }
    assumeTrue(zip != null, "-Dquick builds no zip");
    Path place = Files.createDirectory(folder.resolve("Program Files (x86)"));
    Shell.run(place, 0, "unzip -q '" + zip + "'");
    home = place.resolve(zip.getFileName().toString().replace(".zip", ""));
  }

  @Test
  void designsBothExamplesThroughALinkWithoutAWarning() throws Exception {
    Files.createSymbolicLink(
        folder.resolve("link"), folder.relativize(home.resolve("bin/outpost")));
    for (String example : List.of("spatial", "river")) {
      String file = home.resolve("examples/" + example + ".yaml").toString();
      assertThat(Shell.run(folder, 0, "./link design --quiet '" + file + "'" + BRIEF)).isEmpty();
      JsonNode result = Cli.parse(Cli.read(folder.resolve("results/" + example + "/result.json")));
      assertThat(Cli.value(result, "utility")).isPositive();
    }
  }

  @Test
  void loadsAJarFromItsPluginsFolder() throws Exception {
    Path build =
        Files.createDirectories(folder.resolve("plugin/META-INF/services")).getParent().getParent();
    Files.writeString(
        build.resolve("META-INF/services/org.outpost.api.AnomalyDetector$Provider"), "High\n");
    Files.writeString(
        build.resolve("High.java"),
        """
        import org.outpost.api.AnomalyDetector;

        public final class High implements AnomalyDetector.Provider<High.Settings> {
          public record Settings() {}

          public String id() { return "high"; }

          public AnomalyDetector create(Settings settings) {
            return training -> (readings, flags) ->
                readings.forEach((time, sensor, value) -> flags.set(time, sensor, value > 3));
          }
        }
        """);
    Shell.run(
        build,
        0,
        """
        "$JAVA_HOME/bin/javac" -proc:none -cp '%1$s/lib/outpost.jar' High.java
        "$JAVA_HOME/bin/jar" cf '%1$s/plugins/high.jar' .
        """
            .formatted(home));
    JsonNode result =
        Cli.parse(
            Shell.run(
                home,
                0,
                "bin/outpost design examples/spatial.yaml --set detector=high --json --quiet"
                    + BRIEF));
    assertThat(result.at("/provenance/plugins").findValuesAsText("id")).contains("high");
    assertThat(Cli.value(result, "mcc")).isPositive();
  }

  @Test
  void completesCommands() throws Exception {
    String script =
        """
        set +e
        source completion/outpost.bash
        COMP_LINE='outpost eva' COMP_WORDS=(outpost eva) COMP_CWORD=1
        _complete_outpost 2>/dev/null
        echo "${COMPREPLY[@]}"
        """;
    assertThat(Shell.run(home, 0, script)).isEqualToIgnoringNewLines("evaluate");
  }

  @Test
  void leavesTheCollectorToAUserWhoNamesOne() throws Exception {
    assertThat(Shell.run(home, 0, "JAVA_OPTS=-XX:+UseSerialGC bin/outpost --version"))
        .startsWith("outpost ");
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    assertThat(Shell.run(home, 1, "JAVA_HOME=nowhere bin/outpost --version"))
        .contains("Install Java 17");
  }

  @Test
  void holdsTheWindowsLauncherAndTheApisSourcesAndJavadoc() throws Exception {
    assertThat(Cli.read(home.resolve("bin/outpost.bat"))).startsWith("@echo off\r\n");
    String core = "lib/" + home.getFileName().toString().replace("outpost-", "outpost-core-");
    assertThat(entries(home.resolve(core + "-sources.jar"))).contains("org/outpost/api/Model.java");
    assertThat(entries(home.resolve(core + "-javadoc.jar")))
        .contains("org/outpost/api/Model.html", "org/outpost/run/Run.html")
        .noneMatch(name -> name.startsWith("org/outpost/engine"));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile file = new ZipFile(jar.toFile())) {
      return file.stream().map(ZipEntry::getName).toList();
    }
  }
}
