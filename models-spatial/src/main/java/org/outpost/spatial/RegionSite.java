package org.outpost.spatial;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Position;

/** A point of a region, with what the model needs to know of it. */
final class RegionSite implements Site {
  private final double x;
  private final double y;
  private final Optional<String> id;
  private final Position position;
  private final double[] covariates;

  RegionSite(double x, double y, Optional<String> id, Position position, double[] covariates) {
    this.x = x;
    this.y = y;
    this.id = id;
    this.position = position;
    this.covariates = covariates;
  }

  static double distance(Site a, Site b) {
    return ((RegionSite) a).position.distance(((RegionSite) b).position);
  }

  @Override
  public double x() {
    return x;
  }

  @Override
  public double y() {
    return y;
  }

  @Override
  public Optional<String> id() {
    return id;
  }

  double[] covariates() {
    return covariates;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegionSite site
        && Double.compare(x, site.x) == 0
        && Double.compare(y, site.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
