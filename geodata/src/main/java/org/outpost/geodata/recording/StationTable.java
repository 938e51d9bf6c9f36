package org.outpost.geodata.recording;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;

/**
 * The stations of a network, and which of them each name in the readings stands for.
 *
 * @param notes how it was read
 */
public record StationTable(List<Station> stations, List<String> notes) {
  private static final List<String> ID_COLUMNS =
      List.of("id", "station", "station_id", "site", "site_id", "sensor");

  /**
   * One of them.
   *
   * @param site where it stands, with its other columns
   * @param place its row in the file, for messages
   */
  public record Station(String id, Site site, String place) {}

  /** Those of a model's sites that have names. */
  public static StationTable of(List<Site> sites) {
    return new StationTable(
        sites.stream()
            .flatMap(site -> site.id().map(id -> new Station(id, site, id)).stream())
            .toList(),
        List.of());
  }

  /**
   * The points of a layer. Their ids come from the column that has most of the names that the
   * readings use.
   *
   * @param complete whether a row without an id is refused, and not left out
   * @throws InputException if there are no ids, or one names two places
   */
  public static StationTable of(Layer layer, Collection<String> names, boolean complete) {
    Optional<String> column =
        idColumns(layer).stream()
            .max(
                Comparator.comparingInt(
                        (Optional<String> one) ->
                            Namesakes.pair(names, ids(layer, one), false).size())
                    .thenComparingInt(one -> Namesakes.pair(names, ids(layer, one), true).size()))
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: add a column 'id' with the names that the readings use. The columns are: %s."
                            .formatted(layer.path(), Names.list(layer.columns()))));
    Function<Feature, Optional<String>> ids = layer.ids(column);
    Map<String, Station> byId = new LinkedHashMap<>();
    for (Feature feature : layer.features()) {
      Optional<String> id = ids.apply(feature);
      if (id.isPresent()) {
        add(new Station(id.get(), feature.site(id), feature.place()), byId);
      } else if (complete) {
        throw new InputException(feature.place() + ": the id is missing. Fill it in.");
      }
    }
    return new StationTable(List.copyOf(byId.values()), List.of(layer.notingIds(column).account()));
  }

  /** Whether a layer has a column of ids, or its features' own ids are among some names. */
  public static boolean canName(Layer layer, Collection<String> names) {
    return idColumns(layer).stream()
        .anyMatch(
            column ->
                column.isPresent() || !Namesakes.pair(names, ids(layer, column), true).isEmpty());
  }

  /** Every name by which readings may speak of a layer's points. */
  public static List<String> namesIn(Layer layer) {
    return idColumns(layer).stream().flatMap(column -> ids(layer, column).stream()).toList();
  }

  public List<String> ids() {
    return stations.stream().map(Station::id).toList();
  }

  public List<Site> sites() {
    return stations.stream().map(Station::site).toList();
  }

  /** The same stations, as a model places them. */
  public StationTable placed(SitePlacer placer) {
    return new StationTable(
        stations.stream()
            .map(one -> new Station(one.id(), placer.place(one.place(), one.site()), one.place()))
            .toList(),
        notes);
  }

  /**
   * The station of each name that has one. A name is a station's id, but for its case, its spaces
   * and its leading zeros. Where that pairs no name, or every name must have a station, either may
   * add a word to the other, as with "3" and "sensor_3".
   */
  public Map<String, Station> match(Collection<String> names, boolean everyName) {
    Map<String, Station> byId = new HashMap<>();
    stations.forEach(station -> byId.putIfAbsent(station.id(), station));
    Map<String, String> pairs = Namesakes.pair(names, ids(), everyName);
    Map<String, Station> found = new HashMap<>();
    (pairs.isEmpty() ? Namesakes.pair(names, ids(), true) : pairs)
        .forEach((name, id) -> found.put(name, Objects.requireNonNull(byId.get(id))));
    return found;
  }

  /**
   * The readings of each station that has some, by its id.
   *
   * @param warn is told of the sensors that are at no station
   * @throws InputException if the stations measure several quantities
   */
  public Map<String, Track> tracksIn(Recording recording, Consumer<String> warn) {
    Set<String> names = recording.tracks().keySet();
    List<String> quantities = quantitiesIn(recording);
    if (quantities.size() > 1) {
      throw new InputException(
          "%s: it has readings of %s. Choose one as the column `value` under `columns`, or keep its rows with `where`."
              .formatted(recording.file(), Names.list(quantities)));
    }
    Map<String, Station> found = match(names, false);
    if (found.size() < names.size()) {
      warn.accept(
          "%s: no station has these names, so their readings are left out: %s."
              .formatted(
                  recording.file(),
                  Names.list(names.stream().filter(name -> !found.containsKey(name)).toList())));
    }
    Map<String, Track> tracks = new HashMap<>();
    found.forEach((name, station) -> tracks.put(station.id(), recording.track(name)));
    return tracks;
  }

  private static void add(Station station, Map<String, Station> byId) {
    Station earlier = byId.putIfAbsent(station.id(), station);
    if (earlier != null
        && (earlier.site().x() != station.site().x() || earlier.site().y() != station.site().y())) {
      throw new InputException(
          "%s: %s names another place at %s. Rename or remove one."
              .formatted(station.place(), Names.quote(station.id()), earlier.place()));
    }
  }

  /**
   * The columns that may name the stations, the likeliest first. A number comes before a name, as
   * readings have it. An empty entry stands for the ids that a GeoPackage or a GeoJSON file gives
   * its features.
   */
  private static List<Optional<String>> idColumns(Layer layer) {
    List<String> columns = layer.columns();
    Stream<Optional<String>> named =
        Stream.of(
                ID_COLUMNS.stream().flatMap(name -> Names.find(columns, name).stream()),
                layer.idColumn().filter(Ids::isCertain).stream(),
                layer.idColumn("name", "pid").stream(),
                layer.findColumn("pid").stream(),
                Ids.among(columns).stream())
            .flatMap(Function.identity())
            .distinct()
            .map(Optional::of);
    List<Optional<String>> all = named.toList();
    return all.isEmpty() && !ids(layer, Optional.empty()).isEmpty()
        ? List.of(Optional.empty())
        : all;
  }

  private static List<String> ids(Layer layer, Optional<String> column) {
    return layer.features().stream().map(layer.ids(column)).flatMap(Optional::stream).toList();
  }

  /**
   * What a recording measures at the stations, as far as it says. A column for each station says
   * nothing.
   */
  public List<String> quantitiesIn(Recording recording) {
    List<String> all =
        recording.channels().values().stream()
            .filter(one -> !one.station().isEmpty())
            .map(Channel::quantity)
            .distinct()
            .toList();
    boolean unnamed =
        all.size() == 1
            ? Channel.isGeneric(all.get(0))
            : !Collections.disjoint(ids(), recording.tracks().keySet());
    return unnamed ? List.of() : all;
  }
}
