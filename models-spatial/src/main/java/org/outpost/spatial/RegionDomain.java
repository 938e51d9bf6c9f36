package org.outpost.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.MapLine;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;
import org.outpost.geodata.text.Decimals;

/** Anywhere in a region. */
final class RegionDomain implements Domain {
  private static final int CANDIDATES = 4000;

  /** How far outside a given site may lie, as a share of the diagonal: outlines are not exact. */
  private static final double LEEWAY = 0.01;

  /** The same for the box round the targets. Farther off, a site is in other coordinates. */
  private static final double LEEWAY_UNDRAWN = 100;

  /** The box round a single target has 4 square metres, and says nothing of the scale. */
  private static final double SINGLE_TARGET = 5;

  private final boolean drawn;
  private final Region region;
  private final CovariateLayers covariates;
  private @Nullable List<Site> candidates;

  /** Takes whether the user has drawn the region. If not, it is no bound on given sites. */
  RegionDomain(Region region, CovariateLayers covariates, boolean drawn) {
    this.drawn = drawn;
    this.region = region;
    this.covariates = covariates;
  }

  Site site(Coordinate point, Optional<String> id) {
    Position position = region.crs().position(point.x, point.y);
    return new RegionSite(point.x, point.y, id, position, covariates.at(point));
  }

  private Site site(Coordinate point) {
    return site(point, Optional.empty());
  }

  @Override
  public synchronized List<Site> candidates() {
    if (candidates == null) {
      candidates =
          Spread.over(region, CANDIDATES, Integer.MAX_VALUE).stream().map(this::site).toList();
    }
    return candidates;
  }

  @Override
  public Site randomSite(RandomGenerator random) {
    return site(region.randomPoint(random));
  }

  @Override
  public List<Axis> axes(Site site, RandomGenerator random) {
    return List.of(
        new Transect(region, Coordinate.X, this::site),
        new Transect(region, Coordinate.Y, this::site));
  }

  @Override
  public boolean allowsReplicates() {
    return true;
  }

  @Override
  public Site locate(Site given) {
    Coordinate point =
        Crs.NONE.transformTo(region.crs()).apply(new Coordinate(given.x(), given.y()));
    if (!isNear(point)) {
      Envelope bounds = region.bounds();
      throw new InputException(
          "the site (%s, %s) is outside the region, where x runs from %s to %s and y from %s to %s. %s"
              .formatted(
                  Decimals.format(point.x),
                  Decimals.format(point.y),
                  Decimals.format(bounds.getMinX()),
                  Decimals.format(bounds.getMaxX()),
                  Decimals.format(bounds.getMinY()),
                  Decimals.format(bounds.getMaxY()),
                  isNear(new Coordinate(point.y, point.x))
                      ? "Are x and y swapped?"
                      : "Move it, or give it in the region's coordinates."));
    }
    return site(point, given.id());
  }

  @Override
  public Optional<Site> at(double x, double y) {
    return Optional.of(new Coordinate(x, y)).filter(region::covers).map(this::site);
  }

  @Override
  public double distance(Site a, Site b) {
    return RegionSite.distance(a, b);
  }

  @Override
  public OptionalDouble covariate(Site site, String name) {
    return covariates.find(name, new Coordinate(site.x(), site.y()));
  }

  @Override
  public Optional<String> crs() {
    return region.crs().hasMetres() ? Optional.of(region.crs().text()) : Optional.empty();
  }

  @Override
  public List<MapLine> mapLines() {
    if (!drawn) {
      return List.of();
    }
    Geometry rings = region.shape().getBoundary();
    List<MapLine> lines = new ArrayList<>();
    for (int ring = 0; ring < rings.getNumGeometries(); ring++) {
      Coordinate[] points = rings.getGeometryN(ring).getCoordinates();
      double[] xy = new double[2 * points.length];
      Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
      lines.add(MapLine.ring(xy));
    }
    return lines;
  }

  private boolean isNear(Coordinate point) {
    Geometry shape = region.shape();
    return region.covers(point)
        || shape.isWithinDistance(
            shape.getFactory().createPoint(point),
            (drawn ? LEEWAY : LEEWAY_UNDRAWN) * region.bounds().getDiameter())
        || (!drawn && region.area() < SINGLE_TARGET);
  }
}
