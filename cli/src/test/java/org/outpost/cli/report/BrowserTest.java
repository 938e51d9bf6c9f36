package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.cli.Cli;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Each kind of report, in real Chromium. */
class BrowserTest extends InBrowser {
  private static final String PLACE =
      "node => { const {e, f} = node.transform.baseVal[0].matrix; return [e, f]; }";

  @Test
  void theWatchNoticesRequestsAndErrors(@TempDir Path folder) {
    browser.open(
        new Cli(folder)
            .write(
                "bad.html", "<img src=gone.png><script>console.error('said'); thrown()</script>"));

    assertThat(browser.requests()).singleElement().asString().endsWith("gone.png");
    assertThat(browser.complaints())
        .anyMatch(text -> text.contains("said"))
        .anyMatch(text -> text.contains("thrown"));
  }

  @Test
  void aRegionHasItsSensorsConstraintsAndATrueScale(@TempDir Path folder) {
    Cli.Run run =
        SmallRuns.design(
            new Cli(folder),
            "constrained.yaml",
            "title=Lake plan",
            "response=temperature",
            "units=°C");
    JsonNode sites = run.result().get("sites");
    open(run);

    assertThat(browser.texts(".sensor")).hasSize(8).isEqualTo(sites.findValuesAsText("id"));
    assertThat(browser.texts("[data-name=map] text"))
        .contains("New sensor (5)", "Fixed sensor (3)", "Excluded area");
    assertThat(browser.each(".region, .excluded", "node => node.getBBox().width"))
        .hasSize(2)
        .allMatch(width -> width.asDouble() > 10);
    assertThat(browser.each(".target", "node => node.getAttribute('fill')").stream().distinct())
        .hasSizeGreaterThan(10);
    assertThat(browser.texts(".verdict"))
        .filteredOn(verdict -> verdict.contains("interval"))
        .zipSatisfy(
            List.of("greedy", "coverage", "space-filling", "random"),
            (verdict, rival) -> assertThat(verdict).contains(rival));
    assertThat(browser.texts("h1")).containsExactly("Lake plan");
    assertThat(browser.texts("header + div .answer").get(0))
        .contains(
            "Place 5 new sensors at M", "predict temperature", "°C", "With no sensors", "greedy");
    assertThat(browser.texts(".north")).containsExactly("N");
    assertThat(browser.texts(".reserves")).hasSize(run.result().get("reserves").size());
    assertThat(browser.texts("[data-name=trace] text")).contains("Gain in utility (%)");
    assertThat(browser.texts(".start")).hasSize(2);
    assertThat(browser.texts(".tile span")).contains("cost, of a budget of 6000");
    double metres = haversine(sites.get(0), sites.get(1));
    assertThat(metresOnTheMap()).isCloseTo(metres, withinPercentage(1));

    browser.point(".sensor path");
    assertThat(browser.texts("#tip:not([hidden])"))
        .singleElement()
        .asString()
        .contains("pier (fixed)", "of sound readings");

    double pixels = pixelsApart();
    browser.run("document.querySelector('[aria-label=\"Zoom in\"]').click()");
    assertThat(pixelsApart()).isCloseTo(2 * pixels, within(0.1));
    assertThat(metresOnTheMap()).isCloseTo(metres, withinPercentage(1));
    assertSound();
  }

  @Test
  void aRiverWidensWithItsFlow(@TempDir Path folder) {
    Cli.Run run =
        SmallRuns.design(
            new Cli(folder),
            "river.yaml",
            "sensors=5",
            "draws=40",
            "detector=residual",
            "scoring=reading",
            "anomalies={type: mixture, faults: [spike, drift, dropout]}");
    open(run);

    assertThat(browser.texts(".sensor"))
        .hasSize(5)
        .isEqualTo(run.result().get("sites").findValuesAsText("id"));
    assertThat(browser.texts(".target")).hasSize(60);
    assertThat(browser.texts("td")).contains("spike", "drift", "dropout");
    assertThat(
            browser.each(".stream", "node => node.getAttribute('d').split('M').length - 1").stream()
                .mapToInt(JsonNode::asInt)
                .sum())
        .isBetween(299, 301);
    assertThat(
            browser.each(".stream", "node => node.getAttribute('stroke-width')").stream()
                .map(JsonNode::asDouble)
                .toList())
        .hasSizeGreaterThan(3)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(browser.texts("[data-name=example] text"))
        .contains("True", "Contaminated", "Cleaned");
    assertSound();
  }

  @Test
  void anEvaluationShowsEachDesignAndSavesItsMap(@TempDir Path folder) throws Exception {
    open(SmallRuns.evaluation(new Cli(folder)));

    List<JsonNode> places = browser.each(".sensor", PLACE);
    assertThat(places).hasSize(3);
    assertThat(places.get(1).get(0).asDouble())
        .as("east is right")
        .isGreaterThan(places.get(0).get(0).asDouble());
    assertThat(places.get(2).get(1).asDouble())
        .as("north is up")
        .isLessThan(places.get(0).get(1).asDouble());
    assertThat(browser.texts("td")).contains(SmallRuns.MARKUP);
    assertThat(browser.texts(".verdict").get(0))
        .startsWith("four.csv has")
        .contains("more utility than three.csv");

    browser.run(
        "{ const list = document.querySelector('select'); list.selectedIndex = 1;"
            + " list.dispatchEvent(new Event('change')); }");
    assertThat(browser.texts(".sensor")).hasSize(4);

    assertThat(browser.saved("section:has(td) .csv"))
        .contains("\n" + SmallRuns.MARKUP + ",0.1000000,0.1000000\n");
    assertThat(browser.saved("section:has(td) .latex"))
        .contains(
            "\\begin{tabular}{lrr}",
            "\\textgreater{}\\&amp;\\{\\{d3\\}\\}",
            "east & 0.9000000 & 0.1000000 \\\\");
    String saved = browser.saved("[data-name=map] .save");
    Document svg =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(saved)));
    assertThat(svg.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(100);
    assertThat(svg.getDocumentElement().getTextContent()).contains("Sensor (4)", "</script>");
    assertThat(browser.texts("[data-name=example] .truth")).hasSize(4);
    assertThat(browser.texts("[data-name=example] .readings"))
        .as("only a faulty reading is marked")
        .hasSizeBetween(1, 2);
    assertThat(browser.texts(".north")).as("a plain plane has no north").isEmpty();
    assertSound();
  }

  @Test
  void aStudyMarksTheCellsThatNoRivalBeats(@TempDir Path folder) throws IOException {
    Cli cli = new Cli(folder);
    Cli.Run run = cli.run("study", SmallRuns.studyFile(cli)).ok();
    open(run);

    assertThat(browser.each("figure", "node => node.dataset.name").stream().map(JsonNode::asText))
        .containsExactly("differences", "curve", "trade-off", "cross");
    assertThat(browser.texts("td")).contains(SmallRuns.MARKUP);
    List<JsonNode> summary = new ArrayList<>();
    Cli.parse(run.file("findings.json")).at("/tables/summary").forEach(summary::add);
    List<String> best = new ArrayList<>();
    for (String probability : List.of("0", "0.1", "0.2")) {
      Map<String, Double> up = PageChecks.values(summary, probability, "irmse");
      Map<String, Double> across = PageChecks.values(summary, probability, "specificity");
      up.keySet().stream()
          .filter(
              one ->
                  up.keySet().stream()
                      .noneMatch(
                          other ->
                              PageChecks.beats(up, other, one)
                                  && PageChecks.beats(across, other, one)))
          .forEach(best::add);
    }
    assertThat(best).hasSizeBetween(3, 8);
    assertThat(browser.each(".best", "node => node.__data__.label").stream().map(JsonNode::asText))
        .containsExactlyInAnyOrderElementsOf(best);
    assertThat(browser.texts(".beaten")).hasSize(9 - best.size());
    assertSound();

    // One run of a study has no details, and still gets a map.
    try (var cells = Files.list(run.folder().resolve("cells"))) {
      open(cli.run("report", cells.findFirst().orElseThrow().resolve("replicate-1")).ok());
    }
    assertThat(browser.texts(".sensor")).hasSize(6);
    assertSound();
  }

  @Test
  void aLongDetectionKeepsItsOneSpike(@TempDir Path folder) {
    Cli.Run run = SmallRuns.detection(new Cli(folder), 20_000);
    open(run);

    assertThat(browser.texts("h1").get(0))
        .startsWith(run.result().get("flagged").asText() + " of 39,980 readings");
    assertThat(browser.texts(".series > text:first-child"))
        .containsExactly(SmallRuns.MARKUP, "weir");
    JsonNode flags =
        browser
            .each(
                ".series .flagged",
                "node => { const {x, width} = node.getBBox(); return [x, width,"
                    + " node.previousSibling.previousSibling.getBBox().width]; }")
            .get(0);
    assertThat(flags.get(0).asDouble() / flags.get(2).asDouble()).isCloseTo(0.5, within(0.002));
    assertThat(flags.get(1).asDouble()).isBetween(0.5, 3.0);
    assertThat(browser.texts(".series .beyond"))
        .as("the spike is marked beyond the axis")
        .hasSize(1);
    assertThat(run.file("report.html").length()).isLessThan(500_000);
    assertSound();
  }

  @Test
  void aBacktestAndALeagueOpenWithTheirAnswers(@TempDir Path folder) {
    Cli cli = new Cli(folder);
    open(
        cli.run(
                "backtest",
                Cli.project("examples/records/air.yaml"),
                "--data",
                Cli.project("examples/records/later.csv"),
                "--with-faults",
                Cli.set("optimiser=greedy", "units=ppb", "anomalies=spike", "detector=residual"))
            .ok());
    assertThat(browser.texts(".answer").get(0)).contains("6 kept stations", "ppb", "promised");
    assertThat(browser.texts("[data-name=faults] text")).contains("This design", "Greedy");
    assertSound();

    for (String record : List.of("a", "b")) {
      cli.write(
          "records/" + record + "/test.csv", Cli.read(Cli.project("examples/readings-new.csv")));
    }
    open(
        cli.run(
                "study",
                cli.write(
                    "league.yaml",
                    "{title: Two rivers, records: records, vary: {detector: [quality-control,"
                        + " hampel, none]}}"))
            .ok());
    assertThat(browser.texts("h1")).containsExactly("Two rivers");
    assertThat(browser.texts(".answer").get(0)).contains("best mean rank");
    assertSound();
  }

  @Test
  void aClickOnAnEpisodeShowsItBesideWhatWasExpected(@TempDir Path folder) {
    Cli cli = new Cli(folder);
    String data =
        Cli.read(Cli.project("examples/readings-new.csv"))
            .replaceFirst("(?m)^(2024-03-12 12:00),[^,]*", "$1,7999");
    open(
        cli.run(
                "detect",
                "--train",
                Cli.project("examples/readings-clean.csv"),
                "--data",
                cli.write("data.csv", data),
                "--ignore",
                "anom_*")
            .ok());

    assertThat(browser.texts("[data-name=episode] figcaption").get(0))
        .startsWith("Offset at bridge");
    assertThat(browser.texts("[data-name=episode] .expected")).hasSize(1);
    browser.run("document.querySelectorAll('.pickable')[1].dispatchEvent(new MouseEvent('click'))");
    assertThat(browser.texts("[data-name=episode] figcaption").get(0))
        .startsWith("Spike at weir, 2024-03-12 12:00");
    assertThat(browser.texts(".series > text:first-child"))
        .containsExactly("bridge", "weir", "ford");
    assertThat(browser.texts("svg .tick text"))
        .isNotEmpty()
        .allMatch(tick -> Double.parseDouble(tick.replace(",", "")) < 100);
    assertSound();
  }

  @Test
  void aResultOfFormatOneIsStillDrawn(@TempDir Path folder) {
    open(new Cli(folder).run("report", SmallRuns.FORMAT_1).ok());

    assertThat(browser.texts(".sensor")).hasSize(3);
    assertThat(browser.texts(".target")).hasSize(4);
    assertSound();
  }

  private double pixelsApart() {
    List<JsonNode> places = browser.each(".sensor", PLACE);
    return Math.hypot(
        places.get(0).get(0).asDouble() - places.get(1).get(0).asDouble(),
        places.get(0).get(1).asDouble() - places.get(1).get(1).asDouble());
  }

  /** The distance between the first two sensors, as a reader would take it from the scale bar. */
  private double metresOnTheMap() {
    String text = browser.texts(".scale-bar text").get(0);
    double metres =
        Double.parseDouble(text.replaceAll(" k?m", "")) * (text.endsWith("km") ? 1000 : 1);
    return pixelsApart()
        * metres
        / browser.each(".scale-bar path", "node => node.getBBox().width").get(0).asDouble();
  }

  private static double haversine(JsonNode a, JsonNode b) {
    double from = Math.toRadians(a.get("lat").asDouble());
    double to = Math.toRadians(b.get("lat").asDouble());
    double east = Math.toRadians(a.get("lon").asDouble() - b.get("lon").asDouble());
    double sum =
        Math.pow(Math.sin((to - from) / 2), 2)
            + Math.cos(from) * Math.cos(to) * Math.pow(Math.sin(east / 2), 2);
    return 2 * 6_371_000 * Math.asin(Math.sqrt(sum));
  }

  @ParameterizedTest
  @ValueSource(strings = {"font-family: monospace", "letter-spacing: 2.5px"})
  void theMapsKeyFitsAWideFont(String style, @TempDir Path folder) {
    open(SmallRuns.design(new Cli(folder), "constrained.yaml"));
    browser.run(
        "document.head.appendChild(document.createElement('style')).textContent = 'svg text {%s}'"
            .formatted(style));
    for (int width : new int[] {390, 1400}) {
      browser.resize(width);
      List<JsonNode> boxes =
          browser.each(
              "[data-name=map] svg text",
              """
              text => text.closest('[clip-path], .tick') || !text.getBoundingClientRect().width ? null
                  : {...text.getBoundingClientRect().toJSON(), edge: text.closest('svg').getBoundingClientRect().right}\
              """);
      List<JsonNode> key = boxes.stream().filter(box -> !box.isNull()).toList();
      assertThat(key)
          .hasSizeGreaterThan(5)
          .allMatch(box -> box.get("right").asDouble() <= box.get("edge").asDouble());
      for (JsonNode box : key) {
        assertThat(key)
            .filteredOn(
                other ->
                    PageChecks.overlap(box, other, "left", "right")
                        && PageChecks.overlap(box, other, "top", "bottom"))
            .containsExactly(box);
      }
    }
  }
}
