package org.outpost.geodata.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.outpost.geodata.Refusals.assertRefused;
import static org.outpost.geodata.layer.GeoPackages.blob;
import static org.outpost.geodata.layer.GeoPackages.geometry;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.WKBWriter;

class GeoPackageGeometryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1 2)",
        "POINT EMPTY",
        "LINESTRING (0 0, 3 4)",
        "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))",
        "MULTIPOINT ((1 2), (3 4))",
        "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))",
        "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)), ((20 0, 21 0, 21 1, 20 0)))",
        "GEOMETRYCOLLECTION (POINT (1 2), MULTIPOINT ((3 4)))"
      })
  void readsWhatJtsWritesInEitherByteOrderWithOrWithoutZ(String wkt) {
    for (int dimensions = 2; dimensions <= 3; dimensions++) {
      for (int order = 1; order <= 2; order++) {
        byte[] wkb = new WKBWriter(dimensions, order).write(geometry(wkt));
        assertThat(GeoPackageGeometry.read(blob(0, 0, wkb)).toText()).isEqualTo(wkt);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 2, 1, 32", "1000, 3, 2, 48", "2000, 3, 3, 48", "3000, 4, 4, 64"})
  void dropsZAndMAndSkipsTheirEnvelopes(
      int family, int ordinates, int envelope, int envelopeBytes) {
    ByteBuffer wkb = ByteBuffer.allocate(18 + 16 * ordinates);
    wkb.put((byte) 0).putInt(family + 5).putInt(1).put((byte) 0).putInt(family + 2).putInt(2);
    for (int i = 0; i < 2 * ordinates; i++) {
      wkb.putDouble(i % ordinates < 2 ? 10 * (i / ordinates) + i % ordinates : Double.NaN);
    }

    assertThat(GeoPackageGeometry.read(blob(envelope, envelopeBytes, wkb.array())).toText())
        .isEqualTo("MULTILINESTRING ((0 1, 10 11))");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6, 7})
  void checksACountBeforeUsingIt(int type) {
    for (int count : new int[] {Integer.MAX_VALUE, -1}) {
      byte[] wkb = ByteBuffer.allocate(99).put((byte) 0).putInt(type).putInt(count).array();
      assertRefused(() -> GeoPackageGeometry.read(blob(0, 0, wkb)), "damaged");
    }
  }

  @Test
  void refusesEndlessNesting() {
    byte[] wkb = HexFormat.of().parseHex("000000000700000001".repeat(100_000));

    assertRefused(() -> GeoPackageGeometry.read(blob(0, 0, wkb)), "nested");
  }

  @Test
  void aCurvePolygonOfOneCircleHasTheCirclesArea() {
    ByteBuffer wkb = ByteBuffer.allocate(3 * 9 + 48);
    for (int[] typeAndCount : new int[][] {{12, 1}, {10, 1}, {8, 3}}) {
      wkb.put((byte) 0).putInt(typeAndCount[0]).putInt(typeAndCount[1]);
    }
    DoubleStream.of(10, 5, 14, 5, 10, 5).forEach(wkb::putDouble);

    assertThat(GeoPackageGeometry.read(blob(0, 0, wkb.array())).getArea())
        .isCloseTo(4 * Math.PI, withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void anArcGoesThroughItsMiddlePoint(double side) {
    ByteBuffer wkb = ByteBuffer.allocate(2 * 9 + 48);
    wkb.put((byte) 0).putInt(9).putInt(1).put((byte) 0).putInt(8).putInt(3);
    DoubleStream.of(1, 0, -1, 0, 0, -side).forEach(wkb::putDouble);

    assertThat(GeoPackageGeometry.read(blob(0, 0, wkb.array())).getLength())
        .isCloseTo(1.5 * Math.PI, withinPercentage(0.01));
  }
}
