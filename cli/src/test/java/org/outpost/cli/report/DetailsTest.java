package org.outpost.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

/** The figures that only the report has. */
class DetailsTest {
  private static final String HUDDLE = "x,y\n0.1,0.1\n0.2,0.1\n0.1,0.2\n0.2,0.2\n0.9,0.9\n";

  private final Cli cli;

  DetailsTest(@TempDir Path folder) {
    this.cli = new Cli(folder);
  }

  /**
   * A normal error of variance v has the mean size √(2v/π), and its size the variance v(1 − 2/π).
   */
  @Test
  void theErrorAtEachTargetIsThatOfKriging() {
    Path experiment =
        cli.write(
            "one.yaml",
            """
            sensors: 1
            model: {type: gaussian-process, region: {box: [0, 0, 2, 1]}, targets: {grid: [3, 2]}, kernel: exponential, decay: 1, variance: 4, nugget: 0}
            anomalies: none
            detector: none
            utility: irmse
            """);
    JsonNode details =
        details(cli.run("evaluate", experiment, "--sites", cli.write("one.csv", "x,y\n0.1,0.1\n")));

    assertThat(details.at("/map/targets")).hasSize(6);
    for (int i = 0; i < 6; i++) {
      JsonNode target = details.at("/map/targets/" + i);
      double correlation =
          Math.exp(-Math.hypot(target.get("x").asDouble() - 0.1, target.get("y").asDouble() - 0.1));
      double variance = 4 * (1 - correlation * correlation);
      double se = Math.sqrt(variance * (1 - 2 / Math.PI) / details.get("draws").asInt());
      assertThat(details.at("/designs/0/target_errors/" + i).asDouble())
          .isCloseTo(Math.sqrt(2 * variance / Math.PI), within(4 * se));
    }
  }

  @Test
  void theGainAndTheFalseAlarmsAgreeWithEvaluate() {
    Cli.Run run = evaluate("--threads", 1);
    JsonNode details = details(run);
    StringBuilder spread = new StringBuilder("x,y\n");
    details
        .at("/baselines/0/sites")
        .forEach(
            site -> spread.append(site.get("x")).append(',').append(site.get("y")).append('\n'));

    JsonNode loss =
        evaluate("--sites", cli.write("spread.csv", spread.toString()))
            .result()
            .at("/comparisons/0/differences/utility");
    JsonNode gain = details.at("/baselines/0/gains/utility");
    double se = Math.hypot(gain.get("se").asDouble(), loss.get("se").asDouble());
    assertThat(Math.abs(gain.get("value").asDouble()))
        .as("a wrong sign would show")
        .isGreaterThan(4 * se);
    assertThat(gain.get("value").asDouble())
        .isCloseTo(-loss.get("value").asDouble(), within(4 * se));

    double mean = 0;
    for (JsonNode sensor : details.at("/designs/0/sensors")) {
      mean += sensor.at("/specificity/value").asDouble() / 5;
    }
    double error = Math.hypot(Cli.se(details, "specificity"), Cli.se(run.result(), "specificity"));
    assertThat(mean).isCloseTo(Cli.value(run.result(), "specificity"), within(4 * error));
    assertThat(run.result().at("/work/draws_evaluated").asInt())
        .as("the report is no work")
        .isEqualTo(4000);
    assertThat(details(evaluate("--threads", 3))).isEqualTo(details);
  }

  @Test
  void theExampleCleansWhatIsFlaggedAndNothingElse() {
    int caught = 0;
    for (JsonNode sensor : details(evaluate("--threads", 2)).at("/designs/0/example/sensors")) {
      boolean flagged = !sensor.get("flagged").isEmpty();
      boolean anomalous = !sensor.get("anomalous").isEmpty();
      assertThat(sensor.get("readings").equals(sensor.get("truth"))).isNotEqualTo(anomalous);
      assertThat(sensor.at("/cleaned/0").asDouble())
          .as("the prior mean is 0")
          .isEqualTo(flagged ? 0 : sensor.at("/readings/0").asDouble());
      caught += flagged && anomalous ? 1 : 0;
    }
    assertThat(caught).isPositive();
  }

  @Test
  void theSimpleDesignsKeepTheConstraints() {
    cli.write("east.csv", "wkt\n\"POLYGON ((0.5 -1, 2 -1, 2 2, 0.5 2, 0.5 -1))\"\n");
    Path fixed = cli.write("fixed.csv", "x,y\n0.8,0.8\n");
    JsonNode details =
        details(
            SmallRuns.design(
                cli,
                "spatial.yaml",
                "fixed=" + fixed,
                "exclude=" + fixed.resolveSibling("east.csv")));

    assertThat(details.at("/baselines/0/sites").findValues("x").stream().map(JsonNode::asDouble))
        .hasSize(6)
        .filteredOn(x -> x > 0.5)
        .containsExactly(0.8);
    assertThat(details.at("/map/excluded")).hasSize(1);
  }

  private Cli.Run evaluate(String option, Object value) {
    return cli.run(
        "evaluate",
        Cli.project("examples/spatial.yaml"),
        "--draws",
        4000,
        "--sites",
        cli.write("huddle.csv", HUDDLE),
        option,
        value);
  }

  private static JsonNode details(Cli.Run run) {
    return Cli.parse(run.ok().file("details.json"));
  }
}
