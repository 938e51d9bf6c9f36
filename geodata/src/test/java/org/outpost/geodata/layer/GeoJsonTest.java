package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.geodata.crs.Crs;

class GeoJsonTest {
  @TempDir Path folder;

  private Layer read(String json) throws IOException {
    return Layers.read(
        Files.writeString(folder.resolve("a.geojson"), json.replace('\'', '"')), null, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "POINT (1 2) | {'type':'Point','coordinates':[1,2]}",
        "MULTIPOINT ((1 2), (3 4)) | {'type':'MultiPoint','coordinates':[[1,2],[3,4]]}",
        "LINESTRING (0 0, 1 0.1) | {'type':'LineString','coordinates':[[0,0],[1,0.1]]}",
        "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3)) |"
            + " {'type':'MultiLineString','coordinates':[[[0,0],[1,1]],[[2,2],[3,3]]]}",
        "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1)) |"
            + " {'type':'Polygon','coordinates':[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,4],[8,1],[5,1]]]}",
        "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5))) |"
            + " {'type':'MultiPolygon','coordinates':[[[[0,0],[1,0],[1,1],[0,0]]],[[[5,5],[6,5],[6,6],[5,5]]]]}",
        "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 1)) |"
            + " {'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[1,2]},{'type':'LineString','coordinates':[[0,0],[1,1]]}]}",
        "GEOMETRYCOLLECTION EMPTY | null"
      })
  void readsEveryGeometry(String wkt, String json) throws IOException {
    Feature feature = read("{'type':'Feature','geometry':" + json + "}").features().get(0);
    assertThat(feature.geometry().toText())
        .isEqualTo(wkt)
        .isEqualTo(WktGeometry.read(wkt).toText());
  }

  @Test
  void aWrittenPointReadsBack() throws IOException {
    Map<String, Object> row = Map.of("id", "a", "x", 1.5, "y", 0.1, "q", "\"\\\n河");
    Feature back = read(GeoJson.format(List.of(row), "x", "y")).features().get(0);
    assertThat(back.geometry().toText()).isEqualTo("POINT (1.5 0.1)");
    assertThat(back.id()).isEqualTo("a");
    assertThat(back.attributes()).isEqualTo(row);
  }

  @Test
  void keepsAttributesInOrderWithTheirTypes() throws IOException {
    Layer layer =
        read(
            "{'type':'Feature','geometry':{'type':'Point','coordinates':[1,2,3]},'properties':"
                + "{'z':1,'y':2.5,'gone':null,'nan':NaN,'x':true,'w':'7.5','v':[1]}}");
    Feature feature = layer.features().get(0);
    assertThat(layer.crs()).isEqualTo(Crs.LON_LAT);
    assertThat(feature.geometry().getCoordinate().getZ()).isNaN();
    assertThat(feature.attributes())
        .containsExactly(
            entry("z", 1L),
            entry("y", 2.5),
            entry("x", true),
            entry("w", "7.5"),
            entry("v", "[1]"));
    assertThat(layer.number(feature, "W")).isEqualTo(7.5);
    assertRefused(() -> layer.number(feature, "x"), "a.geojson, feature 1", "'x'", "true");
    assertRefused(() -> layer.number(feature, "u"), "a.geojson", "'u'", "'z', 'y'");
  }

  @Test
  void closesOpenRings() throws IOException {
    Layer layer = read("{'type':'Polygon','coordinates':[[[0,0],[2,0],[2,2]]]}");
    assertThat(layer.features().get(0).geometry().getArea()).isEqualTo(2);
  }

  @Test
  void judgesCoordinatesThatAreNotDegrees() throws IOException {
    Layer plane = read("{'type':'Point','coordinates':[180000,330000]}");
    assertThat(plane.crs()).isEqualTo(Crs.NONE);
    assertThat(plane.warnings()).singleElement().asString().contains("a.geojson", "`crs`");
    assertThat(Layers.read(plane.path(), null, Crs.parse("EPSG:28992")).warnings()).isEmpty();
    assertRefused(() -> plane.to(Crs.LON_LAT), "feature 1", "(180000, 330000)");
    assertRefused(() -> read("{'type':'Point','coordinates':[44.4,-115.2]}"), "swapped");
  }

  @Test
  void namesThePlaceOfAFault() {
    assertRefused(() -> read("{'type':'Point',\n'coordinates':[1,"), "a.geojson:2", "cut off");
    assertRefused(() -> read("{'type':'Point',\n'coordinates':[1 2]}"), "a.geojson:2", "JSON");
    assertRefused(() -> read("{'type':'Point','coordinates':[1,2]} {}"), "JSON");
    assertRefused(() -> read("[".repeat(5000)), "a.geojson", "nesting", "1,000");
    assertRefused(() -> read("[1]"), "not GeoJSON");
    assertRefused(() -> read("{'type':'Polygon','coordinates':[[0,0],[1,1]]}"), "brackets");
    assertRefused(() -> read("{'type':'Point','coordinates':[1e999,0]}"), "feature 1", "finite");
    assertRefused(() -> read("{'type':'Circle'}"), "'Circle'");
    assertRefused(() -> read("{'type':'Point','coordinates':[1,2],'crs':{}}"), "a.geojson", "crs");
  }
}
