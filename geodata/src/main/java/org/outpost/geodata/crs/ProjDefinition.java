package org.outpost.geodata.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.io.Proj4FileReader;
import org.locationtech.proj4j.proj.Projection;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/** A CRS as proj parameters, such as "+proj=utm", sorted so that equal definitions are equal. */
record ProjDefinition(List<String> parameters) {
  static final ProjDefinition LON_LAT = parse("+proj=longlat +datum=WGS84");

  static ProjDefinition parse(String text) {
    Set<String> ignored = Set.of("no_defs", "wktext", "type", "vunits", "geoidgrids");
    return new ProjDefinition(
        Arrays.stream(text.strip().split("\\s+"))
            .filter(word -> !ignored.contains(key(word)))
            .sorted()
            .toList());
  }

  /** Looks a code up in Proj4J's table for "EPSG" or "ESRI". */
  static Optional<ProjDefinition> lookUp(String authority, String code) {
    return Optional.ofNullable(new Proj4FileReader().getParameters(authority + ":" + code))
        .map(words -> parse(String.join(" ", words)));
  }

  /** A new Proj4J object. Some of its projections keep scratch values, so none is shared. */
  CoordinateReferenceSystem create() {
    try {
      return new CRSFactory().createFromParameters(null, Proj4jFaults.mended(this));
    } catch (RuntimeException e) {
      // Proj4J reports bad parameters with several unrelated exception types.
      throw unusable(String.valueOf(e.getMessage()));
    }
  }

  ToMetres metric() {
    String method = value("proj").orElse("");
    if (method.equals("geocent")) {
      throw unusable("it is geocentric, not a map");
    }
    CoordinateReferenceSystem system = create();
    Projection projection = system.getProjection();
    Ellipsoid ellipsoid = system.getDatum().getEllipsoid();
    double unit = metresPerUnit();
    if (!(ellipsoid.getA() > 0 && ellipsoid.getEccentricitySquared() < 1)) {
      throw unusable("it has no valid +datum or +ellps");
    }
    if (!(unit > 0 && Double.isFinite(unit))) {
      throw unusable("its unit is not a positive length");
    }
    // Web Mercator projects WGS 84 coordinates as if they lay on a sphere.
    ToMetres.Globe globe =
        parameters.contains("+nadgrids=@null")
            ? ToMetres.Globe.WGS84
            : new ToMetres.Globe(ellipsoid.getA(), ellipsoid.getEccentricitySquared());
    if (projection.isGeographic()) {
      return globe;
    }
    return method.equals("merc") || method.equals("eqc")
        ? new ToMetres.WorldMap(projection, globe)
        : new ToMetres.Plane(unit);
  }

  /** Whether another definition puts three points far apart within 5 mm of where this one does. */
  Predicate<ProjDefinition> drawingAlike() {
    try {
      Projection own = create().getProjection();
      double east = Math.IEEEremainder(own.getProjectionLongitudeDegrees(), 360);
      double north = Math.max(-80, Math.min(80, own.getProjectionLatitudeDegrees()));
      List<ProjCoordinate> points =
          List.of(
              new ProjCoordinate(east, north + 1),
              new ProjCoordinate(east - Math.copySign(2, east), north - 3),
              new ProjCoordinate(east - Math.copySign(1, east), north + 5));
      List<ProjCoordinate> drawn =
          points.stream().map(point -> own.project(point, new ProjCoordinate())).toList();
      return other -> {
        try {
          Projection theirs = other.create().getProjection();
          return value("axis").equals(other.value("axis"))
              && Math.abs(own.getEllipsoid().getA() - theirs.getEllipsoid().getA()) < 0.1
              && IntStream.range(0, points.size())
                  .allMatch(
                      i -> {
                        ProjCoordinate at = theirs.project(points.get(i), new ProjCoordinate());
                        return Math.hypot(at.x - drawn.get(i).x, at.y - drawn.get(i).y)
                            < 0.005 * own.getFromMetres();
                      });
        } catch (RuntimeException e) {
          // Proj4J lacks that projection, or the points are off its map.
          return false;
        }
      };
    } catch (RuntimeException e) {
      return other -> false;
    }
  }

  /** The length of a projected CRS's unit. */
  double metresPerUnit() {
    return 1 / create().getProjection().getFromMetres();
  }

  /** Datums on the WGS 84 or GRS 80 ellipsoid with no stated shift lie within metres of WGS 84. */
  boolean lacksDatumShift() {
    if (value("datum").isPresent()) {
      // NAD27's shift needs grids that Proj4J does not have.
      return parameters.contains("+datum=NAD27");
    }
    return value("towgs84").or(() -> value("nadgrids")).isEmpty()
        && create().getDatum().getEllipsoid().getA() != ToMetres.Globe.WGS84.a();
  }

  Optional<String> value(String key) {
    return parameters.stream()
        .filter(word -> word.startsWith("+" + key + "="))
        .map(word -> word.substring(key.length() + 2))
        .findFirst();
  }

  private static String key(String word) {
    return word.replaceAll("^\\+|=.*", "");
  }

  private InputException unusable(String reason) {
    return new InputException(
        "The CRS %s cannot be used (%s). Give the EPSG code of a projected or geographic CRS."
            .formatted(Names.quote(toString()), reason));
  }

  @Override
  public String toString() {
    return String.join(" ", parameters);
  }
}
