package org.outpost.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;
import org.outpost.cli.ThisProgram;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What a new reader needs of a page: at a desk, on a phone and in the field. */
class ReadersTest extends InBrowser {
  private static Cli.Run lake(Cli cli, Object... options) {
    return cli.run(
            "design",
            Cli.project("examples/lake.yaml"),
            Cli.set("optimiser=greedy", "draws=200"),
            List.of(options))
        .ok();
  }

  @Test
  void noFolderLeaksThoughItsPathIsRelative(@TempDir Path folder) throws Exception {
    Cli cli = new Cli(folder);
    cli.write("my clients/Acme/test.csv", Cli.read(Cli.project("examples/readings-new.csv")));
    cli.write("my clients/Acme/sites.csv", Cli.read(Cli.project("examples/spatial-sites.csv")));
    cli.write(
        "my clients/Acme/study.yaml",
        "{base: '%s', set: {draws: 40}, vary: {sites: [../Acme/sites.csv]}}"
            .formatted(Cli.project("examples/spatial.yaml")));
    for (List<String> words :
        List.of(
            List.of("detect", "--data", "my clients/Acme/test.csv"),
            List.of("study", "my clients/Acme/study.yaml"),
            List.of(
                "evaluate",
                Cli.project("examples/spatial.yaml").toString(),
                "--sites",
                "my clients/Acme/sites.csv",
                "--draws",
                "40",
                "--set",
                "fixed=my clients/Acme/sites.csv"))) {
      List<String> command =
          Stream.of(ThisProgram.command(), words, List.of("--out", words.get(0), "--quiet"))
              .flatMap(List::stream)
              .toList();
      Process process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
      String said = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(said).isZero();
      browser.open(folder.resolve(words.get(0)).resolve("report.html"));
      assertThat(browser.texts("main, #data"))
          .allSatisfy(text -> assertThat(text).contains(".csv").doesNotContain("Acme", "clients"));
    }
  }

  @Test
  void oneChoiceRulesThePageAtAnyWidth(@TempDir Path folder) {
    open(SmallRuns.evaluation(new Cli(folder)));
    assertThat(browser.texts("select")).hasSize(1);
    browser.choose("select", 1);
    browser.resize(390);
    assertThat(browser.texts(".sensor")).hasSize(4);
    assertThat(browser.saved("section:has(td) .csv")).contains("far,0.9");
    assertThat(browser.texts("[data-name=sensors] text")).contains("Sensor far");
  }

  @Test
  void aZoomedMapShowsOnlyTheSensorsOnItAndATapNamesOne(@TempDir Path folder) {
    open(lake(new Cli(folder)));
    browser.resize(390);
    browser.tap(".sensor path");
    assertThat(browser.texts("#tip:not([hidden])"))
        .singleElement()
        .asString()
        .startsWith("Sensor ");

    browser.run("[1, 2].forEach(() => document.querySelector('[aria-label=\"Zoom in\"]').click())");
    List<JsonNode> drawn =
        browser.each(
            ".sensor",
            "node => [node.querySelector('text').getBoundingClientRect().width > 0,"
                + " node.transform.baseVal[0].matrix.e]");
    assertThat(drawn).anyMatch(sensor -> !sensor.get(0).asBoolean());
    assertThat(drawn)
        .filteredOn(sensor -> sensor.get(0).asBoolean())
        .allMatch(sensor -> sensor.get(1).asDouble() >= 0 && sensor.get(1).asDouble() <= 390);
  }

  @Test
  void aMissedTargetComesFirstAndTheSitesCanBeTakenAlong(@TempDir Path folder) throws Exception {
    Cli cli = new Cli(folder);
    Cli.Run run = lake(cli, "--sensors", "2..3", "--target-rmse", 1e-6);
    open(run);
    assertThat(List.of(run.out(), browser.texts(".answer").get(0)))
        .allMatch(text -> text.startsWith("The target is missed: 3 sensors"));

    JsonNode site = run.result().at("/sites/2");
    assertThat(Cli.parse(browser.saved(".geojson")).at("/features/2/geometry/coordinates"))
        .containsExactly(site.get("lon"), site.get("lat"));
    NodeList points =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(browser.saved(".gpx"))))
            .getElementsByTagNameNS("http://www.topografix.com/GPX/1/1", "wpt");
    assertThat(
            Double.parseDouble(points.item(2).getAttributes().getNamedItem("lat").getNodeValue()))
        .isCloseTo(site.get("lat").asDouble(), within(1e-7));
    assertThat(points.item(2).getTextContent()).isEqualTo(site.get("id").asText());
    assertSound();
  }

  @Test
  void anEqualErrorBesideMoreUtilityIsExplained(@TempDir Path folder) throws IOException {
    Cli cli = new Cli(folder);
    Cli.Run run = lake(cli);
    JsonNode result = run.result();
    Map.of(
            "rmse",
            "[-1, 1]",
            "utility",
            "[1, 2]",
            "specificity",
            "[0.1, 0.2]",
            "sensitivity",
            "[-1, 1]")
        .forEach(
            (metric, ends) ->
                ((ObjectNode) result.at("/baselines/1/gains/" + metric))
                    .set("interval", Cli.parse(ends)));
    Files.writeString(run.folder().resolve("result.json"), result.toString());
    open(cli.run("report", run.folder()).ok());
    assertThat(browser.texts(".answer").get(0))
        .containsPattern(
            "about the same as with [^.]*the coverage design.*Its utility is still higher than that"
                + " of the coverage design, because.*raises fewer false alarms\\.");
  }

  @Test
  void aBacktestNamesTheKeptStationsOnItsFirstScreen(@TempDir Path folder) {
    Cli.Run run =
        new Cli(folder)
            .run(
                "backtest",
                Cli.project("examples/records/air.yaml"),
                "--data",
                Cli.project("examples/records/later.csv"),
                Cli.set("optimiser=greedy", "units=ppb"))
            .ok();
    open(run);
    browser.resize(390);
    assertThat(browser.texts(".answer p").get(0))
        .contains(run.result().get("sites").findValuesAsText("id"));
    assertThat(browser.texts(".answer p").get(1))
        .containsPattern(
            "dropped stations.*interval is [\\d.]+ to [\\d.]+.ppb\\. The worst station is \\w+,"
                + " with [\\d.]+.ppb");
    assertThat(
            browser
                .each(".answer p", "node => node.getBoundingClientRect().bottom")
                .get(1)
                .asDouble())
        .isLessThan(600);
  }

  @Test
  void aFitShowsItsVariogramAndItsCrossValidation(@TempDir Path folder) {
    Cli.Run run =
        new Cli(folder)
            .run(
                "fit",
                Cli.project("examples/tutorial/lake.yaml"),
                "--data",
                Cli.project("examples/tutorial/pilot.csv"),
                "--response",
                "temperature")
            .ok();
    open(run);
    assertThat(browser.texts("h2"))
        .startsWith("The variogram", "Cross-validation", "The estimates");
    assertThat(browser.texts("[data-name=predicted] circle"))
        .hasSize(Cli.parse(run.file("fit.json")).at("/data/readings").asInt());
    List<JsonNode> bins = browser.each("[data-name=variogram] circle", "node => node.__data__");
    assertThat(bins.get(0).get("expected").asDouble())
        .isLessThan(bins.get(bins.size() - 1).get("expected").asDouble());
    assertThat(
            bins.stream()
                .mapToDouble(bin -> bin.get("seen").asDouble() / bin.get("expected").asDouble())
                .average()
                .orElseThrow())
        .isBetween(0.7, 1.4);
    assertSound();
  }
}
