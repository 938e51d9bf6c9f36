package org.outpost.geodata.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.geodata.Refusals.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class WktCrsTest {
  private static final String DEGREES =
      "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]";
  private static final String WGS84 =
      "GEOGCS[\"G\",DATUM[\"D_WGS_1984\",SPHEROID[\"S\",6378137,298.257223563]]," + DEGREES + "]";
  private static final String BESSEL = "SPHEROID[\"Bessel\",6377397.155,299.1528128]";
  private static final Coordinate PLACE = new Coordinate(10, 50);

  /** Where PROJ, through pyproj 3.7.2, puts 10 degrees east and 50 north. */
  @ParameterizedTest
  @CsvSource({
    "Transverse_Mercator, Central_Meridian=9 Scale_Factor=0.9996 False_Easting=500000, 1,"
        + " 571666.45, 5539109.82",
    "Transverse_Mercator, Central_Meridian=9 Latitude_Of_Origin=40 False_Easting=500000, 0.3048,"
        + " 735220.23, 3647628.99",
    "Albers, Central_Meridian=5 Standard_Parallel_1=40 Standard_Parallel_2=60, 1, 352852.30,"
        + " 5185787.26",
    "Lambert_Conformal_Conic, Standard_Parallel_1=40 Standard_Parallel_2=60 Latitude_Of_Origin=45,"
        + " 1, 703931.83, 595647.53",
    "Lambert_Conformal_Conic_1SP, latitude_of_origin=48 scale_factor=0.999, 1, 714673.95,"
        + " 268655.33",
    "Lambert_Azimuthal_Equal_Area, Central_Meridian=8 Latitude_Of_Origin=52, 1, 143387.48,"
        + " -220535.69",
    "Double_Stereographic, Central_Meridian=8 Latitude_Of_Origin=52 Scale_Factor=0.999, 1,"
        + " 143279.84, -220352.61",
    "Stereographic, Latitude_Of_Origin=90 Scale_Factor=0.994, 1, 802825.39, -4553049.03",
    "Stereographic_North_Pole, Central_Meridian=-45 Standard_Parallel_1=70, 1, 3695193.97,"
        + " -2587402.68",
    "Mercator, Central_Meridian=5 Standard_Parallel_1=41, 1, 420675.93, 4847336.93",
    "Cassini, Central_Meridian=9.5 Latitude_Of_Origin=49, 1, 35847.61, 111339.23",
    "Hotine_Oblique_Mercator_Azimuth_Center, Azimuth=90 Longitude_Of_Center=8"
        + " Latitude_Of_Center=47, 1, 143572.81, 335587.32",
    "Hotine_Oblique_Mercator, azimuth=30 longitude_of_center=8 latitude_of_center=47"
        + " rectified_grid_angle=30, 1, 2984566.35, 5256389.25",
  })
  void projectsAsProjDoes(String method, String parameters, double unit, double x, double y) {
    Crs crs = Crs.parse(projected(WGS84, method, parameters, unit));

    assertThat(Crs.LON_LAT.transformTo(crs).apply(PLACE).distance(new Coordinate(x, y)))
        .isLessThan(0.02);
    assertThat(crs.transformTo(Crs.LON_LAT).apply(new Coordinate(x, y)).distance(PLACE))
        .isLessThan(1e-6);
    assertThat(Crs.parse(crs.text())).isEqualTo(crs);
  }

  @Test
  void findsTheShiftOfAnEsriDatumByItsName() {
    String amersfoort = "GEOGCS[\"G\",DATUM[\"D_Amersfoort\"," + BESSEL + "]," + DEGREES + "]";

    assertThat(apart(amersfoort, "EPSG:4289")).isLessThan(1e-7);
    assertThat(apart(amersfoort, "EPSG:4326")).isGreaterThan(1e-4);
    assertThat(Crs.parse(amersfoort).lacksDatumShift()).isFalse();
    assertThat(Crs.parse(amersfoort.replace("Amersfoort", "Mine")).lacksDatumShift()).isTrue();
  }

  @Test
  void aBoundCrsGivesTheSameShiftAsTowgs84() {
    String bound =
        """
        BOUNDCRS[SOURCECRS[GEOGCRS["G",DATUM["Mine",%s]]],TARGETCRS[GEOGCRS["WGS 84"]],
          ABRIDGEDTRANSFORMATION["T",METHOD["Coordinate Frame rotation"],
            PARAMETER["X-axis translation",500],PARAMETER["Y-axis translation",50],
            PARAMETER["Z-axis translation",400],PARAMETER["X-axis rotation",1],
            PARAMETER["Y-axis rotation",2],PARAMETER["Z-axis rotation",3],
            PARAMETER["Scale difference",1.000004]]]\
        """
            .formatted(BESSEL);

    assertThat(
            apart(
                bound,
                "GEOGCS[\"G\",DATUM[\"Mine\"," + BESSEL + ",TOWGS84[500,50,400,-1,-2,-3,4]]]"))
        .isLessThan(1e-9);
    assertThat(apart(bound, "EPSG:4326")).isGreaterThan(1e-4);
  }

  @Test
  void readsTheHorizontalPartOfWkt2WithUnitsOnEachValue() {
    String wkt =
        """
        COMPOUNDCRS["C",PROJCRS["P",BASEGEOGCRS["G",
          ENSEMBLE["World Geodetic System 1984 ensemble",ELLIPSOID["S",6378137,298.257223563]]],
          CONVERSION["U",METHOD["Transverse Mercator"],
            PARAMETER["Longitude of natural origin",10,ANGLEUNIT["grad",0.015707963267949]],
            PARAMETER["Scale factor at natural origin",0.9996,SCALEUNIT["unity",1]],
            PARAMETER["False easting",500,LENGTHUNIT["kilometre",1000]]],
          CS[Cartesian,2],AXIS["(E)",east,LENGTHUNIT["metre",1]],AXIS["(N)",north]],VERTCRS["V"]]\
        """;

    assertThat(apart(wkt, "EPSG:32632")).isLessThan(1e-3);
  }

  @Test
  void trustsACodeOnlyIfTheUnitAgrees() {
    String utm = "Central_Meridian=9 Scale_Factor=0.9996 False_Easting=500000";
    String code = ",AUTHORITY[\"EPSG\",\"32632\"]]";

    assertThat(
            Crs.parse(projected(WGS84, "Transverse_Mercator", utm, 1).replaceAll("]$", code))
                .text())
        .isEqualTo("EPSG:32632");
    assertThat(
            Crs.parse(projected(WGS84, "Transverse_Mercator", utm, 0.3048).replaceAll("]$", code))
                .metresPerUnit(0, 0)[0])
        .isCloseTo(0.3048, within(1e-12));
  }

  @Test
  void anUnknownMethodOrWestwardAxisKeepsItsUnitButHasNoPlace() {
    String westward =
        projected(WGS84, "Cassini", "False_Easting=0", 2).replaceAll("]$", ",AXIS[\"Y\",WEST]]");
    for (String wkt : List.of(projected(WGS84, "Bonne", "False_Easting=0", 2), westward)) {
      Crs crs = Crs.parse(wkt);
      assertThat(crs.position(3, 0).x()).isEqualTo(6);
      assertRefused(() -> crs.transformTo(Crs.LON_LAT).apply(PLACE), "no known place");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:5880",
        "EPSG:5513",
        "EPSG:29873",
        "EPSG:3167",
        "+proj=eqc +lat_ts=30 +datum=WGS84"
      })
  void mapsThatProj4jWouldMisplaceHaveNoPlace(String text) {
    Crs crs = Crs.parse(text);

    assertThat(crs.hasMetres()).isTrue();
    assertThat(crs.isKnown()).isFalse();
    assertThat(Crs.parse(crs.text())).isEqualTo(crs);
  }

  @Test
  void linksAreNotMetres() {
    assertThat(Crs.parse("EPSG:3140").metresPerUnit(0, 0)[0])
        .isCloseTo(0.66 * 0.3048, within(1e-12));
  }

  @Test
  void refusesWktThatIsCutOffOrNestedWithoutEnd() {
    for (int length = "GEOGCS[".length(); length < WGS84.length(); length++) {
      String start = WGS84.substring(0, length);
      assertRefused(() -> Crs.parse(start), "cut off");
    }
    assertRefused(() -> Crs.parse("A[".repeat(100_000)), "damaged");
  }

  private static double apart(String one, String other) {
    return Crs.LON_LAT
        .transformTo(Crs.parse(one))
        .apply(PLACE)
        .distance(Crs.LON_LAT.transformTo(Crs.parse(other)).apply(PLACE));
  }

  private static String projected(String base, String method, String parameters, double unit) {
    return "PROJCS[\"P\",%s,PROJECTION[\"%s\"],%sUNIT[\"U\",%s]]"
        .formatted(
            base, method, parameters.replaceAll("(\\w+)=(\\S+)", "PARAMETER[\"$1\",$2],"), unit);
  }
}
