package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.cli.Cli;
import org.outpost.document.Documents;
import org.outpost.experiment.Experiment;
import org.outpost.plugin.Plugins;

/** A release's results open whole, and its runs can be repeated. */
class ReleasedResultsTest {
  private static final Pattern DATA = Pattern.compile("<script id=\"data\"[^>]*>(.*?)</script>");

  /** The fields of a result that tell of the machine, the time or the folder. */
  private static final List<String> CIRCUMSTANCES = List.of("work", "provenance", "warnings");

  private final Cli cli;

  ReleasedResultsTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  /** Each line of runs.txt: the release, the result's folder and the command that wrote it. */
  static Stream<Arguments> runs() throws IOException {
    return lines("runs.txt");
  }

  /** The same for results whose figures a better method may change. */
  static Stream<Arguments> improvable() throws IOException {
    return lines("improvable.txt");
  }

  private static Stream<Arguments> lines(String name) throws IOException {
    return Release.all().stream()
        .filter(release -> Files.exists(release.file(name)))
        .flatMap(
            release ->
                release
                    .text(name)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .map(parts -> Arguments.of(release, parts[0], parts[1])));
  }

  static Stream<Arguments> reported() throws IOException {
    return runs().filter(run -> !run.get()[2].toString().startsWith("fit "));
  }

  static Stream<Arguments> fits() throws IOException {
    return runs().filter(run -> run.get()[2].toString().startsWith("fit "));
  }

  @ParameterizedTest
  @MethodSource({"reported", "improvable"})
  void theReportHasTheStoredNumbers(Release release, String name) {
    JsonNode page = page(cli.run("report", release.file(name)));
    assertThat(page.get("settings").asText())
        .isEqualTo(withoutFolders(release.text(name + "/experiment.yaml")));
    for (String part : List.of("result", "details", "series")) {
      if (Files.exists(release.file(name + "/" + part + ".json"))) {
        Likeness.assertValues(
            Cli.parse(withoutFolders(release.text(name + "/" + part + ".json"))), page.path(part));
      }
    }
    if (Files.exists(release.file(name + "/trace.csv"))) {
      assertThat(page.get("trace").asText()).isEqualTo(release.text(name + "/trace.csv"));
    }
  }

  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  void aStudysReportHasTheStoredNumbers(Release release) {
    JsonNode findings = release.json("study-whole/findings.json");
    findings.withObjectProperty("tables").remove("results");
    Likeness.assertValues(
        findings, page(cli.run("report", release.file("study-whole"))).path("findings"));
  }

  @ParameterizedTest
  @MethodSource("reported")
  void theStoredExperimentRepeatsTheRun(Release release, String name, String command)
      throws IOException {
    String stored = command.replaceFirst(" \\S+", " " + name + "/experiment.yaml");
    // The straight lines that detect drew did harm, so they are no longer its default.
    Cli.Run run =
        cli.run(
                arguments(
                    release,
                    stored + (stored.startsWith("detect") ? " --set cleaner=interpolate" : "")))
            .ok();
    ObjectNode released = (ObjectNode) release.json(name + "/result.json");
    // The stored experiment may name other files than the one that it was made from.
    released.withObjectProperty("provenance").remove("inputs");
    // A model without a start keeps its results, and gains a warning.
    run.result()
        .path("warnings")
        .valueStream()
        .filter(
            warning -> release.equals(Release.FIRST) && warning.asText().contains("has no 'start'"))
        .forEach(released.withArrayProperty("warnings")::add);
    // A command may use a plugin of one more kind, as detect does a cleaner.
    List<String> kinds = released.at("/provenance/plugins").findValuesAsText("kind");
    JsonNode now = run.result();
    ((ArrayNode) now.at("/provenance/plugins"))
        .removeIf(plugin -> !kinds.contains(plugin.get("kind").asText()));
    Likeness.assertFields(released, now);
    assertThat(run.result().at("/provenance/inputs/0").fieldNames())
        .toIterable()
        .contains("path", "sha256");
    Likeness.assertValues(
        released.without(CIRCUMSTANCES), Cli.parse(relative(run.file("result.json"), release)));
    for (Path file : Release.files(release.file(name))) {
      String own = file.getFileName().toString();
      assertThat(run.folder().resolve(own)).exists();
      if (own.endsWith(".csv")) {
        Likeness.assertTable(Cli.read(file), relative(run.file(own), release));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("improvable")
  @Tag("slow")
  void anImprovedMethodStillWritesItsFilesAndFields(Release release, String name, String command)
      throws IOException {
    Cli.Run run = cli.run(arguments(release, command)).ok();
    assertThat(run.result().fieldNames())
        .toIterable()
        .containsAll(() -> release.json(name + "/result.json").fieldNames());
    ObjectNode figures = (ObjectNode) release.json(name + "/result.json");
    Likeness.assertFields(figures.retain("metrics", "real", "promised", "curve"), run.result());
    for (Path file : Release.files(release.file(name))) {
      Path now = run.folder().resolve(file.getFileName());
      assertThat(now).exists();
      if (file.toString().endsWith(".csv")) {
        assertThat(Cli.read(now)).startsWith(Cli.read(file).lines().findFirst().orElseThrow());
      }
    }
  }

  /** This holds the defaults that are worked out from the model, which keys.txt cannot list. */
  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  void anExperimentIsCompletedAsItWas(Release release) throws IOException {
    for (String name : List.of("region", "river")) {
      Path file = release.file("inputs/" + name + ".yaml");
      JsonNode now = Experiment.of(Documents.read(file), Plugins.builtIn()).complete();
      Likeness.assertValues(
          new YAMLMapper().readTree(release.text("design-" + name + "/experiment.yaml")), now);
    }
  }

  /** The fitted experiment and its draws are the input of another line of runs.txt. */
  @ParameterizedTest
  @MethodSource("fits")
  @Tag("slow")
  void aFitStillWritesItsFilesAndFields(Release release, String name, String command)
      throws IOException {
    Cli.Run run = cli.run(arguments(release, command)).ok();
    Likeness.assertFields(release.json(name + "/fit.json"), Cli.parse(run.file("fit.json")));
    assertThat(Release.files(release.file(name)))
        .allSatisfy(file -> assertThat(run.folder().resolve(file.getFileName())).exists());
    Cli.Run fitted =
        cli.run(
            "evaluate",
            release.file(name + "/experiment.yaml"),
            "--sites",
            release.file("inputs/spread.csv"));
    Likeness.assertValues(
        release.json("evaluate-" + name + "/result.json").get("metrics"),
        fitted.result().get("metrics"));
  }

  /** The command's words, with each path taken from the release's folder. */
  private static List<String> arguments(Release release, String command) {
    return Stream.of(command.split(" "))
        .map(word -> word.contains("/") ? release.file(word).toString() : word)
        .toList();
  }

  private static String relative(String text, Release release) {
    return text.replace(release.folder() + "/", "");
  }

  private static JsonNode page(Cli.Run report) {
    Matcher data = DATA.matcher(report.ok().file("report.html"));
    assertThat(data.find()).as("the page has its data").isTrue();
    return Cli.parse(data.group(1));
  }

  /** A page names no folder. */
  private static String withoutFolders(String text) {
    return text.replaceAll("(\\.\\./)*(inputs|fit|fit-series)/", "");
  }
}
