package org.outpost.geodata.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.geodata.Refusals.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class CrsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "28992",
        " epsg:28992 ",
        "EPSG 28992",
        "+init=epsg:28992",
        "urn:ogc:def:crs:EPSG::28992",
        "urn:ogc:def:crs:EPSG:6.6:28992",
        "http://www.opengis.net/def/crs/EPSG/0/28992"
      })
  void readsCodes(String text) {
    assertThat(Crs.parse(text)).isEqualTo(Crs.parse("EPSG:28992")).hasToString("EPSG:28992");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EPSG:4326",
        "CRS84",
        "OGC:CRS84",
        "urn:ogc:def:crs:OGC:1.3:CRS84",
        "http://www.opengis.net/def/crs/OGC/1.3/CRS84",
        "+proj=longlat +datum=WGS84 +no_defs"
      })
  void knowsLongitudeAndLatitude(String text) {
    assertThat(Crs.parse(text)).isSameAs(Crs.LON_LAT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Amersfoort", "EPSG:999999", "+proj=nonesuch", "+", "EPSG:4978"})
  void refusesTheRest(String text) {
    assertRefused(() -> Crs.parse(text), "CRS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "none",
        "EPSG:4326",
        "EPSG:28992",
        "ESRI:102003",
        "+proj=utm +zone=33 +ellps=GRS80",
        "LOCAL_CS[\"Yard\",UNIT[\"foot\",0.3048]]",
        "GEOGCS[\"Old\",DATUM[\"Old\",SPHEROID[\"Old\",6378000,300]]]"
      })
  void textReadsBack(String text) {
    assertThat(Crs.parse(text).text()).isEqualTo(text);
  }

  @Test
  void noneIsAPlainPlane() {
    Crs none = Crs.parse("None");
    assertThat(none.isKnown() || none.hasMetres() || none.isGeographic()).isFalse();
    assertThat(none.position(0, 0).distance(none.position(3, 4))).isEqualTo(5);
    assertThat(none.transformTo(Crs.LON_LAT).apply(new Coordinate(500, 600)))
        .isEqualTo(new Coordinate(500, 600));
  }

  @Test
  void feetBecomeMetres() {
    Crs carolina = Crs.parse("EPSG:2264");
    assertThat(carolina.position(3937, 0).x()).isCloseTo(1200, within(1e-6));
    assertThat(carolina.metresPerUnit(0, 0)[1]).isCloseTo(0.3048006, within(1e-7));
  }

  @Test
  void degreesBecomeMetres() {
    // The lengths of a degree at 60 degrees north on WGS 84.
    assertThat(Crs.LON_LAT.metresPerUnit(10, 60))
        .containsExactly(new double[] {55_800, 111_412}, within(1.0));
    assertThat(Crs.LON_LAT.position(179.995, 60).distance(Crs.LON_LAT.position(-179.995, 60)))
        .isCloseTo(558, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:3857", "EPSG:3395", "EPSG:4087"})
  void worldMapsGiveTrueDistances(String code) {
    Crs map = Crs.parse(code);
    Coordinate point = Crs.LON_LAT.transformTo(map).apply(new Coordinate(10, 60));
    assertThat(map.position(point.x, point.y).distance(Crs.LON_LAT.position(10, 60)))
        .isLessThan(0.01);
    assertThat(map.metresPerUnit(point.x, point.y)[0]).isCloseTo(0.5013, within(1e-4));
  }

  @Test
  void refusesPointsOffTheMap() {
    Crs mercator = Crs.parse("EPSG:3857");
    assertRefused(
        () -> Crs.LON_LAT.transformTo(mercator).apply(new Coordinate(50, 120)), "(50, 120)");
    assertRefused(
        () -> mercator.transformTo(Crs.LON_LAT).apply(new Coordinate(Double.NaN, 0)), "NaN");
  }

  @Test
  void threadsGetTheSameAnswers() {
    Crs cassini = Crs.parse("EPSG:3068");
    List<Coordinate> points =
        IntStream.range(0, 500).mapToObj(i -> new Coordinate(100 * i, 50 * i)).toList();
    assertThat(points.parallelStream().map(p -> cassini.transformTo(Crs.LON_LAT).apply(p)).toList())
        .isEqualTo(points.stream().map(p -> cassini.transformTo(Crs.LON_LAT).apply(p)).toList());
  }
}
