package org.outpost.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.cli.Cli;

/** A study's figures, against those of the single commands. */
class StudyTablesTest {
  private Bench bench;

  @BeforeEach
  void write(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  @Tag("slow")
  void theSharedStudyGivesATidyTable() {
    Cli.Run run =
        bench.cli.run(
            "study",
            Cli.shared("detectors-study.yaml"),
            Cli.set("optimiser={type: random-search, designs: 1, draws: 20}", "draws=200"));
    List<String> lines = run.ok().file("results.csv").lines().toList();
    assertThat(lines.get(0)).isEqualTo("anomalies.probability,detector,replicate,metric,value,se");
    assertThat(lines.get(1)).startsWith("0.01,two-neighbours,1,utility,");
    assertThat(lines).filteredOn(line -> line.contains(",irmse,")).hasSize(2 * 2 * 3);
    assertThat(run.file("comparisons.csv")).contains("0.1,five-neighbours,two-neighbours,mcc,");
  }

  @Test
  void theFirstReplicateIsTheDesignCommandAndEachRunRepeatsFromItsFolder() {
    List<JsonNode> rows =
        Bench.rows(bench.study(Bench.TWO_DETECTORS).run("--json").json(), "results", "utility");
    JsonNode alone = bench.cli.run("design", bench.experiment, Cli.set("detector.k=3")).result();
    assertThat(rows.get(2).get("value").asDouble()).isEqualTo(Cli.value(alone, "utility"));
    assertThat(rows.get(2).get("se").asDouble()).isEqualTo(Cli.se(alone, "utility"));

    JsonNode again =
        bench.cli.run("design", bench.files(3).path().resolve("experiment.yaml")).result();
    assertThat(rows.get(3).get("value").asDouble())
        .isEqualTo(Cli.value(again, "utility"))
        .isNotEqualTo(Cli.value(alone, "utility"));
  }

  @Test
  void searchedDesignsAreComparedByAPairedTTestOverReplicates() {
    JsonNode findings =
        bench.study(Bench.TWO_DETECTORS).run("--json", Cli.set("replicates=4")).json();
    double[] values =
        Bench.rows(findings, "results", "mcc").stream()
            .mapToDouble(row -> row.get("value").asDouble())
            .toArray();
    double[] one = Arrays.copyOfRange(values, 0, 4);
    double[] three = Arrays.copyOfRange(values, 4, 8);
    JsonNode row = Bench.rows(findings, "comparisons", "mcc").get(0);
    double se = row.get("se").asDouble();
    assertThat(row.get("difference").asDouble() / se)
        .isCloseTo(new TTest().pairedT(three, one), within(1e-9));
    assertThat(row.get("p").asDouble())
        .isCloseTo(new TTest().pairedTTest(three, one), within(1e-9));
    // The 97.5 % point of Student's t with 3 degrees of freedom.
    assertThat((row.get("upper").asDouble() - row.get("lower").asDouble()) / (2 * se))
        .isCloseTo(3.182446, within(1e-6));
  }

  @Test
  void fixedDesignsAreComparedAsEvaluateDoes() {
    bench.study("vary: {sites: {old: spread.csv, new: huddled.csv}}\ncompare: sites");
    JsonNode findings = bench.run("--json").json();
    JsonNode expected =
        bench
            .cli
            .run("evaluate", bench.experiment, "--sites", bench.spread, "--sites", bench.huddled)
            .result()
            .requiredAt("/comparisons/0/differences/utility");
    JsonNode row = Bench.rows(findings, "comparisons", "utility").get(0);
    assertThat(row.get("difference").asDouble())
        .isCloseTo(expected.get("value").asDouble(), within(1e-12));
    // The blocks' errors are stored in single precision.
    assertThat(row.get("se").asDouble()).isCloseTo(expected.get("se").asDouble(), within(1e-7));
    assertThat(row.get("lower").asDouble())
        .isCloseTo(expected.requiredAt("/interval/0").asDouble(), within(1e-6));
    assertThat(row.get("verdict").asText()).isEqualTo("lower");
  }

  @Test
  void aDesignIsScoredUnderTheOtherCellsConditions() {
    bench.study(
        """
        set: {optimiser.designs: 30}
        vary: {model.range: [0.2, 20]}
        cross: model.range
        """);
    JsonNode findings = bench.run("--json").json();
    JsonNode row = Bench.rows(findings, "cross", "utility").get(0);
    assertThat(row.get("model.range").asText()).isEqualTo("0.2");
    assertThat(row.get("designed_for.model.range").asText()).isEqualTo("20");

    Path guessed = bench.files(1).sites();
    double under =
        Cli.value(
            bench
                .cli
                .run("evaluate", bench.experiment, "--sites", guessed, Cli.set("model.range=0.2"))
                .result(),
            "utility");
    double right = Bench.rows(findings, "results", "utility").get(0).get("value").asDouble();
    assertThat(under).isNotEqualTo(right);
    assertThat(row.get("difference").asDouble()).isCloseTo(under - right, within(1e-12));
  }

  @Test
  void whatIsUndefinedOrNotComparableGetsNoNumber() {
    bench.study(
        """
        set: {anomalies: none}
        sites: spread.csv
        vary: {utility: [irmse, dual, specificity]}
        compare: utility
        baseline: dual
        """);
    Cli.Run run = bench.run().ok();
    assertThat(run.file("results.csv")).contains("dual,1,sensitivity,,\n");
    assertThat(run.file("comparisons.csv"))
        .contains(
            "\nirmse,dual,sensitivity,undefined,1,,",
            "\nspecificity,dual,irmse,no clear difference,")
        .doesNotContain(",utility,", "specificity,irmse,");
    assertThat(run.out()).contains("no clear difference");
  }

  @ParameterizedTest
  @CsvSource({"spatial-study.yaml", "river-study.yaml"})
  @Tag("slow")
  void thePapersStudiesHaveFourScenariosByThreeUtilities(String name) {
    JsonNode plan =
        bench.cli.run("study", Cli.project("examples/paper/" + name), "--dry-run", "--json").json();
    assertThat(plan.get("vary")).extracting(JsonNode::size).containsExactly(4, 3);
  }
}
