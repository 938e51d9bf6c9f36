package org.outpost.detection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.recording.Channel;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;

/**
 * Where the sensors of real readings stand.
 *
 * @param domain what measures their distances
 * @param sites one for each sensor
 */
record Placement(Domain domain, List<Site> sites) {
  private record Unknown(String detector, Optional<String> id) implements Site {
    @Override
    public double x() {
      throw new InputException(
          detector
              + " needs to know where the sensors stand. Add --sites FILE: a table with id, x and y"
              + " (or lon and lat), whose ids are the sensors' names.");
    }

    @Override
    public double y() {
      return x();
    }
  }

  private record OnMap(Crs system, List<Site> candidates) implements Domain {
    @Override
    public double distance(Site a, Site b) {
      return system.position(a.x(), a.y()).distance(system.position(b.x(), b.y()));
    }
  }

  /** Sites that ask for {@code --sites} as soon as the detector looks at them. */
  static Placement unknown(String detector, List<String> sensors) {
    List<Site> sites =
        sensors.stream().<Site>map(name -> new Unknown(detector, Optional.of(name))).toList();
    return new Placement(() -> sites, sites);
  }

  /** The sensors' points from a table or a layer, placed on the river if there is one. */
  static Placement read(
      Layer read,
      List<Channel> channels,
      List<String> sensors,
      Optional<Domain> river,
      List<String> warnings) {
    Layer layer =
        river.map(domain -> read.to(domain.crs().map(Crs::parse).orElse(Crs.NONE))).orElse(read);
    warnings.addAll(layer.warnings());
    Optional<SitePlacer> placer = river.map(domain -> new SitePlacer(layer.crs(), domain::locate));
    List<Site> sites = new ArrayList<>();
    // The sensors of one logger or station stand together.
    boolean shared =
        channels.stream().noneMatch(one -> one.site().isEmpty())
            && channels.stream().map(Channel::site).distinct().count() < sensors.size();
    List<String> names = shared ? channels.stream().map(Channel::site).toList() : sensors;
    List<String> distinct = names.stream().distinct().toList();
    List<Feature> features = match(layer, distinct, warnings);
    for (String name : names) {
      Feature feature = features.get(distinct.indexOf(name));
      Site given = feature.site(Optional.of(sensors.get(sites.size())));
      sites.add(placer.map(onRiver -> onRiver.place(feature, given)).orElse(given));
    }
    return new Placement(river.orElseGet(() -> new OnMap(layer.crs(), sites)), sites);
  }

  /** By name or, where the sites have none, by position. */
  private static List<Feature> match(Layer layer, List<String> sensors, List<String> warnings) {
    List<String> likely =
        Stream.concat(
                Stream.of("sensor", "id", "name", "site", "station", "pid")
                    .flatMap(name -> layer.findColumn(name).stream()),
                Ids.among(layer.columns()).stream())
            .toList();
    Optional<String> column =
        likely.stream()
            .filter(
                name ->
                    Namesakes.find(
                            layer.features().stream()
                                .flatMap(one -> one.findText(Optional.of(name)).stream())
                                .toList(),
                            sensors.get(0))
                        .isPresent())
            .findFirst()
            .or(() -> likely.stream().findFirst());
    Function<Feature, Optional<String>> ids = layer.ids(column);
    if (column.isEmpty()
        && Namesakes.find(
                layer.features().stream().flatMap(one -> ids.apply(one).stream()).toList(),
                sensors.get(0))
            .isEmpty()) {
      if (layer.features().size() != sensors.size()) {
        throw new InputException(
            "%s: it has %d sites for %d sensors. Add a column 'id' with the sensors' names: %s."
                .formatted(
                    layer.path(), layer.features().size(), sensors.size(), Names.list(sensors)));
      }
      warnings.add(
          layer.path()
              + ": it has no column 'id', so its rows are taken to be in the sensors' order.");
      return layer.features();
    }
    Map<String, Feature> byName = new LinkedHashMap<>();
    for (Feature feature : layer.features()) {
      Optional<String> id = ids.apply(feature);
      if (id.isPresent() && byName.put(id.get(), feature) != null) {
        throw new InputException(
            "%s: an earlier site is also named %s. Rename or remove one."
                .formatted(feature.place(), Names.quote(id.get())));
      }
    }
    Set<String> taken = new HashSet<>();
    List<Feature> matched = new ArrayList<>();
    for (String sensor : sensors) {
      matched.add(
          Namesakes.find(byName.keySet(), sensor)
              .filter(taken::add)
              .map(byName::get)
              .orElseThrow(
                  () ->
                      new InputException(
                          "%s: no site is named after the sensor %s. Add a row for it. The column %s has: %s."
                              .formatted(
                                  layer.path(),
                                  Names.quote(sensor),
                                  Names.quote(column.orElse("id")),
                                  Names.list(byName.keySet())))));
    }
    return matched;
  }
}
