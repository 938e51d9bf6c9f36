package org.outpost.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.cli.Cli;

/** Rivers and regions with the features that published ones have. */
class PublishedMapsTest {
  private static final String FORK =
      "COMID,wkt\n"
          + "7,'LINESTRING (0 2000, 0 1000)'\n"
          + "8,'LINESTRING (900 1090, 0 1000)'\n"
          + "9,'LINESTRING (0 1000, 0 0)'\n";

  private final Cli cli;

  PublishedMapsTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  private Cli.Run onRiver(String lines, String sites, String... assignments) {
    cli.write("lines.csv", lines.replace('\'', '"'));
    Path file =
        cli.write(
            "e.yaml",
            "{sensors: 1, draws: 4, utility: rmse, model: {type: river, network: lines.csv,"
                + " targets: {count: 4}, candidates: {count: 9}, tail_up: {variance: 1, range:"
                + " 9000}}}");
    return cli.run("evaluate", file, "--sites", cli.write("sites.csv", sites), Cli.set(assignments))
        .ok();
  }

  private static List<String> edges(Cli.Run run) {
    return run.result().get("sites").findValuesAsText("edge");
  }

  @ParameterizedTest
  @CsvSource({"FCode,46006,56600", "type,stream,Shoreline", "waterway,river,dam"})
  void aLineThatIsNoStreamJoinsNothing(String column, String stream, String other) {
    String lines =
        "%s,wkt\n%s,'LINESTRING (0 900, 0 0)'\n%2$s,'LINESTRING (500 900, 500 0)'\n%s,'LINESTRING (0 0, 500 0)'\n"
            .formatted(column, stream, other);
    Cli.Run run = onRiver(lines, "x,y\n0,300\n");
    Cli.Run kept =
        onRiver(
            lines,
            "x,y\n0,300\n",
            "model.network={file: lines.csv, where: {%s: '*'}}".formatted(column));

    assertThat(run.err()).contains("no streams were left out", other);
    assertThat(run.result().at("/sites/0/upstream_distance").asDouble())
        .isCloseTo(300, within(1e-6));
    assertThat(kept.result().at("/sites/0/upstream_distance").asDouble())
        .isCloseTo(800, within(1e-6));
  }

  @Test
  void anIslandAddsNoWater() {
    String lines =
        "wkt\n"
            + "'LINESTRING (0 900, 0 600)'\n"
            + "'LINESTRING (0 600, 0 300)'\n"
            + "'LINESTRING (0 600, 80 450)'\n"
            + "'LINESTRING (80 450, 0 300)'\n"
            + "'LINESTRING (0 300, 0 0)'\n";
    Cli.Run run =
        onRiver(lines, "x,y\n0,800\n", "model.targets=" + cli.write("t.csv", "x,y\n0,100\n"));

    assertThat(Cli.value(run.result(), "kriging_variance"))
        .isCloseTo(1 - Math.exp(-2 * 3 * 700 / 9000.0), within(1e-6));
  }

  @Test
  void aSiteStandsOnTheReachThatItNamesAlsoWhenReadBack() {
    Cli.Run run = onRiver(FORK, "comid,x,y\n7,40,1020\n8,0,1000\n7,0,1000\n");

    assertThat(edges(run)).containsExactly("7", "8", "7");
    assertThat(edges(onRiver(FORK, run.file("sites.csv")))).containsExactly("7", "8", "7");
    assertThat(onRiver(FORK, "COMID,x,y\n55,40,1020\n").err()).contains("on edge 8, not COMID 55");
    assertThat(onRiver(FORK, "x,y\n0,1000\n").err()).contains("at a confluence");
  }

  @Test
  void nothingPartsAtThe180thMeridian() {
    String network = "model.network={file: lines.csv, crs: 'EPSG:4326'}";
    JsonNode across =
        onRiver(
                "wkt\n'LINESTRING (-179.98 52, 179.99 52.01, 179.96 52)'\n",
                "lon,lat\n-179.98,52\n",
                network)
            .result();
    JsonNode beside =
        onRiver(
                "wkt\n'LINESTRING (10.02 52, 9.99 52.01, 9.96 52)'\n",
                "lon,lat\n10.02,52\n",
                network)
            .result();
    cli.write("r.csv", "wkt\n\"POLYGON ((179 0, -179 0, -179 1, 179 1, 179 0))\"\n");
    Path region =
        cli.write(
            "r.yaml",
            "{sensors: 1, model: {type: gaussian-process, region: {file: r.csv, crs: 'EPSG:4326'},"
                + " variance: 1, range: 1}}");

    assertThat(Cli.value(across, "kriging_variance"))
        .isCloseTo(Cli.value(beside, "kriging_variance"), within(1e-8));
    assertThat(across.at("/sites/0/lon").asDouble()).isCloseTo(-179.98, within(1e-9));
    assertThat(cli.run("check", region, "--json").json().at("/region/area").asDouble())
        .isCloseTo(2 * 111_319.0 * 110_574, withinPercentage(0.1));
  }

  /**
   * A mean that is 3 times the cell's value, fitted from readings that have it with little noise.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gaussian-process, region: {box: [500000, 4000000, 501000, 4000900], crs: 'EPSG:32618'},"
            + " covariates: '%s'",
        "river, network: line.csv, rasters: {height: '%s'}"
      })
  @Tag("slow")
  void aRasterGivesEachSiteTheValueOfItsCell(String model) {
    SplittableRandom random = new SplittableRandom(2);
    StringBuilder pilot = new StringBuilder("x,y,z,cell\n");
    for (int i = 0; i < 25; i++) {
      double along = random.nextDouble(900);
      double cell = 100 * Math.floor((900 - along) / 50) + Math.floor(along / 50);
      pilot.append(
          "%s,%s,%s,%s\n"
              .formatted(
                  500_000 + along, 4_000_000 + along, 3 * cell + random.nextGaussian(), cell));
    }
    cli.write("line.csv", "wkt\n\"LINESTRING (500900 4000900, 500000 4000000)\"\n");
    Path file =
        cli.write(
            "e.yaml",
            "{sensors: 2, model: {type: "
                + model.formatted(Cli.project("geodata/src/test/resources/rasters/tiled.tif"))
                + "}}");
    List<Object> fit =
        List.of(
            "fit",
            file,
            "--data",
            cli.write("pilot.csv", pilot.toString()),
            "--response",
            "z",
            "--json",
            "--covariate");
    Cli.Run run = cli.run(fit, "height");

    assertThat(run.json().at("/coefficients/height"))
        .isEqualTo(cli.run(fit, "cell").json().requiredAt("/coefficients/cell"));
    assertThat(cli.run("check", run.folder().resolve("experiment.yaml")).ok().err())
        .contains("height from band 1");
  }
}
