package org.outpost.river.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.crs.Crs;

/**
 * Measures a map, and prints its lengths and places for messages.
 *
 * @param grain a distance too small to mean anything on this map
 */
public record Ruler(Crs crs, double grain) {
  /** The grain is a metre or, where the unit is unknown, a thousandth of the median line. */
  public static Ruler of(Crs crs, List<Polyline> lines) {
    if (crs.hasMetres()) {
      return new Ruler(crs, 1);
    }
    double[] lengths =
        lines.stream().mapToDouble(Polyline::length).filter(l -> l > 0).sorted().toArray();
    return new Ruler(crs, lengths.length == 0 ? 1 : lengths[lengths.length / 2] / 1000);
  }

  /** The distance within which two things touch, but for the rounding of their coordinates. */
  public double touch() {
    return grain / 100;
  }

  public double distance(Coordinate a, Coordinate b) {
    return crs.position(a.x, a.y).distance(crs.position(b.x, b.y));
  }

  /** A length with its unit, rounded up so that it is enough when given as a limit. */
  public String length(double length) {
    BigDecimal rounded = BigDecimal.valueOf(length).round(new MathContext(3, RoundingMode.CEILING));
    return plain(rounded) + (crs.hasMetres() ? " m" : " map units");
  }

  /** A point as an experiment file would give it. */
  public String place(Coordinate point) {
    MathContext digits = new MathContext(9);
    return "[%s, %s]"
        .formatted(plain(new BigDecimal(point.x, digits)), plain(new BigDecimal(point.y, digits)));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
