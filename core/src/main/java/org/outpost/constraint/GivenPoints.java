package org.outpost.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;

/**
 * The user's points, as sites of a model.
 *
 * @param sites a site for each feature
 * @param names the user's name for each, or else its number
 * @param warnings what the user should know
 */
public record GivenPoints(List<Site> sites, List<String> names, List<String> warnings) {
  static final GivenPoints NONE = new GivenPoints(List.of(), List.of(), List.of());

  private static final int MOST_REPORTED = 10;

  /**
   * Places each point of a layer that is in the model's coordinates.
   *
   * @param locate gives the model's site for a point, as {@link Domain#locate} does
   */
  public static GivenPoints of(Layer layer, UnaryOperator<Site> locate) {
    Optional<String> idColumn = layer.findColumn("id", "pid", "name");
    SitePlacer placer = new SitePlacer(layer.crs(), locate);
    List<Site> sites = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Optional<String> id = feature.findText(idColumn);
      Site site = placer.place(feature, feature.site(id));
      sites.add(site);
      names.add(id.or(site::id).orElse(Integer.toString(sites.size())));
    }
    List<String> warnings = new ArrayList<>(layer.warnings());
    placer.moves().stream()
        .limit(MOST_REPORTED)
        .forEach(
            move -> warnings.add(move.words() + " to the nearest place where a sensor can stand."));
    int more = placer.moves().size() - MOST_REPORTED;
    if (more > 0) {
      warnings.add("%s: moved %d more sites.".formatted(layer.path(), more));
    }
    return new GivenPoints(List.copyOf(sites), List.copyOf(names), List.copyOf(warnings));
  }
}
