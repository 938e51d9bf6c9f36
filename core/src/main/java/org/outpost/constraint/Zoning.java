package org.outpost.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.index.strtree.STRtree;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Position;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;

/**
 * Tells which features of a layer a site belongs to: the polygons that cover it, or the nearest
 * point.
 */
final class Zoning {
  private final Layer layer;
  private final boolean areas;
  private final STRtree index = new STRtree();
  private final List<PointOnGeometryLocator> locators = new ArrayList<>();
  private final List<Position> points = new ArrayList<>();

  /** Takes the key that names the layer, for refusals. */
  Zoning(String key, Layer layer) {
    if (layer.features().isEmpty()) {
      throw new SettingException(key, layer.path() + " is empty; add features, or remove this key");
    }
    this.layer = layer;
    this.areas = layer.features().get(0).geometry() instanceof Polygonal;
    for (Feature feature : layer.features()) {
      Geometry shape = feature.geometry();
      if (areas ? !(shape instanceof Polygonal) : shape.getNumPoints() != 1) {
        throw new InputException(
            feature.place()
                + ": the features must be all polygons or all single points. Buffer this one, or"
                + " remove it.");
      }
      if (areas) {
        index.insert(shape.getEnvelopeInternal(), locators.size());
        locators.add(new IndexedPointInAreaLocator(shape));
      } else {
        points.add(layer.crs().position(feature.point().x, feature.point().y));
      }
    }
    index.build();
  }

  /** The indexes of a site's features, in the layer's order. An edge counts as inside. */
  IntStream of(Site site) {
    if (!areas) {
      Position place = layer.crs().position(site.x(), site.y());
      int nearest = 0;
      for (int i = 1; i < points.size(); i++) {
        nearest = place.distance(points.get(i)) < place.distance(points.get(nearest)) ? i : nearest;
      }
      return IntStream.of(nearest);
    }
    Coordinate point = new Coordinate(site.x(), site.y());
    List<?> near = index.query(new Envelope(point));
    return near.stream()
        .mapToInt(Integer.class::cast)
        .filter(i -> locators.get(i).locate(point) != Location.EXTERIOR)
        .sorted();
  }
}
