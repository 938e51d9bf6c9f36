package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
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
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Designs on other people's files. */
class RealInputTest {
  @TempDir private Path folder;

  @Tag("slow")
  @Test
  void designsForTheMeuseInMetresAndInDegrees() {
    Library library = new Library(folder);
    Path file = Workspace.shared("meuse.yaml");
    Path degrees = SharedData.file("meuse/meuse_area_wgs84.geojson");

    Library.Call projected = library.run("design", file, Workspace.set("optimiser=refine")).ok();
    Library.Call geographic =
        library
            .run("design", file, Workspace.set("optimiser=refine", "model.region.file=" + degrees))
            .ok();

    Geometry plain = Layers.read(degrees, null, null).features().get(0).geometry();
    for (Library.Call run : List.of(projected, geographic)) {
      assertThat(points(run)).hasSize(12).allMatch(site -> plain.isWithinDistance(site, 1e-4));
    }
    Geometry outline =
        Layers.read(SharedData.file("meuse/meuse_area_rd.geojson"), null, null)
            .features()
            .get(0)
            .geometry();
    assertThat(Layers.read(projected.folder().resolve("sites.csv"), null, null).features())
        .allMatch(site -> outline.covers(site.geometry()));
    assertThat(Workspace.value(geographic.result(), "utility"))
        .isCloseTo(Workspace.value(projected.result(), "utility"), withinPercentage(2));
    assertBeatsRandom(Experiments.open(file), projected, 500);
  }

  @ParameterizedTest
  @CsvSource({
    "middlefork-gpkg/MiddleFork04.ssn, additive: afvArea,"
        + " middlefork-gpkg/MiddleFork04.ssn/edges.gpkg, {layer: pred1km}",
    "new_hope.gpkg, weight: TotDASqKM, new_hope.gpkg, {spacing: 6000}",
    "tuan_rivers.geojson, '', tuan_rivers.geojson, {spacing: 3000}"
  })
  @Tag("slow")
  void designsOnRealRivers(String network, String more, String lines, String targets) {
    Path file = Workspace.shared("middlefork.yaml");
    String[] changes = {
      "model.network={file: '%s', %s}".formatted(SharedData.file(network), more),
      "model.targets=" + targets,
      "optimiser={type: ace, sweeps: 2, emulator_points: 8, emulator_draws: 100, test_draws: 200}",
      "draws=100"
    };

    Library.Call run = new Library(folder).run("design", file, Workspace.set(changes)).ok();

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

  @ParameterizedTest
  @ValueSource(
      strings = {"spatial-published", "spatial-text", "meuse", "middlefork", "river-paper"})
  void everySharedExperimentIsAcceptedAsItIs(String name) {
    JsonNode facts = Experiments.check(Workspace.shared(name + ".yaml"));

    assertThat(facts.at("/run/search_draws").asLong()).isPositive();
  }

  private static List<Geometry> points(Library.Call run) {
    return Layers.read(run.folder().resolve("sites.geojson"), null, null).features().stream()
        .map(Feature::geometry)
        .toList();
  }

  private static void assertBeatsRandom(Experiment experiment, Library.Call run, int draws) {
    Estimate gain =
        Experiments.gainOverRandom(experiment, run.folder().resolve("sites.csv"), draws);
    assertThat(gain.value()).isGreaterThan(gain.margin(0.95));
  }
}
