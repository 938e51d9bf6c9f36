package org.outpost.geodata.layer;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;

/** Judges the place and the size of the area that a model covers. */
public final class Extent {
  /** The share by which distances may be off before the user is told. */
  private static final double TOLERATED = 0.01;

  /** The same on a map. Those made for a whole continent stay within it. */
  private static final double TOLERATED_ON_MAP = 0.02;

  private static final double EARTH_RADIUS = 6_371_009;

  private Extent() {}

  /**
   * The layer with its longitudes from 0 to 360, if it lies across the 180th meridian or counts
   * them so already. A line between longitudes far from 180 is taken to go the long way, as drawn.
   */
  static Layer whole(Layer layer) {
    if (!layer.crs().isGeographic()) {
      return layer;
    }
    DoubleSummaryStatistics given = new DoubleSummaryStatistics();
    DoubleSummaryStatistics eastward = new DoubleSummaryStatistics();
    boolean jumps = false;
    for (Feature feature : layer.features()) {
      for (Coordinate point : feature.geometry().getCoordinates()) {
        given.accept(point.x);
        eastward.accept(point.x < 0 ? point.x + 360 : point.x);
      }
      jumps |= feature.geometry().getDimension() > 0;
    }
    double width = eastward.getMax() - eastward.getMin();
    boolean across =
        given.getMax() - given.getMin() > 180 && width > 0 && width < (jumps ? 120 : 180);
    return across || (given.getMax() > 180.000001 && given.getMin() >= 0)
        ? layer
            .to(layer.crs().eastward())
            .noting(
                List.of(
                    "longitudes count from 0 to 360, so that nothing parts at the 180th meridian"))
        : layer;
  }

  /** The bounds of a layer's features. */
  public static Envelope of(Layer layer) {
    Envelope bounds = new Envelope();
    layer
        .features()
        .forEach(feature -> bounds.expandToInclude(feature.geometry().getEnvelopeInternal()));
    return bounds;
  }

  /**
   * What is doubtful about distances within these bounds.
   *
   * @param stated whether the user has given the CRS, be it {@code none}
   */
  public static Optional<String> doubt(Crs crs, Envelope bounds, boolean stated) {
    if (!crs.hasMetres()) {
      // A made-up plane starts near its origin. A place on the Earth seldom does.
      boolean degrees =
          new Envelope(-180, 360, -90, 90).covers(bounds)
              && bounds.centre().distance(new Coordinate()) > bounds.getDiameter();
      return Optional.of(
              "the coordinates look like degrees, but have no CRS, so distances and ranges are in"
                  + " degrees too. Set `crs` to EPSG:4326 if they are degrees, or to none for a"
                  + " plain plane.")
          .filter(words -> degrees && !stated);
    }
    double error = crs.isKnown() && !bounds.isNull() ? error(crs, bounds) : 0;
    return Optional.of(
            String.format(
                Locale.ROOT,
                "at this extent, distances %s up to %.1f %% %s than over the Earth's surface. %s",
                crs.isGeographic() ? "are chords, and" : "in " + crs + " are",
                100 * Math.abs(error),
                error < 0 ? "shorter" : "longer",
                crs.isGeographic()
                    ? "Take ranges from `fit`, which measures alike, or split the region."
                    : "Export the data in longitude and latitude, or in a CRS for this area."))
        .filter(words -> Math.abs(error) > (crs.isGeographic() ? TOLERATED : TOLERATED_ON_MAP));
  }

  /** The largest relative error among the distances between nine points of the bounds. */
  private static double error(Crs crs, Envelope bounds) {
    List<Position> mapped = new ArrayList<>();
    List<Position> real = new ArrayList<>();
    UnaryOperator<Coordinate> toDegrees = crs.transformTo(Crs.LON_LAT);
    for (int i = 0; i < 9; i++) {
      Coordinate point =
          new Coordinate(
              bounds.getMinX() + bounds.getWidth() / 2 * (i % 3),
              bounds.getMinY() + bounds.getHeight() / 2 * Math.floorDiv(i, 3));
      try {
        Coordinate degrees = toDegrees.apply(point);
        mapped.add(crs.position(point.x, point.y));
        real.add(Crs.LON_LAT.position(degrees.x, degrees.y));
      } catch (InputException e) {
        // A corner of the bounds may lie off the map, though no feature does.
      }
    }
    double worst = 0;
    for (int i = 0; i < real.size(); i++) {
      for (int j = 0; j < i; j++) {
        double arc =
            2
                * EARTH_RADIUS
                * Math.asin(Math.min(1, real.get(i).distance(real.get(j)) / 2 / EARTH_RADIUS));
        double error = arc > 1 ? mapped.get(i).distance(mapped.get(j)) / arc - 1 : 0;
        worst = Math.abs(error) > Math.abs(worst) ? error : worst;
      }
    }
    return worst;
  }
}
