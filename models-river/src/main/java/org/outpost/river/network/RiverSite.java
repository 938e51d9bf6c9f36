package org.outpost.river.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.text.Names;

/**
 * A place on an edge. Two sites are equal if they are the same place, whatever their names.
 *
 * @param position the distance from the edge's lower end
 * @param columns the site's own attributes, where covariates are looked for first
 */
public record RiverSite(
    Edge edge,
    double position,
    double x,
    double y,
    Position point,
    Optional<String> id,
    Map<String, Object> columns)
    implements Site {
  /** The site at this position on an edge, or at the nearer end if the edge is too short. */
  public static RiverSite on(
      Edge edge, double position, Crs crs, @Nullable String id, Map<String, Object> columns) {
    double within = Math.max(0, Math.min(edge.length(), position));
    Coordinate place = edge.line().at(edge.length() - within);
    Position point = crs.position(place.x, place.y);
    return new RiverSite(edge, within, place.x, place.y, point, Optional.ofNullable(id), columns);
  }

  /** The same site with more columns, which come before its own. */
  public RiverSite with(Map<String, Double> more) {
    Map<String, Object> all = new LinkedHashMap<>(more);
    columns.forEach(all::putIfAbsent);
    return more.isEmpty() ? this : new RiverSite(edge, position, x, y, point, id, all);
  }

  /** The distance along the streams from the outlet. */
  public double upstreamDistance() {
    return edge.base() + position;
  }

  /** The straight distance to another site. */
  public double distance(RiverSite other) {
    return point.distance(other.point);
  }

  /** The number in the site's own column of this name, else in its edge's. */
  public OptionalDouble covariate(String name) {
    OptionalDouble own = number(columns, name);
    return own.isPresent() ? own : number(edge.attributes(), name);
  }

  /** The names that {@link #covariate} has a number for. */
  public List<String> covariates() {
    return Stream.concat(columns.keySet().stream(), edge.attributes().keySet().stream())
        .distinct()
        .filter(name -> covariate(name).isPresent())
        .toList();
  }

  /** The two distances are in metres where the CRS is known, else in the map's unit. */
  @Override
  public Map<String, Object> attributes() {
    Map<String, Object> attributes = new LinkedHashMap<>();
    attributes.put("edge", edge.id());
    attributes.put("position", position);
    attributes.put("upstream_distance", upstreamDistance());
    return Collections.unmodifiableMap(attributes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RiverSite site
        && edge.index() == site.edge.index()
        && position == site.position;
  }

  @Override
  public int hashCode() {
    return 31 * edge.index() + Double.hashCode(position);
  }

  @Override
  public String toString() {
    return id.map(name -> "site " + name).orElse("the site") + " on edge " + edge.id();
  }

  private static OptionalDouble number(Map<String, Object> attributes, String name) {
    return Names.find(attributes.keySet(), name)
        .map(attributes::get)
        .map(Feature::number)
        .orElseGet(() -> Feature.indicator(attributes, name));
  }
}
