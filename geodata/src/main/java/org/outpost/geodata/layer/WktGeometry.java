package org.outpost.geodata.layer;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/** Reads a table cell of well-known text as two-dimensional geometry. */
final class WktGeometry {
  private WktGeometry() {}

  static Geometry read(String text) {
    checkBrackets(text);
    WKTReader reader = new WKTReader(Geometries.FACTORY);
    reader.setFixStructure(true);
    try {
      return new GeometryEditor(Geometries.FACTORY).edit(reader.read(text), new Flatten());
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      throw notWkt(text);
    }
  }

  /** JTS recurses without limit, and ignores whatever follows the last bracket. */
  private static void checkBrackets(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '(') {
        Geometries.checkDepth(++depth);
      } else if (text.charAt(i) == ')' && --depth == 0 && i < text.length() - 1) {
        throw notWkt(text);
      }
    }
  }

  private static InputException notWkt(String text) {
    return new InputException(
        Names.quote(text) + " is not valid WKT. Write it like \"LINESTRING (0 0, 1 1)\".");
  }

  private static final class Flatten extends GeometryEditor.CoordinateOperation {
    @Override
    public Coordinate[] edit(Coordinate[] points, Geometry geometry) {
      return Arrays.stream(points)
          .map(point -> Geometries.coordinate(point.x, point.y))
          .toArray(Coordinate[]::new);
    }
  }
}
