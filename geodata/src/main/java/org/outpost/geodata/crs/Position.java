package org.outpost.geodata.crs;

/** A point in a Cartesian space, in metres where the CRS has a unit. */
public record Position(double x, double y, double z) {

  /** The straight-line distance. On the Earth it is 0.1 % short of the way round at 1,000 km. */
  public double distance(Position other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}
