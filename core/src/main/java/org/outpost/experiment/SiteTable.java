package org.outpost.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outpost.api.InputException;
import org.outpost.api.space.Design;
import org.outpost.constraint.GivenPoints;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;

/**
 * A design that the user brings as a table or a layer of points.
 *
 * @param file where it was read from
 * @param design its sites, as the model knows them
 * @param names the user's name for each site, or else its number
 * @param note how the file was read
 * @param warnings what the user should know
 */
public record SiteTable(
    Path file, Design design, List<String> names, String note, List<String> warnings) {
  /** Reads the points, and has the experiment's model place each. */
  public static SiteTable read(Path file, Experiment experiment) {
    return of(Layers.read(file, null, null), experiment);
  }

  /** The same for points that are already read. */
  public static SiteTable of(Layer read, Experiment experiment) {
    Path file = read.path();
    Layer distinct = GivenPoints.distinct(read);
    Layer layer = distinct.to(experiment.crs());
    int count = layer.features().size();
    if (count == 0 || count > ExperimentKeys.MOST_SENSORS) {
      throw new InputException(
          "%s: it has %d sites; give from 1 to %d, one in each row"
              .formatted(file, count, ExperimentKeys.MOST_SENSORS));
    }
    GivenPoints points = GivenPoints.of(layer, experiment.constraints()::locate);
    Design design = new Design(points.sites());
    List<String> warnings = new ArrayList<>(points.warnings());
    int sensors = experiment.configuration().keys().sensors();
    if (count != sensors) {
      warnings.add(
          "%s: it has %d sites, and all are scored, though the experiment has 'sensors: %d'."
              .formatted(file, count, sensors));
    }
    for (String breach : experiment.constraints().breaches(design, points.names())) {
      warnings.add(file + ": " + breach);
    }
    return new SiteTable(file, design, points.names(), distinct.account(), List.copyOf(warnings));
  }
}
