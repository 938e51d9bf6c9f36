package org.outpost.geodata.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** How the coordinates of a CRS become metres. */
sealed interface ToMetres {

  Position position(double x, double y);

  double[] metresPerUnit(double x, double y);

  /** A plane whose scale is taken as true. */
  record Plane(double unit) implements ToMetres {
    @Override
    public Position position(double x, double y) {
      return new Position(x * unit, y * unit, 0);
    }

    @Override
    public double[] metresPerUnit(double x, double y) {
      return new double[] {unit, unit};
    }
  }

  /** Degrees on an ellipsoid with semi-major axis a and squared eccentricity e2. */
  record Globe(double a, double e2) implements ToMetres {
    static final Globe WGS84 = new Globe(6378137, 6.6943799901413165e-3);

    /** EPSG Guidance Note 7-2, geographic to geocentric, at height zero. */
    @Override
    public Position position(double longitude, double latitude) {
      double lambda = Math.toRadians(longitude);
      double phi = Math.toRadians(latitude);
      double sin = Math.sin(phi);
      double normal = a / Math.sqrt(1 - e2 * sin * sin);
      double parallel = normal * Math.cos(phi);
      return new Position(
          parallel * Math.cos(lambda), parallel * Math.sin(lambda), normal * (1 - e2) * sin);
    }

    /** The radius of the parallel and the meridian's radius of curvature, per degree. */
    @Override
    public double[] metresPerUnit(double longitude, double latitude) {
      double phi = Math.toRadians(latitude);
      double w2 = 1 - e2 * Math.sin(phi) * Math.sin(phi);
      double normal = Math.toRadians(a / Math.sqrt(w2));
      return new double[] {normal * Math.cos(phi), normal * (1 - e2) / w2};
    }
  }

  /** A world map whose scale is far from true, so that points go back onto the globe. */
  record WorldMap(Projection projection, Globe globe) implements ToMetres {
    @Override
    public Position position(double x, double y) {
      ProjCoordinate degrees =
          projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
      return globe.position(degrees.x, degrees.y);
    }

    @Override
    public double[] metresPerUnit(double x, double y) {
      double step = 0.5 * projection.getFromMetres();
      return new double[] {
        position(x - step, y).distance(position(x + step, y)) / (2 * step),
        position(x, y - step).distance(position(x, y + step)) / (2 * step)
      };
    }
  }
}
