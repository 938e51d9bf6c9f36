package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;
import static org.outpost.geodata.layer.Shapefiles.point;
import static org.outpost.geodata.layer.Shapefiles.shape;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.outpost.geodata.crs.Crs;

class ShapefileTest {
  private static final double[] LINE = {0, 0, 3, 4};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 20})
  void readsEveryShapeWithoutItsZAndM(int family) throws IOException {
    double[] ordinates =
        Arrays.copyOf(new double[] {1, 2, 3, 4}, family == 0 ? 2 : family == 10 ? 4 : 3);

    assertThat(
            shapes(
                point(family + 1, ordinates),
                shape(family + 8, LINE),
                shape(family + 3, LINE),
                shape(family + 3, LINE, new double[] {5, 5, 6, 6, 7, 5}),
                shape(family + 5, square(0, 1, true)),
                point(0)))
        .extracting(Geometry::toText)
        .containsExactly(
            "POINT (1 2)",
            "MULTIPOINT ((0 0), (3 4))",
            "LINESTRING (0 0, 3 4)",
            "MULTILINESTRING ((0 0, 3 4), (5 5, 6 6, 7 5))",
            "POLYGON ((0 0, 0 1, 1 1, 1 0, 0 0))",
            "GEOMETRYCOLLECTION EMPTY");
  }

  /** A lake with an island that has a pond, and a second shore apart from them. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sortsRingsInAnyOrderAndEitherWinding(boolean clockwise) throws IOException {
    Geometry land =
        shapes(
                shape(
                    5,
                    square(4, 6, !clockwise),
                    square(20, 21, clockwise),
                    square(1, 9, !clockwise),
                    square(0, 10, clockwise),
                    square(3, 7, clockwise)))
            .get(0);

    assertThat(land.isValid()).isTrue();
    assertThat(land.getNumGeometries()).isEqualTo(3);
    assertThat(land.getArea()).isEqualTo(100 - 64 + 16 - 4 + 1);
  }

  @Test
  void aHoleMayTouchItsOutline() throws IOException {
    double[] hole = {0, 5, 4, 4, 4, 6, 0, 5};

    assertThat(shapes(shape(5, square(0, 10, true), hole)).get(0).getArea()).isEqualTo(96);
  }

  @Test
  void takesItsCrsFromThePrjFileUnlessOneIsGiven() throws IOException {
    Path file = line();
    assertThat(Layers.read(file, null, null).crs()).isEqualTo(Crs.NONE);
    Files.writeString(folder.resolve("a.PRJ"), "\r\n");
    assertThat(Layers.read(file, null, null).crs()).isEqualTo(Crs.NONE);
    Files.writeString(
        folder.resolve("a.PRJ"),
        "GEOGCS[\"G\",DATUM[\"D_WGS_1984\",SPHEROID[\"S\",6378137,298.257223563]]]");
    assertThat(Layers.read(file, null, null).crs()).isEqualTo(Crs.LON_LAT);
    Files.writeString(folder.resolve("a.PRJ"), "GEOGCS[\"G\",DAT");
    assertRefused(() -> Layers.read(file, null, null), "WKT is cut off");
    assertThat(Layers.read(file, null, Crs.LON_LAT).crs()).isEqualTo(Crs.LON_LAT);
  }

  @Test
  void needsItsTableButNotItsIndex() throws IOException {
    Path file = line();
    Files.delete(folder.resolve("a.shx"));
    assertThat(Layers.read(file, null, null).features().get(0).geometry().getLength()).isEqualTo(5);
    Files.delete(folder.resolve("a.dbf"));
    assertRefused(() -> Layers.read(file, null, null), "a.shp", "a.dbf, are missing");
  }

  @Test
  void refusesATableOfAnotherLength() throws IOException {
    Path file = line();
    Shapefiles.table(folder, 0, List.of(), List.of(" ", " "));

    assertRefused(() -> Layers.read(file, null, null), "1 shapes", "2 rows");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.shx", "a.dbf"})
  void saysWhichFileIsCutOffWhereverItEnds(String name) throws IOException {
    Path file = line();
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    for (int length = 1; length < whole.length; length++) {
      Files.write(folder.resolve(name), Arrays.copyOf(whole, length));
      assertRefused(() -> Layers.read(file, null, null), name + ": the file is cut off");
    }
  }

  /** An array of this length cannot be made, so an unchecked count would end in another error. */
  @ParameterizedTest
  @CsvSource({
    "a.shp, 24, false",
    "a.shp, 104, false",
    "a.shp, 144, true",
    "a.shp, 148, true",
    "a.shp, 152, true",
    "a.shx, 100, false",
    "a.shx, 104, false",
    "a.dbf, 4, true"
  })
  void checksEachLengthBeforeUsingIt(String name, int offset, boolean littleEndian)
      throws IOException {
    for (int length : new int[] {Integer.MAX_VALUE, Integer.MAX_VALUE - 1, -1, Integer.MIN_VALUE}) {
      Path file = line();
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
      bytes.putInt(offset, littleEndian ? Integer.reverseBytes(length) : length);
      Files.write(folder.resolve(name), bytes.array());
      assertRefused(() -> Layers.read(file, null, null), folder.toString(), "again");
    }
  }

  @Test
  void refusesMultipatches() {
    assertRefused(() -> shapes(shape(31, LINE)), "feature 1", "shape type 31");
  }

  private Path line() throws IOException {
    return Shapefiles.write(folder, List.of(shape(3, LINE)));
  }

  private List<Geometry> shapes(byte[]... records) throws IOException {
    Layer layer = Layers.read(Shapefiles.write(folder, List.of(records)), null, null);
    return layer.features().stream().map(Feature::geometry).toList();
  }

  private static double[] square(double low, double high, boolean clockwise) {
    return clockwise
        ? new double[] {low, low, low, high, high, high, high, low, low, low}
        : new double[] {low, low, high, low, high, high, low, high, low, low};
  }
}
