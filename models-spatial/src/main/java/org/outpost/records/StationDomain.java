package org.outpost.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.recording.StationTable;

/** The stations, as the places where a sensor may stand. */
final class StationDomain implements Domain {
  /** Seven matrices of all pairs are held. */
  private static final int MOST = 3000;

  private static final int NEIGHBOURS = 8;

  private final List<Station> all;
  private final List<Site> sites;
  private final Crs crs;

  private StationDomain(List<Station> all, Crs crs) {
    this.all = List.copyOf(all);
    this.sites = List.copyOf(all);
    this.crs = crs;
  }

  /**
   * Refuses a network that is too large, before its history is read. A station may have several
   * rows.
   */
  static void requireFew(Layer layer) {
    long places = layer.features().stream().map(Feature::geometry).distinct().count();
    if (places > MOST) {
      throw new InputException(
          "%s: it has %d stations, and the limit is %d. Take one part of the network at a time."
              .formatted(layer.path(), places, MOST));
    }
  }

  static StationDomain of(StationTable table, Crs crs) {
    List<Station> all = new ArrayList<>();
    for (StationTable.Station one : table.stations()) {
      Site site = one.site();
      all.add(
          new Station(
              all.size(),
              one.id(),
              site.x(),
              site.y(),
              crs.position(site.x(), site.y()),
              site.attributes()));
    }
    return new StationDomain(all, crs);
  }

  /** The same with some more places at the end. */
  StationDomain with(List<Site> places) {
    List<Station> more = new ArrayList<>(all);
    places.forEach(
        site ->
            more.add(
                new Station(
                    more.size(),
                    site.id().orElse(""),
                    site.x(),
                    site.y(),
                    crs.position(site.x(), site.y()),
                    Map.of())));
    return new StationDomain(more, crs);
  }

  List<Station> all() {
    return all;
  }

  /** The weights, by inverse squared distance, of the others that are nearest to a station. */
  static Map<Integer, Double> weights(Station station, List<Station> others) {
    double[] distances = others.stream().mapToDouble(station::distance).toArray();
    List<Integer> near =
        IntStream.range(0, others.size())
            .filter(i -> !others.get(i).equals(station))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> distances[i]))
            .limit(NEIGHBOURS)
            .toList();
    double farthest = distances[near.get(near.size() - 1)];
    Map<Integer, Double> weights = new LinkedHashMap<>();
    for (int i : near) {
      double share = farthest > 0 ? distances[i] / farthest : 0;
      weights.put(i, 1 / (share * share + 0.01));
    }
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    weights.replaceAll((i, weight) -> weight / sum);
    return weights;
  }

  /** The mean of some values with those weights. */
  static double average(Map<Integer, Double> weights, IntToDoubleFunction value) {
    return weights.entrySet().stream()
        .mapToDouble(entry -> entry.getValue() * value.applyAsDouble(entry.getKey()))
        .sum();
  }

  @Override
  public List<Site> candidates() {
    return sites;
  }

  /** The nearest station. Of several at one place, it is the one with the site's id. */
  @Override
  public Site locate(Site given) {
    Position place = crs.position(given.x(), given.y());
    return Collections.min(
        all,
        Comparator.comparingDouble((Station station) -> station.position().distance(place))
            .thenComparing(station -> !station.id().equals(given.id())));
  }

  @Override
  public double distance(Site a, Site b) {
    return ((Station) a).distance((Station) b);
  }

  @Override
  public Optional<String> crs() {
    return crs.hasMetres() ? Optional.of(crs.text()) : Optional.empty();
  }
}
