package org.outpost.constraint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.text.Names;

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
    Function<Feature, Optional<String>> ids = layer.ids(idColumn(layer));
    SitePlacer placer = new SitePlacer(layer.crs(), locate);
    List<Site> sites = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Optional<String> id = ids.apply(feature);
      Site site = placer.place(feature.place(), feature.site(id));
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

  /**
   * The layer with one feature for each sensor. A table of readings repeats a sensor's id and
   * place.
   */
  public static Layer distinct(Layer layer) {
    Optional<String> column = idColumn(layer);
    Set<List<Object>> seen = new HashSet<>();
    List<Feature> kept =
        layer.features().stream()
            .filter(
                one ->
                    one.findText(column)
                        .map(id -> seen.add(List.of(Names.key(id), one.geometry())))
                        .orElse(true))
            .toList();
    Layer named = layer.notingIds(column);
    return kept.size() == layer.features().size()
        ? named
        : named
            .with(kept)
            .noting(
                List.of(
                    "of its %d rows, those with one id and place are one site"
                        .formatted(layer.features().size())));
  }

  private static Optional<String> idColumn(Layer layer) {
    return layer.idColumn("id", "pid", "name");
  }
}
