package org.outpost.geodata.crs;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.ProjCoordinate;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;

/** Takes points from one known CRS into another. For use by one thread. */
final class Transform implements UnaryOperator<Coordinate> {
  private final Crs from;
  private final Crs to;
  private final CoordinateTransform transform;

  Transform(Crs from, Crs to) {
    this.from = from;
    this.to = to;
    this.transform =
        new BasicCoordinateTransform(from.definition().create(), to.definition().create());
  }

  @Override
  public Coordinate apply(Coordinate point) {
    double x = point.x;
    double y = point.y;
    if (!isValid(from, x, y)) {
      throw outside(x, y);
    }
    // Proj4J clamps a longitude past 180 degrees where it should wrap.
    double east = from.isGeographic() ? Math.IEEEremainder(x, 360) : x;
    ProjCoordinate moved;
    try {
      moved = transform.transform(new ProjCoordinate(east, y), new ProjCoordinate());
    } catch (RuntimeException e) {
      // Proj4J reports points off the map with several unrelated exception types.
      throw outside(x, y);
    }
    if (!isValid(to, moved.x, moved.y)) {
      throw outside(x, y);
    }
    return new Coordinate(moved.x, moved.y);
  }

  private static boolean isValid(Crs crs, double x, double y) {
    return crs.isGeographic()
        ? Math.abs(x) <= 360 && Math.abs(y) <= 90
        : Math.abs(x) < 1e12 && Math.abs(y) < 1e12;
  }

  private InputException outside(double x, double y) {
    return new InputException(
        ("The point (%s, %s) cannot be taken from %s to %s. Check the CRS, and that x is the"
                + " easting or longitude.")
            .formatted(Decimals.format(x), Decimals.format(y), from, to));
  }
}
