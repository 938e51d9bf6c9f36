package org.outpost.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.GeoDataException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;

/**
 * A design that the user brings as a table or a layer of points.
 *
 * @param file where it was read from
 * @param design its sites, as the model knows them
 * @param names the user's name for each site, or else its number
 * @param warnings what the user should know
 */
public record SiteTable(Path file, Design design, List<String> names, List<String> warnings) {
  /** A site that is moved farther than this, in metres, is reported. */
  private static final double NOTABLE_MOVE = 1;

  private record Given(double x, double y, Optional<String> id, Map<String, Object> attributes)
      implements Site {}

  /** Reads the points, and has the experiment's model place each. */
  public static SiteTable read(Path file, Experiment experiment) {
    Crs crs = experiment.crs();
    Layer layer = Layers.read(file, null, null).to(crs);
    int count = layer.features().size();
    if (count == 0 || count > ExperimentKeys.MOST_SENSORS) {
      throw new InputException(
          "%s: it has %d sites; give from 1 to %d, one in each row"
              .formatted(file, count, ExperimentKeys.MOST_SENSORS));
    }
    Optional<String> idColumn = layer.findColumn("id", "pid", "name");
    List<Site> sites = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<String> warnings = new ArrayList<>(layer.warnings());
    for (Feature feature : layer.features()) {
      Site given = given(feature, idColumn);
      Site site = locate(given, feature, experiment.model().domain());
      sites.add(site);
      names.add(given.id().or(site::id).orElse(Integer.toString(sites.size())));
      double moved = crs.position(site.x(), site.y()).distance(crs.position(given.x(), given.y()));
      if (moved > NOTABLE_MOVE) {
        warnings.add(
            "%s: moved %d %s to the nearest place where a sensor can stand."
                .formatted(feature.place(), Math.round(moved), crs.hasMetres() ? "m" : "units"));
      }
    }
    int sensors = experiment.configuration().keys().sensors();
    if (count != sensors) {
      warnings.add(
          "%s: it has %d sites, and all are scored, though the experiment has 'sensors: %d'."
              .formatted(file, count, sensors));
    }
    return new SiteTable(file, new Design(sites), List.copyOf(names), List.copyOf(warnings));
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

  private static Site locate(Site given, Feature feature, Domain domain) {
    try {
      return domain.locate(given);
    } catch (InputException | GeoDataException e) {
      throw new InputException(feature.place() + ": " + e.getMessage(), e);
    }
  }
}
