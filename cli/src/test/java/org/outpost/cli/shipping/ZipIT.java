package org.outpost.cli.shipping;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.outpost.plugin.Hashes;
import org.outpost.study.folder.StudyFolder;

/** The zip, unpacked far from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
  private static final String BRIEF =
      " --set 'optimiser={type: ace, sweeps: 1, emulator_draws: 40, test_draws: 40}' --set"
          + " draws=400";

  private static final String OLD_JACKSON =
      """
      <dependency>
        <groupId>com.fasterxml.jackson.core</groupId>
        <artifactId>jackson-databind</artifactId>
        <version>2.12.7.1</version>
      </dependency>
      """;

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
              .orElseThrow();
    }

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
    assertThat(entries(artifact("api", "-sources"))).contains("org/outpost/api/Model.java");
    assertThat(entries(artifact("api", "-javadoc"))).contains("org/outpost/api/Model.html");
    assertThat(entries(artifact("kit", "-javadoc")))
        .contains("org/outpost/api/contract/Contract.html", "org/outpost/run/Run.html")
        .noneMatch(name -> name.startsWith("org/outpost/engine"));
  }

  @Test
  void theApiIsSmallAndTheKitHasNoLibraryUnderItsOwnName() throws Exception {
    assertThat(Files.size(artifact("api", ""))).isLessThan(200_000);
    assertThat(entries(artifact("kit", "")))
        .filteredOn(name -> name.endsWith(".class"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("org/outpost/") && !name.startsWith("org/outpost/cli/"));
  }

  @Test
  void aGeneratedPluginWithAnotherJacksonBuildsAndIsComparedWithKnn() throws Exception {
    String outpost = "'" + home.resolve("bin/outpost") + "'";
    Shell.run(folder, 0, outpost + " init plugin");
    Path project = folder.resolve("far-from-median");
    replace(project.resolve("pom.xml"), "<dependencies>", "<dependencies>" + OLD_JACKSON);
    replace(
        project.resolve("src/main/java/org/example/FarFromMedian.java"),
        "double[] mad =",
        "if (new com.fasterxml.jackson.databind.ObjectMapper().version().getMinorVersion() != 12)"
            + " throw new IllegalStateException(); double[] mad =");
    assertThat(mavenPackage(project)).contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0");
    Path plugin = project.resolve("target/far-from-median.jar");
    assertThat(entries(plugin)).noneMatch(name -> name.startsWith("org/outpost"));

    Shell.run(
        project, 0, outpost + " study study.yaml --plugins target --set optimiser=space-filling");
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

  /**
   * Maven's copies of this version's artifacts may be of another build, so none is used or left.
   */
  private static String mavenPackage(Path project) throws Exception {
    return Shell.run(
        project,
        0,
        """
        forget() { rm -rf '%2$s'/org/outpost/outpost-{api,gaussian,kit}/%3$s; }
        forget
        trap forget EXIT
        '%1$s/bin/mvn' --batch-mode '-Dmaven.repo.local=%2$s' package
        """
            .formatted(
                System.getProperty("maven.home"),
                System.getProperty("maven.repository"),
                version()));
  }

  private static void replace(Path file, String old, String with) throws IOException {
    assertThat(file).content().contains(old);
    Files.writeString(file, Files.readString(file).replace(old, with));
  }

  private static String version() {
    return home.getFileName().toString().replace("outpost-", "");
  }

  private static Path artifact(String name, String classifier) {
    return home.resolve(
        "lib/repository/org/outpost/outpost-%1$s/%2$s/outpost-%1$s-%2$s%3$s.jar"
            .formatted(name, version(), classifier));
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile file = new ZipFile(jar.toFile())) {
      return file.stream().map(ZipEntry::getName).toList();
    }
  }
}
