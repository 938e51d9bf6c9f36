package org.outpost.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;

/**
 * The user's points, as sites of a model.
 *
 * @param sites a site for each feature
 * @param names the user's name for each, or else its number
 * @param warnings what the user should know
 */
public record GivenPoints(List<Site> sites, List<String> names, List<String> warnings) {
  static final GivenPoints NONE = new GivenPoints(List.of(), List.of(), List.of());

  /** A site that is moved farther than this, in metres, is reported. */
  private static final double NOTABLE_MOVE = 1;

  private static final int MOST_REPORTED = 10;

  private record Given(double x, double y, Optional<String> id, Map<String, Object> attributes)
      implements Site {}

  /**
   * Places each point of a layer that is in the model's coordinates.
   *
   * @param locate gives the model's site for a point, as {@link Domain#locate} does
   */
  public static GivenPoints of(Layer layer, UnaryOperator<Site> locate) {
    Crs crs = layer.crs();
    Optional<String> idColumn = layer.findColumn("id", "pid", "name");
    List<Site> sites = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> warnings = new ArrayList<>(layer.warnings());
    int moves = 0;
    for (Feature feature : layer.features()) {
      Site given = given(feature, idColumn);
      Site site = locate(given, feature, locate);
      sites.add(site);
      names.add(given.id().or(site::id).orElse(Integer.toString(sites.size())));
      double moved = crs.position(site.x(), site.y()).distance(crs.position(given.x(), given.y()));
      if (moved > NOTABLE_MOVE && ++moves <= MOST_REPORTED) {
        warnings.add(
            "%s: moved %d %s to the nearest place where a sensor can stand."
                .formatted(feature.place(), Math.round(moved), crs.hasMetres() ? "m" : "units"));
      }
    }
    if (moves > MOST_REPORTED) {
      warnings.add("%s: moved %d more sites.".formatted(layer.path(), moves - MOST_REPORTED));
    }
    return new GivenPoints(List.copyOf(sites), List.copyOf(names), List.copyOf(warnings));
  }

  private static Site given(Feature feature, Optional<String> idColumn) {
    Geometry point = feature.geometry();
    if (point.getNumPoints() != 1) {
      throw new InputException(
          feature.place() + ": a site must be one point; correct or remove it");
    }
    Optional<String> id = idColumn.map(feature.attributes()::get).map(Feature::text);
    return new Given(point.getCoordinate().x, point.getCoordinate().y, id, feature.attributes());
  }

  private static Site locate(Site given, Feature feature, UnaryOperator<Site> locate) {
    try {
      return locate.apply(given);
    } catch (InputException e) {
      throw new InputException(feature.place() + ": " + e.getMessage(), e);
    }
  }
}
