package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.search.Estimate;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layers;

/** Designs on other people's files. */
class RealInputTest {
  @TempDir private Path folder;

  @Test
  void designsForTheMeuseInMetresAndInDegrees() {
    Cli cli = new Cli(folder);
    Path file = Cli.shared("meuse.yaml");
    Path degrees = SharedData.file("meuse/meuse_area_wgs84.geojson");

    Cli.Run projected = cli.run("design", file, Cli.set("optimiser=refine")).ok();
    Cli.Run geographic =
        cli.run("design", file, Cli.set("optimiser=greedy", "model.region.file=" + degrees)).ok();

    Geometry plain = Layers.read(degrees, null, null).features().get(0).geometry();
    for (Cli.Run run : List.of(projected, geographic)) {
      assertThat(points(run)).hasSize(12).allMatch(site -> plain.isWithinDistance(site, 1e-4));
    }
    Geometry outline =
        Layers.read(SharedData.file("meuse/meuse_area_rd.geojson"), null, null)
            .features()
            .get(0)
            .geometry();
    assertThat(Layers.read(projected.folder().resolve("sites.csv"), null, null).features())
        .allMatch(site -> outline.covers(site.geometry()));
    assertThat(Cli.value(geographic.result(), "utility"))
        .isCloseTo(Cli.value(projected.result(), "utility"), withinPercentage(2));
    assertBeatsRandom(Experiments.open(file), projected, 500);
  }

  @ParameterizedTest
  @CsvSource({
    "middlefork-gpkg/MiddleFork04.ssn, additive: afvArea,"
        + " middlefork-gpkg/MiddleFork04.ssn/edges.gpkg, {layer: pred1km}",
    "new_hope.gpkg, weight: TotDASqKM, new_hope.gpkg, {spacing: 6000}",
    "tuan_rivers.geojson, '', tuan_rivers.geojson, {spacing: 3000}"
  })
  void designsOnRealRivers(String network, String more, String lines, String targets) {
    Path file = Cli.shared("middlefork.yaml");
    String[] changes = {
      "model.network={file: '%s', %s}".formatted(SharedData.file(network), more),
      "model.targets=" + targets,
      "optimiser={type: ace, sweeps: 2, emulator_points: 8, emulator_draws: 100, test_draws: 200}",
      "draws=100"
    };

    Cli.Run run = new Cli(folder).run("design", file, Cli.set(changes)).ok();

    List<Feature> streams =
        Layers.read(SharedData.file(lines), null, null).to(Crs.LON_LAT).features();
    assertThat(points(run))
        .hasSize(10)
        .allMatch(
            site -> streams.stream().anyMatch(s -> s.geometry().isWithinDistance(site, 1e-5)));
    assertThat(run.file("sites.csv"))
        .startsWith("id,x,y,lon,lat,edge,position,upstream_distance\n");
    assertBeatsRandom(Experiments.open(file, changes), run, 100);
  }

  @Test
  void checkDescribesANetworkAndMapsItsRepairs() {
    Cli cli = new Cli(folder);
    Path file = Cli.shared("middlefork.yaml");

    JsonNode network = cli.run("check", file, "--json").json().get("network");
    Cli.Run braided =
        cli.run(
                "check",
                file,
                Cli.set(
                    "model.network=" + SharedData.file("new_hope.gpkg"),
                    "model.targets={count: 50}"))
            .ok();

    assertThat(network.get("edges").asInt()).isEqualTo(163);
    assertThat(network.get("outlets").asInt()).isEqualTo(2);
    assertThat(network.get("length").asDouble()).isCloseTo(260_942.6, within(0.1));
    assertThat(braided.err()).contains("warning: ");
    assertThat(Cli.parse(braided.file("trouble-spots.geojson")).findValuesAsText("kind"))
        .contains("braid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"spatial-published", "spatial-text", "meuse", "middlefork", "river-paper"})
  void everySharedExperimentIsAcceptedAsItIs(String name) {
    JsonNode facts = new Cli(folder).run("check", Cli.shared(name + ".yaml"), "--json").json();

    assertThat(facts.at("/run/search_draws").asLong()).isPositive();
  }

  private static List<Geometry> points(Cli.Run run) {
    return Layers.read(run.folder().resolve("sites.geojson"), null, null).features().stream()
        .map(Feature::geometry)
        .toList();
  }

  private static void assertBeatsRandom(Experiment experiment, Cli.Run run, int draws) {
    Estimate gain =
        Experiments.gainOverRandom(experiment, run.folder().resolve("sites.csv"), draws);
    assertThat(gain.value()).isGreaterThan(gain.margin(0.95));
  }
}
