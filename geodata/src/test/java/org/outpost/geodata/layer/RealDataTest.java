package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Geometry;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.crs.Crs;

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
