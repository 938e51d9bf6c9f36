package org.outpost.detection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.text.Names;

/**
 * Where the sensors of real readings stand.
 *
 * @param domain what measures their distances
 * @param sites one for each sensor, under the sensor's name
 */
record Placement(Domain domain, List<Site> sites) {
  private record Unknown(String detector, Optional<String> id, Map<String, Object> attributes)
      implements Site {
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

  private record Named(double x, double y, Optional<String> id, Map<String, Object> attributes)
      implements Site {}

  private record OnMap(Crs system, List<Site> candidates) implements Domain {
    @Override
    public double distance(Site a, Site b) {
      return system.position(a.x(), a.y()).distance(system.position(b.x(), b.y()));
    }
  }

  /** Sites that ask for {@code --sites} as soon as the detector looks at them. */
  static Placement unknown(String detector, List<String> sensors, Map<String, String> quantities) {
    List<Site> sites =
        sensors.stream()
            .<Site>map(
                name ->
                    new Unknown(
                        detector, Optional.of(name), measuring(Map.of(), quantities.get(name))))
            .toList();
    return new Placement(() -> sites, sites);
  }

  /**
   * The sensors' points from a table or a layer, placed on the river if there is one.
   *
   * @param stations the name of each sensor's station, by the sensor's name
   */
  static Placement read(
      Layer read,
      Map<String, String> stations,
      Map<String, String> quantities,
      Optional<Domain> river,
      List<String> warnings) {
    Layer layer =
        river.map(domain -> read.to(domain.crs().map(Crs::parse).orElse(Crs.NONE))).orElse(read);
    warnings.addAll(layer.warnings());
    List<String> names = stations.values().stream().distinct().toList();
    StationTable table =
        StationTable.canName(layer, names)
            ? StationTable.of(layer, names, false)
            : inOrder(layer, names, warnings);
    Map<String, StationTable.Station> found = table.match(names, true);
    Optional<SitePlacer> placer = river.map(domain -> new SitePlacer(layer.crs(), domain::locate));
    List<Site> sites = new ArrayList<>();
    stations.forEach(
        (sensor, name) -> {
          StationTable.Station station = found.get(name);
          if (station == null) {
            throw new InputException(
                "%s: no site is named after the sensor %s. Add a row for it. The sites are: %s."
                    .formatted(layer.path(), Names.quote(name), Names.list(table.ids())));
          }
          Site given =
              new Named(
                  station.site().x(),
                  station.site().y(),
                  Optional.of(sensor),
                  measuring(station.site().attributes(), quantities.get(sensor)));
          sites.add(placer.map(onRiver -> onRiver.place(station.place(), given)).orElse(given));
        });
    return new Placement(river.orElseGet(() -> new OnMap(layer.crs(), sites)), sites);
  }

  Layout layout() {
    return new Layout(domain, sites);
  }

  /** A detector finds what a sensor measures among the attributes of its site. */
  private static Map<String, Object> measuring(
      Map<String, Object> attributes, @Nullable String quantity) {
    Map<String, Object> all = new LinkedHashMap<>(attributes);
    if (quantity != null) {
      all.putIfAbsent("quantity", quantity);
    }
    return all;
  }

  /** Points without names are taken to be in the sensors' order. */
  private static StationTable inOrder(Layer layer, List<String> names, List<String> warnings) {
    if (layer.features().size() != names.size()) {
      throw new InputException(
          "%s: it has %d sites for %d sensors. Add a column 'id' with the sensors' names: %s."
              .formatted(layer.path(), layer.features().size(), names.size(), Names.list(names)));
    }
    warnings.add(
        layer.path()
            + ": it has no column 'id', so its rows are taken to be in the sensors' order.");
    List<StationTable.Station> stations = new ArrayList<>();
    for (Feature feature : layer.features()) {
      stations.add(
          new StationTable.Station(
              names.get(stations.size()), feature.site(Optional.empty()), feature.place()));
    }
    return new StationTable(stations, List.of());
  }
}
