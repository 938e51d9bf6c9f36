package org.outpost.spatial;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Position;

/** A point of a region, with what the model needs to know of it. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and left out of equals.
record RegionSite(double x, double y, Optional<String> id, Position position, double[] covariates)
    implements Site {

  static double distance(Site a, Site b) {
    return ((RegionSite) a).position.distance(((RegionSite) b).position);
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
