package org.outpost.spatial;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Site;

/** Moves a sensor along x or along y, over the stretches of that line that lie in the region. */
record Transect(Region region, int ordinate, Function<Coordinate, Site> sites) implements Axis {
  /** The share of a stretch left free at each end, so that rounding never puts a site outside. */
  private static final double MARGIN = 1e-6;

  private record Stretch(double from, double to) {
    double length() {
      return to - from;
    }
  }

  @Override
  public DoubleFunction<Site> through(Site site) {
    List<Stretch> stretches = stretches(site);
    double total = stretches.stream().mapToDouble(Stretch::length).sum();
    return fraction -> {
      if (stretches.isEmpty()) {
        return site;
      }
      double rest = fraction * total;
      int index = 0;
      while (index < stretches.size() - 1 && rest > stretches.get(index).length()) {
        rest -= stretches.get(index++).length();
      }
      Stretch stretch = stretches.get(index);
      Coordinate point = moved(site, Math.min(stretch.from() + rest, stretch.to()));
      return region.covers(point) ? sites.apply(point) : site;
    };
  }

  @Override
  public double coordinate(Site site) {
    return ordinate == Coordinate.X ? site.x() : site.y();
  }

  private List<Stretch> stretches(Site site) {
    Envelope bounds = region.bounds();
    if (region.shape().isRectangle()) {
      return List.of(extent(bounds, 0));
    }
    Stretch whole = extent(bounds, -1);
    Coordinate[] ends = {moved(site, whole.from()), moved(site, whole.to())};
    Geometry line = region.shape().getFactory().createLineString(ends);
    Geometry inside = OverlayNGRobust.overlay(region.shape(), line, OverlayNG.INTERSECTION);
    return IntStream.range(0, inside.getNumGeometries())
        .mapToObj(inside::getGeometryN)
        .filter(part -> part.getLength() > 0)
        .map(part -> extent(part.getEnvelopeInternal(), MARGIN))
        .sorted(Comparator.comparingDouble(Stretch::from))
        .toList();
  }

  /** The bounds along this axis, less a share of their length at each end. */
  private Stretch extent(Envelope bounds, double margin) {
    double from = ordinate == Coordinate.X ? bounds.getMinX() : bounds.getMinY();
    double to = ordinate == Coordinate.X ? bounds.getMaxX() : bounds.getMaxY();
    return new Stretch(from + margin * (to - from), to - margin * (to - from));
  }

  private Coordinate moved(Site site, double value) {
    Coordinate point = new Coordinate(site.x(), site.y());
    point.setOrdinate(ordinate, value);
    return point;
  }
}
