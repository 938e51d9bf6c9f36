package org.outpost.constraint;

import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.outpost.api.space.Site;

/** The area in which no new sensor may stand, its edge included. It may be empty. */
record Exclusion(Geometry area, IndexedPointInAreaLocator locator) {
  Exclusion(Geometry area) {
    this(area, new IndexedPointInAreaLocator(area));
  }

  boolean covers(Site site) {
    return !area.isEmpty()
        && locator.locate(new Coordinate(site.x(), site.y())) != Location.EXTERIOR;
  }
}
