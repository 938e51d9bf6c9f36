package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/** Layers as agencies and Google Earth hand them out, and the choice of their columns and rows. */
class PublishedLayersTest {
  private static final String KML =
      """
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>all</name>
      <Folder><name>water</name><Placemark><name>pond</name><Style><name>no</name></Style><MultiGeometry><Polygon>
      <innerBoundaryIs><LinearRing><coordinates>1,1 2,1 2,2 1,2 1,1</coordinates></LinearRing></innerBoundaryIs>
      <outerBoundaryIs><LinearRing><coordinates>0, 0, 9  3, 0, 9  3, 3, 9  0, 3, 9</coordinates></LinearRing></outerBoundaryIs>
      </Polygon></MultiGeometry></Placemark></Folder>
      <Folder><name>wells</name><Placemark><name><![CDATA[W & 1]]></name><LookAt><longitude>9</longitude></LookAt>
      <ExtendedData><Data name="depth"><displayName>D</displayName><value>4.5</value></Data>
      <SchemaData><SimpleData name="kind">dug</SimpleData></SchemaData></ExtendedData>
      <Point><coordinates>1.5,2.5</coordinates></Point></Placemark></Folder></Document></kml>
      """;

  private static final String WELLS =
      "code,E,N,x,kind,depth,dug\n"
          + "01,1,2,9,well,4,2020-05-01\n"
          + "02,,,9,pit,1,\n"
          + "03,5,6,9,Spring,12,2022-01-01\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path zip(String name, Map<String, Path> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        Files.copy(entry.getValue(), out);
      }
    }
    return folder.resolve(name);
  }

  private static Layer read(Path file, List<String> columns, String... where) {
    return Layers.read(
        file,
        new LayerOptions(
            null, null, MissingCodes.UNSTATED, Selection.parse(columns, List.of(where))));
  }

  @Test
  void kmlHasHolesFoldersAndFields() throws IOException {
    Path file = write("a.kml", KML);
    Feature well =
        Layers.read(zip("a.kmz", Map.of("doc.kml", file)), "Wells", null).features().get(0);

    assertThat(Layers.read(file, null, null).features())
        .extracting(one -> one.geometry().getArea())
        .containsExactly(8.0, 0.0);
    assertThat(well.attributes()).isEqualTo(Map.of("name", "W & 1", "depth", "4.5", "kind", "dug"));
    assertThat(well.point()).isEqualTo(new Coordinate(1.5, 2.5));
    assertRefused(
        () -> Layers.read(write("b.kml", KML.substring(0, 400)), null, null), "b.kml", "cut off");
  }

  @Test
  void anArchiveGivesItsOneLayerOrAsksWhich() throws IOException {
    Path kml = write("a.kml", KML);
    Path bad = write("bad.geojson", "{");
    Path one =
        zip(
            "one.zip",
            Map.of("../../x/Pond.KML", kml, "__MACOSX/x/._Pond.KML", bad, "readme.txt", bad));
    Path two = zip("two.zip", Map.of("pond.kml", kml, "in/other.geojson", bad));

    assertThat(Layers.read(one, null, null).features()).hasSize(2);
    assertThat(
            Layers.read(
                    zip("linked.kmz", Map.of("doc.kml", bad, "layers/pond.kml", kml)), null, null)
                .features())
        .hasSize(2);
    assertThat(Layers.read(two, "pond", null).features().get(0).place())
        .isEqualTo(two + "/pond.kml, placemark 1");
    assertRefused(() -> Layers.read(two, null, null), "several layers", "'in/other.geojson'");
    assertRefused(() -> Layers.read(two, "other", null), two + "/in/other.geojson:1");
    assertRefused(
        () ->
            Layers.read(Files.write(one, Arrays.copyOf(Files.readAllBytes(one), 200)), null, null),
        "one.zip",
        "cut off");
  }

  @ParameterizedTest
  @CsvSource({
    "kind=WELL,01",
    "kind=sp*,03",
    "kind!=pit,01 03",
    "depth>=4,01 03",
    "depth>4,03",
    "dug<2021-01-01,01",
    "code=3,03"
  })
  void whereKeepsRowsBeforeTheirCoordinatesAreNeeded(String test, String ids) throws IOException {
    Layer layer = read(write("w.csv", WELLS), List.of("x=E,y=N", "id=code"), test);

    assertThat(layer.features())
        .extracting(one -> one.attributes().get("id"))
        .containsExactly((Object[]) ids.split(" "));
    assertThat(layer.features()).allMatch(one -> one.point().y == one.point().x + 1);
    assertThat(layer.account()).contains("of 3 rows", "x from 'E'");
  }

  @Test
  void aSelectionThatCannotBeMeantIsRefused() throws IOException {
    Path wells = write("w.csv", WELLS);
    Path kml = write("a.kml", KML);

    assertRefused(() -> read(wells, List.of("x=East")), "no column 'East'", "'E'");
    assertRefused(() -> read(wells, List.of(), "kind=wel"), "no row has", "'well', 'pit'");
    assertRefused(() -> read(wells, List.of(), "depth<deep"), "a number, or a date");
    assertRefused(() -> read(kml, List.of(), "kind=bored"), "no row has", "'dug'");
    assertThat(read(kml, List.of("id=name"), "depth<5").features())
        .extracting(one -> one.attributes().get("id"))
        .containsExactly("W & 1");
  }

  @ParameterizedTest
  @CsvSource({
    "site_no,dec_lat_va,dec_long_va",
    "Location_Identifier,Location_Latitude,Location_Longitude",
    "Station Code,Site Lat,Site Long"
  })
  void agenciesNamesAreKnown(String id, String lat, String lon) throws IOException {
    Layer layer =
        Layers.read(
            write(
                "s.csv",
                String.join(",", id, "lat_va", lat, lon, "dec_coord_datum_cd")
                    + "\n007,411500,41.25,-96,NAD27\n"),
            null,
            null);

    assertThat(layer.features().get(0).point()).isEqualTo(new Coordinate(-96, 41.25));
    assertThat(layer.ids(layer.idColumn()).apply(layer.features().get(0))).contains("007");
    assertThat(layer.warnings()).singleElement().asString().contains("NAD27");
  }

  @Test
  void aFeaturesOwnIdNamesItWhereNoColumnDoes() throws IOException {
    Layer layer =
        Layers.read(
            write(
                "a.geojson",
                "{'type': 'Feature', 'id': 'quay', 'geometry': {'type': 'Point', 'coordinates': [1, 2]}}"
                    .replace('\'', '"')),
            null,
            null);

    assertThat(layer.ids(layer.idColumn("id")).apply(layer.features().get(0))).contains("quay");
  }

  @ParameterizedTest
  @CsvSource({
    "none,-4.2,-3.9,55.7,56,look like degrees",
    "none,0,1,0,1,",
    "EPSG:4326,0,60,0,1,4.5 % shorter",
    "EPSG:4326,0,10,40,50,",
    "EPSG:32633,0,3500000,0,100000,longer",
    "EPSG:32633,300000,700000,0,900000,"
  })
  void anExtentIsDoubtedWhereItsDistancesAreWrong(
      String crs, double west, double east, double south, double north, String words) {
    Optional<String> doubt =
        Extent.doubt(Crs.parse(crs), new Envelope(west, east, south, north), false);

    assertThat(doubt.isPresent()).as("%s", doubt).isEqualTo(words != null);
    doubt.ifPresent(text -> assertThat(text).contains(words));
  }

  /** The expected place is PROJ 9.1's. The datum's general shift misses it by 300 m. */
  @Test
  void anEsriProjectionIsToldByItsNumbers() {
    Crs crs =
        Crs.parse(
            ("PROJCS['Renamed',GEOGCS['GCS_MGI_Ferro',DATUM['Militar-Geographische_Institut_(Ferro)',SPHEROID['Bessel_1841',6377397.155,299.1528128]],"
                 + "PRIMEM['Ferro',-17.6666666666667],UNIT['Degree',0.0174532925199433]],PROJECTION['Transverse_Mercator'],PARAMETER['False_Easting',0.0],"
                 + "PARAMETER['False_Northing',-5000000.0],PARAMETER['Central_Meridian',34.0],PARAMETER['Scale_Factor',1.0],"
                 + "PARAMETER['Latitude_Of_Origin',0.0],UNIT['Meter',1.0]]")
                .replace('\'', '"'));

    assertThat(crs.name()).isEqualTo("EPSG:31253");
    assertThat(
            crs.transformTo(Crs.LON_LAT)
                .apply(new Coordinate(3000, 340000))
                .distance(new Coordinate(16.372491, 48.198403)))
        .isLessThan(3e-5);
  }
}
