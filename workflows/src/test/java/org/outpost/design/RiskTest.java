package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Faults that depend on the site. */
class RiskTest {
  private final Library library;
  private final Path experiment;

  /** The sites that lie best are thirty times as risky as the others. */
  RiskTest(@TempDir Path folder) {
    library = new Library(folder);
    library.write(
        "sites.csv",
        IntStream.range(0, 25)
            .mapToObj(
                i ->
                    "s"
                        + i
                        + ","
                        + i % 5
                        + ","
                        + i / 5
                        + ","
                        + (i % 5 % 2 == 1 && i / 5 % 2 == 1 ? 30 : 1)
                        + "\n")
            .collect(Collectors.joining("", "id,x,y,hazard\n", "")));
    experiment =
        library.write(
            "risk.yaml",
            """
            sensors: 4
            candidates: sites.csv
            model: {type: gaussian-process, region: {box: [0, 0, 4, 4]}, targets: {grid: [5, 5]}, range: 8, variance: 1, nugget: 0.02}
            anomalies: {type: additive, probability: 0.01, mean: 0, sd: 3, risk: hazard}
            detector: residual
            utility: rmse
            draws: 2000
            """);
  }

  private static double share(JsonNode result) {
    return Workspace.value(result, "anomaly_share") + Workspace.value(result, "missing_share");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "additive, mean: 1, sd: 1",
        "spike",
        "level-shift",
        "drift",
        "stuck",
        "noise",
        "dropout"
      })
  void aRiskMultipliesTheProbability(String type) {
    List<Object> common =
        List.of(
            experiment,
            "--sites",
            library.write("one.csv", "x,y\n1,1\n3,3\n"),
            "--draws",
            60,
            "--set",
            "model.times=20");
    JsonNode risky =
        library
            .run(
                "evaluate",
                common,
                "--set",
                "anomalies={type: " + type + ", probability: 0.002, risk: hazard}")
            .result();
    JsonNode raised =
        library
            .run("evaluate", common, "--set", "anomalies={type: " + type + ", probability: 0.06}")
            .result();
    assertThat(share(risky)).isPositive().isCloseTo(share(raised), within(1e-9));
  }

  @Test
  void aRiversCovariateIsARisk() {
    Path river = Workspace.project("examples/river.yaml");
    assertThat(Experiments.refusal(river, "anomalies.risk=X1"))
        .contains("'X1' is -", "multiplies a rate");
    assertThat(Experiments.refusal(river, "anomalies.risk=depth"))
        .contains("no number for 'depth'");
  }

  @Test
  void theSearchLeavesTheRiskySitesThatGreedyTakes() {
    List<String> risky = List.of("s6", "s8", "s16", "s18");
    JsonNode blind = library.run("design", experiment, "--set", "optimiser=greedy").result();
    JsonNode wary =
        library
            .run("design", experiment, "--set", "optimiser={type: refine, effort: 0.05}")
            .result();
    assertThat(blind.get("sites").findValuesAsText("id")).containsAnyElementsOf(risky);
    assertThat(wary.get("sites").findValuesAsText("id")).doesNotContainAnyElementsOf(risky);
    assertThat(Workspace.value(wary, "rmse")).isLessThan(0.95 * Workspace.value(blind, "rmse"));
  }
}
