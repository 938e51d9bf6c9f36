package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;
import org.outpost.geodata.table.Table;

class RealDataTest {
  private static Layer read(String name) {
    Layer layer = Layers.read(SharedData.file(name), null, null);
    assertThat(layer.warnings()).isEmpty();
    return layer;
  }

  @Test
  void theMeuseOutlinesAgreeWithinAMetreAfterTheDatumShift() {
    Layer grid = read("meuse/meuse_area_rd.geojson");
    Layer degrees = read("meuse/meuse_area_wgs84.geojson");
    assertThat(apart(grid, degrees.to(grid.crs()))).isLessThan(1);
    assertThat(apart(grid.to(Crs.LON_LAT), degrees)).isLessThan(1 / 111_000.0);
  }

  private static double apart(Layer a, Layer b) {
    Geometry outline = a.features().get(0).geometry();
    return DiscreteHausdorffDistance.distance(outline, b.features().get(0).geometry());
  }

  /** Features, vertices, length and first vertex (in degrees, given a CRS), as GDAL reads them. */
  @ParameterizedTest
  @CsvSource({
    "middlefork-gpkg/MiddleFork04.ssn/CapeHorn.gpkg, 654, Point, 654, 0.0, -115.190614, 44.377005",
    "middlefork-gpkg/MiddleFork04.ssn/edges.gpkg, 163, LineString, 3899, 260942.6, -115.375939,"
        + " 44.390753",
    "middlefork-gpkg/MiddleFork04.ssn/pred1km.gpkg, 175, Point, 175, 0.0, -115.371413, 44.397520",
    "middlefork-gpkg/MiddleFork04.ssn/sites.gpkg, 45, Point, 45, 0.0, -115.372336, 44.410114",
    "middlefork-lines/MF_obs.gpkg, 45, Point, 45, 0.0, -115.169889, 44.398988",
    "middlefork-lines/MF_pred1km.gpkg, 175, Point, 175, 0.0, -115.280215, 44.426594",
    "middlefork-lines/MF_streams.gpkg, 163, LineString, 3899, 260942.6, -115.375939, 44.390753",
    "middlefork-shp/MiddleFork04.ssn/CapeHorn.shp, 654, Point, 654, 0.0, -115.190614, 44.377005",
    "middlefork-shp/MiddleFork04.ssn/Knapp.shp, 1273, Point, 1273, 0.0, -115.111379, 44.372805",
    "middlefork-shp/MiddleFork04.ssn/edges.shp, 163, LineString, 3899, 260942.6, -115.375939,"
        + " 44.390753",
    "middlefork-shp/MiddleFork04.ssn/pred1km.shp, 175, Point, 175, 0.0, -115.280215, 44.426594",
    "middlefork-shp/MiddleFork04.ssn/sites.shp, 45, Point, 45, 0.0, -115.169889, 44.398988",
    "new_hope.gpkg, 746, MultiLineString, 7904, 577379.1, -78.945465, 35.838547",
    "paper-network.ssn/edges.shp, 300, LineString, 600, 298.9, 0.000000, 1.000000",
    "paper-network.ssn/preds.shp, 592, Point, 592, 0.0, 0.000000, 0.000000",
    "paper-network.ssn/sites.shp, 58, Point, 58, 0.0, 0.000000, 0.000000",
  })
  void readsWhatGdalReads(
      String name, int features, String type, int vertices, double length, double x, double y) {
    Layer layer = read(name);
    List<Geometry> shapes = layer.features().stream().map(Feature::geometry).toList();

    assertThat(shapes).hasSize(features).extracting(Geometry::getGeometryType).containsOnly(type);
    assertThat(shapes.stream().mapToInt(Geometry::getNumPoints).sum()).isEqualTo(vertices);
    assertThat(shapes.stream().mapToDouble(Geometry::getLength).sum())
        .isCloseTo(length, within(0.05));
    Coordinate first = layer.crs().transformTo(Crs.LON_LAT).apply(shapes.get(0).getCoordinate());
    assertThat(first.distance(new Coordinate(x, y))).isLessThan(1e-6);
  }

  /** The editions differ in their Albers origin. By PROJ, two old sites lie 1.5 and 8.4 m off. */
  @ParameterizedTest
  @CsvSource({"middlefork-lines/MF_obs.gpkg, 45", "middlefork-shp/MiddleFork04.ssn/sites.shp, 43"})
  void theMiddleForkSitesLandInTheSamePlaces(String edition, int same) {
    List<Position> sites = places("middlefork-gpkg/MiddleFork04.ssn/sites.gpkg");

    List<Double> metres =
        places(edition).stream()
            .map(site -> sites.stream().mapToDouble(site::distance).min().orElseThrow())
            .toList();

    assertThat(metres).allMatch(apart -> apart < 10).filteredOn(apart -> apart < 1).hasSize(same);
  }

  private static List<Position> places(String name) {
    return read(name).to(Crs.LON_LAT).features().stream()
        .map(feature -> feature.geometry().getCoordinate())
        .map(point -> Crs.LON_LAT.position(point.x, point.y))
        .toList();
  }

  @Test
  void theHerbertTablesOpen() {
    assertThat(Table.read(SharedData.file("herbert/herbert_train.csv")).size()).isEqualTo(12745);
    assertThat(Table.read(SharedData.file("herbert/herbert_test.csv")).size()).isEqualTo(3499);
  }

  @Test
  void theMeuseTablesOpen() {
    assertThat(read("meuse/meuse.csv").features()).hasSize(155);
    assertThat(read("meuse/meuse_grid.csv").features()).hasSize(3103);
  }

  @Test
  void theTuanRiversKeepTheirChineseNames() {
    Layer layer = read("tuan_rivers.geojson");
    assertThat(layer.crs()).isEqualTo(Crs.LON_LAT);
    assertThat(layer.features()).hasSize(19);
    assertThat(layer.features().get(0).attributes().get("name_zh").toString())
        .matches("\\p{IsHan}+");
  }
}
