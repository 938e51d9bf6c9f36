package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
  private static final Path SPATIAL = Cli.project("examples/spatial.yaml");
  private static final Path SITES = Cli.project("examples/spatial-sites.csv");

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void open() {
    cli = new Cli(folder);
  }

  @Test
  void pairedDrawsShowADifferenceThatSeparateOnesWouldHide() {
    Path moved = cli.write("moved.csv", Cli.read(SITES).replace("0.858,0.814", "0.75,0.814"));

    Cli.Run run =
        cli.run("evaluate", SPATIAL, "--sites", SITES, "--sites", moved, "--draws", 10_000);

    JsonNode first = run.result().at("/designs/0");
    JsonNode second = run.result().at("/designs/1");
    JsonNode difference = run.result().at("/comparisons/0/differences/utility");
    assertThat(difference.get("value").asDouble())
        .isCloseTo(Cli.value(second, "utility") - Cli.value(first, "utility"), within(1e-12));
    assertThat(difference.get("se").asDouble()).isLessThan(Cli.se(first, "utility") / 2);
    assertThat(run.out()).contains("spatial-sites.csv has the higher utility");
  }

  @Test
  void aDesignDoesNotDifferFromItself() {
    Cli.Run run = cli.run("evaluate", SPATIAL, "--sites", SITES, "--sites", SITES, "--draws", 100);

    assertThat(run.result().at("/comparisons/0/differences/utility/value").asDouble(1)).isZero();
    assertThat(run.out()).contains("no clear difference");
  }

  @Test
  void keepsTheUsersNamesAndTakesSharedSpotsAndOtherSizes() {
    Path sites = cli.write("sites.csv", "ID,x,y\nweir,0,0\n=bridge,0.5,0.5\n007,0.5,0.5\n");

    Cli.Run run = cli.run("evaluate", SPATIAL, "--sites", sites, "--draws", 100);

    assertThat(run.result().get("sites").findValuesAsText("id"))
        .containsExactly("weir", "=bridge", "007");
    assertThat(run.file("sites.csv")).contains("\n'=bridge,");
    assertThat(run.err()).contains("it has 3 sites", "sensors: 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/0,0/0.5,7/1,1 | sites.csv:3: the site (0.5, 7) is outside the region",
        "x,y/0,0/1,1 | k is 2, but must be below the number of sensors, 2",
        "a,b/0,0 | the table has no coordinates",
        "x,y/0,0/1,NA | sites.csv:3, column 'y': the value is missing",
        "x,y | it has 0 sites"
      })
  void refusesBadSites(String table, String message) {
    Path sites = cli.write("sites.csv", table.replace('/', '\n'));

    assertThat(cli.run("evaluate", SPATIAL, "--sites", sites).refusal()).contains(message);
  }
}
