package org.outpost.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.outpost.spatial.Models.area;
import static org.outpost.spatial.Models.site;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.space.Site;
import org.outpost.engine.Dimensions;
import org.outpost.geodata.SharedData;

/** Longitude and latitude give distances in metres. */
class DegreesTest {
  private static final String NORTH = "region: {box: [10, 59.9, 10.4, 60.1], crs: 'EPSG:4326'}";

  private final Models models;

  DegreesTest(@TempDir Path folder) {
    models = new Models(folder);
  }

  /** At 60 degrees on WGS 84, a degree of longitude is 55,800 m and one of latitude 111,412 m. */
  @Test
  void distancesAndAreasAreInMetres() {
    Model model = models.plain(NORTH);
    assertThat(model.domain().crs()).hasValue("EPSG:4326");
    assertThat(model.domain().distance(site(model, 10, 60), site(model, 10.1, 60)))
        .isCloseTo(5580, within(0.1));
    assertThat(model.domain().distance(site(model, 10, 59.95), site(model, 10, 60.05)))
        .isCloseTo(11_141.2, within(0.1));
    assertThat(area(model)).isCloseTo(0.4 * 55_800 * 0.2 * 111_412, withinPercentage(0.01));
  }

  @Test
  void theAreaOfALopsidedRegionIsThatOfItsBands() {
    String file = models.file("wedge.csv", "wkt\n\"POLYGON ((0 58, 1 58, 0 62, 0 58))\"\n");
    double bands =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "region: {box: [0, %s, %s, %s], crs: 'EPSG:4326'}"
                        .formatted(58 + i / 10.0, 1 - (i + 0.5) / 40, 58 + (i + 1) / 10.0))
            .mapToDouble(box -> area(models.plain(box, "targets: {count: 1}")))
            .sum();
    assertThat(area(models.plain("region: {file: " + file + ", crs: 'EPSG:4326'}")))
        .isCloseTo(bands, withinPercentage(0.1));
  }

  @Test
  void targetsAreSpacedInMetresBothWays() {
    Model model = models.plain(NORTH, "targets: {spacing: 2000}");
    assertThat(model.targets()).hasSize(11 * 11);
    for (Site target : model.targets()) {
      double[] distances =
          model.targets().stream()
              .mapToDouble(other -> model.domain().distance(target, other))
              .sorted()
              .toArray();
      assertThat(Arrays.copyOfRange(distances, 1, 3))
          .containsExactly(new double[] {2000, 2000}, within(1.0));
    }
  }

  @Test
  void aRegionCutAtTheAntimeridianIsWhole() {
    String file =
        models.file(
            "cut.csv",
            "wkt\n"
                + "\"MULTIPOLYGON (((179.9 0, 180 0, 180 0.1, 179.9 0.1, 179.9 0)), ((-180 0,"
                + " -179.9 0, -179.9 0.1, -180 0.1, -180 0)))\"\n");
    Model model = models.plain("region: {file: " + file + ", crs: 'EPSG:4326'}");

    assertThat(model.domain().distance(site(model, 179.95, 0), site(model, -179.95, 0)))
        .isCloseTo(11_131.9, within(0.1));
    assertThat(model.targets()).hasSizeBetween(120, 180);
  }

  /** The Dutch grid's scale is within 1e-4 of true. */
  @Test
  void theMeuseOutlinesGiveTheSameModel() {
    Model metres = meuse("meuse_area_rd.geojson", "spacing: 150");
    Model degrees = meuse("meuse_area_wgs84.geojson", "spacing: 150");
    assertThat(area(metres)).isEqualTo(3103.0 * 40 * 40);
    assertThat(area(degrees)).isCloseTo(area(metres), withinPercentage(0.03));
    assertThat(degrees.targets().size()).isCloseTo(metres.targets().size(), withinPercentage(3));

    String samples = "file: '" + SharedData.file("meuse/meuse.csv") + "', crs: 'EPSG:28992'";
    assertThat(variance(meuse("meuse_area_wgs84.geojson", samples)))
        .isCloseTo(variance(meuse("meuse_area_rd.geojson", samples)), withinPercentage(0.01));
  }

  private Model meuse(String outline, String targets) {
    Model model =
        models.of(
            "region: '" + SharedData.file("meuse/" + outline) + "'",
            "targets: {" + targets + "}",
            "variance: 0.25, range: 800, nugget: 0.035");
    assertThat(model.warnings()).isEmpty();
    return model;
  }

  /** The kriging variance with a sensor on every tenth target. */
  private static double variance(Model model) {
    List<Site> sensors = IntStream.range(0, 15).mapToObj(i -> model.targets().get(10 * i)).toList();
    Block block = new Block(new Dimensions(15, 1, 2, false, false), 1, new Seed(1));
    return model.simulate(block).observe(sensors).predictor().variance().orElseThrow();
  }
}
