package org.outpost.geodata.recording;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;

/** Tells which of some named places each sensor of a recording is. */
public final class Roll {
  private Roll() {}

  /**
   * For each name that some sensor has, that sensor's readings. Names match as in {@link
   * Namesakes#same}.
   *
   * @param warn is told of the sensors that have no such name
   */
  public static Map<String, Track> call(
      Collection<String> names, Recording recording, Consumer<String> warn) {
    List<String> measures =
        recording.channels().values().stream()
            .filter(one -> !one.site().isEmpty())
            .map(Channel::measure)
            .distinct()
            .toList();
    if (measures.size() > 1 && recording.tracks().keySet().stream().noneMatch(names::contains)) {
      throw new InputException(
          "%s: it has readings of %s. Choose one as the column `value` under `columns`, or keep its rows with `where`."
              .formatted(recording.file(), Names.list(measures)));
    }
    Map<String, Track> found = new HashMap<>();
    Set<String> left = new LinkedHashSet<>(recording.tracks().keySet());
    Set<String> open = new LinkedHashSet<>(names);
    for (boolean exact : new boolean[] {true, false}) {
      for (String sensor : List.copyOf(left)) {
        (exact ? Optional.of(sensor) : Namesakes.same(open, sensor))
            .filter(open::remove)
            .ifPresent(
                name -> {
                  found.put(name, recording.track(sensor));
                  left.remove(sensor);
                });
      }
    }
    if (!left.isEmpty()) {
      warn.accept(
          "%s: no station has these names, so their readings are left out: %s."
              .formatted(recording.file(), Names.list(left)));
    }
    return found;
  }

  /**
   * The column that names a layer's stations. A number comes before a name, as readings have it.
   */
  public static Optional<String> idColumn(Layer layer) {
    return layer
        .findColumn("id", "station", "station_id", "site", "site_id", "sensor")
        .or(() -> layer.idColumn().filter(Ids::isCertain))
        .or(() -> layer.idColumn("name", "pid"));
  }

  /**
   * The features of a layer of stations by their ids, in its order.
   *
   * @throws InputException if an id is missing, or names two places
   */
  public static Map<String, Feature> of(Layer layer) {
    Optional<String> column = idColumn(layer);
    Function<Feature, Optional<String>> ids = layer.ids(column);
    if (column.isEmpty() && layer.features().stream().map(ids).allMatch(Optional::isEmpty)) {
      throw new InputException(
          "%s: add a column 'id' with the names that the readings use. The columns are: %s."
              .formatted(layer.path(), Names.list(layer.columns())));
    }
    Map<String, Feature> byId = new LinkedHashMap<>();
    for (Feature feature : layer.features()) {
      String id =
          ids.apply(feature)
              .orElseThrow(
                  () -> new InputException(feature.place() + ": the id is missing. Fill it in."));
      Feature earlier = byId.putIfAbsent(id, feature);
      if (earlier != null && !earlier.point().equals2D(feature.point())) {
        throw new InputException(
            "%s: %s names another place at %s. Rename or remove one."
                .formatted(feature.place(), Names.quote(id), earlier.place()));
      }
    }
    return byId;
  }
}
