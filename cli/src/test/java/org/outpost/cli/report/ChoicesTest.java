package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

/** What a click or a choice does to a page. */
class ChoicesTest extends InBrowser {
  @Test
  void aClickOnTheFrontShowsThatDesignOnTheMap(@TempDir Path folder) {
    Cli.Run run =
        new Cli(folder)
            .run(
                "design",
                Cli.project("examples/pairs.yaml"),
                "--allow-error",
                0.2,
                Cli.set("sensors=4", "optimiser={type: refine, effort: 0.02}"))
            .ok();
    JsonNode front = run.result().get("front");
    open(run);
    assertThat(browser.texts(".answer").get(0)).contains("raises the MCC");
    assertThat(browser.texts("[data-name=front] .design")).hasSize(front.size());
    assertThat(browser.each(".sensor", "node => node.getAttribute('transform')"))
        .as("sensors on one site are all seen")
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(browser.texts("h2")).contains("Who checks whom");
    browser.run(
        "document.querySelector('[data-name=front] .design').dispatchEvent(new"
            + " MouseEvent('click'))");
    assertThat(browser.each(".sensor", "node => node.__data__.x").stream().map(JsonNode::asDouble))
        .containsExactlyElementsOf(
            front.at("/0/sites").findValues("x").stream().map(JsonNode::asDouble).toList());
    assertThat(browser.texts(".notice").toString()).contains("The map shows design 1");
    assertSound();
  }

  @Test
  void estimatesShowTheSeriesOfThePlaceThatIsChosen(@TempDir Path folder) {
    open(
        new Cli(folder)
            .run(
                "predict",
                Cli.project("examples/records/air.yaml"),
                "--data",
                Cli.project("examples/records/next-weeks.csv"))
            .ok());

    assertThat(browser.texts("h2"))
        .contains("Where the estimates are sure", "Each place through time");
    String before = browser.texts("figure").toString();
    browser.run(
        "{ const list = [...document.querySelectorAll('select')].at(-1); list.selectedIndex = 7;"
            + " list.dispatchEvent(new Event('change')); }");
    assertThat(browser.texts("figure").toString()).isNotEqualTo(before);
    assertSound();
  }
}
