package org.outpost.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

/** What a researcher takes from a study's page. */
class PaperTest extends InBrowser {
  @Test
  void exportsFitAPaperAndTheDiagramAgreesWithTheHeadline(@TempDir Path folder) throws Exception {
    Cli cli = new Cli(folder);
    String readings = Cli.read(Cli.project("examples/readings-new.csv"));
    IntStream.range(0, 40)
        .forEach(
            i ->
                cli.write(
                    "records/%02d_a_rather_long_name_of_a_record_as_benchmarks_have_them/test.csv"
                        .formatted(i),
                    readings));
    open(
        cli.run(
                "study",
                cli.write(
                    "study.yaml",
                    """
                    records: records
                    baseline: α = 3
                    vary:
                      detector:
                        α = 3: hampel
                        Σ₂ ≤ 5 µg/m³ & 10 %: {type: hampel, threshold: 5}
                        Größe 水 ą: residual
                    """))
            .ok());
    assertThat(browser.texts(".answer").get(0)).contains("clearly ahead");
    assertThat(browser.saved("section:last-of-type .csv"))
        .startsWith("Metric,Record,")
        .containsPattern("\nMCC,00_[^,]*(,-?[\\d.]+){3}\n");
    assertThat(browser.saved("section:nth-of-type(2) .csv"))
        .containsPattern(",[\\d.]+e-\\d+,(higher|lower)\n");
    String tables =
        Stream.of(1, 2, 3)
            .map(i -> browser.saved("section:nth-of-type(" + i + ") .latex"))
            .collect(Collectors.joining("\n"));
    assertThat(tables).contains("$\\alpha$");
    assertSound();

    Path paper =
        cli.write(
            "paper.tex",
            "\\documentclass{article}\\usepackage{booktabs,graphicx}\\begin{document}\n"
                + tables
                + "\\end{document}\n");
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/pdflatex")), "there is no pdflatex");
    Process latex =
        new ProcessBuilder(
                "pdflatex", "-halt-on-error", "-interaction=nonstopmode", paper.toString())
            .directory(folder.toFile())
            .start();
    assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8))
        .contains("Output written")
        .doesNotContain("Overfull");
    assertThat(latex.waitFor()).isZero();
  }

  @Test
  void withoutADifferenceOneBarJoinsAll(@TempDir Path folder) {
    Cli cli = new Cli(folder);
    List.of("a", "b")
        .forEach(
            name ->
                cli.write(
                    "records/" + name + "/test.csv",
                    Cli.read(Cli.project("examples/readings-new.csv"))));
    open(
        cli.run(
                "study",
                cli.write(
                    "study.yaml",
                    "{records: records, metrics: pr_auc, vary: {detector: [residual, hampel,"
                        + " none]}}"))
            .ok());
    assertThat(browser.texts(".answer").get(0)).contains("no clear difference");
    assertThat(browser.texts(".alike")).hasSize(1);
    assertThat(browser.texts("figcaption").get(0)).contains("all of them");
  }

  @Test
  void aSimulationOpensWithItsRankingAndNoDetectorIsNoBestTradeOff(@TempDir Path folder) {
    Cli cli = new Cli(folder);
    open(
        cli.run(
                "study",
                cli.write(
                    "study.yaml",
                    "{base: '%s', sites: '%s', set: {draws: 400}, vary: {detector: [none, knn]}, compare: detector, metrics: sensitivity}"
                        .formatted(
                            Cli.project("examples/spatial.yaml"),
                            Cli.project("examples/spatial-sites.csv"))))
            .ok());
    assertThat(browser.texts("header + .answer").get(0)).startsWith("knn wins");
    assertThat(browser.texts("h2").get(0)).isEqualTo("The ranking");
    for (int i = 0; i < 4; i++) {
      browser.run(
          "{ const list = document.querySelector('section:has([data-name=trade-off]) select'); list.selectedIndex = %d; list.dispatchEvent(new Event('change')); }"
              .formatted(i));
      assertThat(browser.each(".best", "node => node.__data__.label"))
          .extracting(JsonNode::asText)
          .containsExactly("knn");
    }
    assertSound();
  }
}
