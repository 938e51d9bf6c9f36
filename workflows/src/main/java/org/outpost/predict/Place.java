package org.outpost.predict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.space.Site;
import org.outpost.constraint.GivenPoints;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.layer.Layer;
import org.outpost.network.NetworkStations;

/**
 * Somewhere to estimate.
 *
 * @param station its index among the stations, or -1
 */
record Place(String id, Site site, int station) {
  /** The stations, and then the model's targets that lie elsewhere. */
  static List<Place> usual(NetworkStations stations, Model model) {
    List<Place> places = new ArrayList<>();
    stations
        .sites()
        .forEach(
            site ->
                places.add(new Place(stations.names().get(places.size()), site, places.size())));
    Set<String> taken = new HashSet<>(stations.names());
    Set<Site> same = new HashSet<>(stations.sites());
    for (int i = 0; i < model.targets().size(); i++) {
      Site target = model.targets().get(i);
      if (!same.contains(target)
          && stations.sites().stream().noneMatch(site -> isAt(site, target))) {
        places.add(
            new Place(target.id().filter(taken::add).orElse("target-" + (i + 1)), target, -1));
      }
    }
    return places;
  }

  /** The user's points. One that lies at a station is that station. */
  static List<Place> of(
      Layer layer, NetworkStations stations, Experiment experiment, Consumer<String> warn) {
    Model model = experiment.model();
    // A model of stations would move any point to the nearest of them.
    GivenPoints points =
        GivenPoints.of(
            GivenPoints.distinct(layer).to(experiment.crs()),
            given -> {
              Site located = model.domain().locate(given);
              return model.outlook().isEmpty() || isAt(located, given) ? located : given;
            });
    if (points.sites().isEmpty()) {
      throw new InputException(layer.path() + ": it has no points. Give one in each row.");
    }
    points.warnings().forEach(warn);
    return IntStream.range(0, points.sites().size())
        .mapToObj(
            i -> {
              Site site = points.sites().get(i);
              int station = stations.sites().indexOf(site);
              return new Place(
                  points.names().get(i),
                  site,
                  station >= 0
                      ? station
                      : IntStream.range(0, stations.sites().size())
                          .filter(other -> isAt(stations.sites().get(other), site))
                          .findFirst()
                          .orElse(-1));
            })
        .toList();
  }

  /** Whether two sites differ by no more than the rounding of their coordinates. */
  private static boolean isAt(Site a, Site b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y()) <= 1e-8 * (Math.abs(a.x()) + Math.abs(a.y()));
  }
}
