package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

/** A test of reports in real Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
abstract class InBrowser {
  Browser browser;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException, InterruptedException {
    browser = Browser.start(folder);
  }

  @AfterAll
  void quit() throws InterruptedException {
    if (browser != null) {
      browser.quit();
    }
  }

  void open(Cli.Run run) {
    assertThat(run.file("report.html"))
        .doesNotContain(
            run.folder().getParent().toString(), Cli.project("examples").normalize().toString());
    browser.resize(1400);
    browser.open(run.folder().resolve("report.html"));
  }

  /** Makes every choice that the page offers, and after each looks for what must never show. */
  void assertSound() {
    JsonNode flaws =
        browser.run(
            """
            {
              const main = document.querySelector('main');
              const flaws = new Set();
              const look = () => main.innerHTML.match(/.{0,40}(NaN|Infinity|\\[object|(?<!is )undefined(?!<\\/td)|\\bnull\\b).{0,40}/g)?.forEach(flaw => flaws.add(flaw));
              look();
              for (const list of main.querySelectorAll('select')) {
                for (const option of list.options) {
                  option.selected = true;
                  list.dispatchEvent(new Event('change'));
                  look();
                }
              }
              [...flaws];
            }\
            """);
    assertThat(flaws).isEmpty();
    assertThat(browser.texts("#broken")).isEmpty();
    assertThat(browser.texts("h2").toString())
        .as("the page is drawn to its end")
        .matches("(?s).*(Settings|Each record)]");
    assertThat(browser.texts(".csv"))
        .hasSameSizeAs(browser.texts("table"))
        .hasSameSizeAs(browser.texts(".latex"));
    assertFits();
    browser.resize(390);
    assertFits();
    assertThat(browser.texts(".save")).isNotEmpty().hasSameSizeAs(browser.texts("svg"));
    browser.run("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    browser.print(680);
    assertThat(browser.each("table", "table => table.getBoundingClientRect().right"))
        .as("no column is cut off on paper")
        .allMatch(right -> right.asDouble() <= 681);
    assertThat(browser.requests()).isEmpty();
    assertThat(browser.complaints()).isEmpty();
  }

  /** The page does not scroll sideways, and each figure has its text whole and at full size. */
  void assertFits() {
    assertThat(browser.run("document.documentElement.scrollWidth <= innerWidth").asBoolean())
        .isTrue();
    assertThat(browser.each("figure svg", "svg => svg.clientWidth / svg.viewBox.baseVal.width"))
        .allMatch(scale -> Math.abs(scale.asDouble() - 1) < 0.07);
    assertThat(
            browser.each(
                "figure svg text",
                "text => { const a = text.getBoundingClientRect(), b ="
                    + " text.closest('svg').getBoundingClientRect(); return a.width &&"
                    + " !text.closest('[clip-path]') && Math.max(b.left - a.left, a.right -"
                    + " b.right, b.top - a.top, a.bottom - b.bottom) > 3 ? text.textContent : '';"
                    + " }"))
        .allMatch(cut -> cut.asText().isEmpty());
  }
}
