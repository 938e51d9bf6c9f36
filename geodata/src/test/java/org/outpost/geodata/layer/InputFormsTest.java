package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.Timestamps;

/** Each way of saving a table of sites gives the clean file's layer, or names what is wrong. */
@Isolated // It changes the default locale.
class InputFormsTest {
  private static final String CLEAN = "id,x,y,depth\nMühle,5.75,50.5,\nb,-6,51.25,2.5\n";
  private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

  @TempDir Path folder;

  private Layer read(String text) throws IOException {
    return read(text, null);
  }

  private Layer read(String text, String crs) throws IOException {
    return Layers.read(
        Files.writeString(folder.resolve("a.csv"), text),
        null,
        crs == null ? null : Crs.parse(crs));
  }

  private static void assertClean(Layer layer) {
    assertThat(layer.features())
        .map(feature -> feature.geometry().toText())
        .containsExactly("POINT (5.75 50.5)", "POINT (-6 51.25)");
    assertThat(layer.features().get(0).attributes()).hasSize(3).containsValue("Mühle");
    assertThat(layer.number(layer.features().get(1), "depth")).isEqualTo(2.5);
  }

  static Stream<String> forms() {
    return Stream.of(
        CLEAN,
        "\uFEFF" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        EUROPEAN,
        CLEAN.replace(',', '\t'),
        CLEAN.replace("id,x,y,depth", " ID , X ,Y, Depth "),
        CLEAN.replace("x,y", "Longitude,Latitude"),
        CLEAN.replace("x,y", "Easting,Northing"),
        CLEAN.replace("x,y", "Easting (m),Northing (m)"),
        CLEAN.replace("x,y", "Longitude [°E],lat_dd"),
        CLEAN.replace("x,y", "POINT_X,POINT_Y"),
        "\n" + CLEAN.replace("\n", "\n\n,,,\n"),
        "Our sites\n" + CLEAN,
        "2024 survey,,,\n,,,\n" + CLEAN,
        "Sites; as of 2024\nDrawn with the 12\" auger\n\n" + CLEAN,
        "Sites, north\nMay, 2024\n" + EUROPEAN,
        "Exported:,2024-01-31\nRows,2\n" + CLEAN,
        ",Location,,Measured\n" + CLEAN,
        "```csv\n" + CLEAN + "```\n",
        "\"\",\"id\",\"x\",\"y\",\"depth\"\n"
            + "\"1\",\"Mühle\",5.75,50.5,NA\n"
            + "\"2\",\"b\",-6,51.25,2.5\n",
        "id\tx\ty\tdepth\n1\tMühle\t5.75\t50.5\tNA\n2\tb\t-6\t51.25\t2.5\n",
        CLEAN.replace(",\n", ",NULL\n"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheCleanLayer(String text) throws IOException {
    assertClean(read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void inAnyEncoding(String charset) throws IOException {
    assertClean(
        Layers.read(Files.write(folder.resolve("a.txt"), EUROPEAN.getBytes(charset)), null, null));
  }

  /** Turkish has a dotless i, German a decimal comma, and Egyptian Arabic its own digits. */
  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void inAnyLocale(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertClean(read(CLEAN.replace("id,x,y", "ID,LONGITUDE,LATITUDE")));
      assertRefused(() -> read("x,y\n1,2\n-9999,3\n"), "a.csv:3", "-9999 looks");
      assertThat(Csv.format(List.of("a", "b"), List.of(List.of(1234.5, 1234))))
          .isEqualTo("a,b\n1234.5,1234\n");
      TableFile table =
          TableFile.open(Files.writeString(folder.resolve("t.csv"), "TIME\n1 april 1970\n"));
      assertThat(new Timestamps(table, null, table.column("time")).at(table.firstRows().get(0)))
          .isEqualTo(90 * 86_400);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void twoColumnsBelowExportDetails() throws IOException {
    assertThat(read("Station,Weir\nRows,1\n\nx,y\n1,2\n").features()).hasSize(1);
    assertThat(read("Station:,Weir\nx,y\n1,2\n").features()).hasSize(1);
  }

  @Test
  void aColumnOfWktNeedsNoQuotes() throws IOException {
    assertThat(read("wkt\nLINESTRING (0 0, 3 4)\nLINESTRING (0 0, 1 1)\n").features()).hasSize(2);
  }

  @Test
  void aRowOfUnitsIsPassedOverAndNamed() throws IOException {
    Layer layer = read(CLEAN.replace("depth\n", "depth\n,m,m,cm\n"));
    assertThat(layer.features()).hasSameSizeAs(read(CLEAN).features());
    assertThat(layer.account()).contains("units on line 2");
  }

  @Test
  void aSentinelIsRefusedWhereItIsUsed() throws IOException {
    Layer layer = read(CLEAN.replace(",\n", ",-9999\n"));

    assertRefused(
        () -> layer.number(layer.features().get(0), "depth"),
        "a.csv:2",
        "'depth'",
        "code for a missing value",
        "`missing: none`");
    assertRefused(() -> read("x,y\n181072,333611\n-9999,-9999\n"), "a.csv:3", "missing value");
    assertThat(read("x,y\n-9999,9999\n-8000,7000\n").features()).hasSize(2);
    assertThat(read("lon,lat\n-99.9,30\n").features()).hasSize(1);
  }

  @Test
  void feetAreNeverTakenForMetres() throws IOException {
    String feet = "Easting (ft),Northing (ft)\n1000000,200000\n";

    assertRefused(() -> read(feet), "'Easting (ft)' is in feet", "`crs`");
    assertRefused(() -> read(feet, "EPSG:32618"), "is in feet");
    assertRefused(() -> read("x_m,y_m\n1000000,200000\n", "EPSG:2263"), "is in metres");
    // EPSG:32118 is the same Long Island grid in metres; a US survey foot is 1200/3937 m.
    Coordinate metres =
        read(feet, "EPSG:2263")
            .to(Crs.parse("EPSG:32118"))
            .features()
            .get(0)
            .geometry()
            .getCoordinate();
    assertThat(metres.distance(new Coordinate(1e6 * 1200 / 3937, 2e5 * 1200 / 3937)))
        .isLessThan(0.001);
  }

  @Test
  void degreesInXAndYAreNotSilentlyPutOnAMap() throws IOException {
    assertThat(read(CLEAN).to(Crs.parse("EPSG:28992")).warnings())
        .singleElement()
        .asString()
        .contains("look like degrees", "lon and lat");
  }
}
