package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.crs.Crs;

class TableReaderTest {
  @TempDir Path folder;

  private Layer read(String text) throws IOException {
    return Layers.read(Files.writeString(folder.resolve("sites.CSV"), text), null, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X,Y,a,b|none",
        "Easting,Northing,a,b|none",
        "x,y,lon,lat|none",
        "lon,lat,a,b|EPSG:4326",
        "Longitude,Latitude,x,b|EPSG:4326"
      })
  void columnNamesGiveTheCrs(String header, String crs) throws IOException {
    Layer layer = read(header + "\n1,2,3,4\n");
    assertThat(layer.crs().name()).isEqualTo(crs);
    assertThat(layer.features().get(0).geometry().toText()).isEqualTo("POINT (1 2)");
  }

  @Test
  void columnsBecomeAttributes() throws IOException {
    Layer layer = read("ID,x,y,depth\n\n007,1,2,NA\nb,3,4,602\n");
    Feature first = layer.features().get(0);
    assertThat(first.id()).isEqualTo("1");
    assertThat(first.attributes())
        .containsExactly(entry("ID", "007"), entry("x", 1.0), entry("y", 2.0));
    assertThat(Feature.text(layer.features().get(1).attributes().get("depth"))).isEqualTo("602");
    assertRefused(() -> layer.number(first, "Depth"), "sites.CSV:3", "missing");
  }

  @Test
  void readsWkt() throws IOException {
    Layer layer = read("WKT,n\n\"LINESTRING ZM (0 0 5 6, 3 4 5 6)\",1\n,2\n");
    assertThat(layer.features().get(0).geometry().getLength()).isEqualTo(5);
    assertThat(layer.features().get(0).geometry().getCoordinate().getZ()).isNaN();
    assertThat(layer.features().get(1).geometry().isEmpty()).isTrue();
    assertRefused(() -> read("wkt,n\nPOINT (1),1\n"), "sites.CSV:2", "WKT");
    assertRefused(() -> read("wkt,n\nPOINT (1 2) POINT (3 4),1\n"), "WKT");
    assertRefused(() -> read("wkt\n" + "GEOMETRYCOLLECTION(".repeat(9000)), "nested");
  }

  @Test
  void degreesAreProjectedIntoAGivenCrs() throws IOException {
    Crs utm = Crs.parse("EPSG:32631");
    Layer layer = Layers.read(read("lon,lat\n3,0\n").path(), null, utm);
    assertThat(layer.crs()).isEqualTo(utm);
    assertThat(layer.features().get(0).geometry().getCoordinate().distance(new Coordinate(5e5, 0)))
        .isLessThan(1e-6);
  }

  @Test
  void warnsWhereDegreesMayBeTakenForMetres() throws IOException {
    assertThat(Layers.read(read("x,y\n5.7,50.9\n").path(), null, Crs.parse("28992")).warnings())
        .singleElement()
        .asString()
        .contains("look like degrees");
    assertThat(read("lon,lat\n3,0\n").to(Crs.NONE).warnings()).hasSize(1);
  }

  @Test
  void refusesTablesWithoutUsableCoordinates() {
    assertRefused(() -> read("a,b\n1,2\n"), "sites.CSV", "x and y", "'a', 'b'");
    assertRefused(() -> read("x,y\n1,\n"), "sites.CSV:2", "'y'", "missing");
    assertRefused(() -> read("lon,lat\n44,-115\n"), "sites.CSV:2", "swapped");
    assertRefused(() -> read("lon,lat\n181072,333611\n"), "sites.CSV:2", "`crs`");
  }
}
