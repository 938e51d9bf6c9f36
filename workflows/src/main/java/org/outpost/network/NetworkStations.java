package org.outpost.network;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.config.Binder;
import org.outpost.config.FilePaths;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.document.Change;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.text.Names;
import org.outpost.result.Json;

/**
 * The stations whose real readings are at hand, as the model places them.
 *
 * @param source the keys of the file that they come from, unless they are the model's own targets
 */
public record NetworkStations(
    StationTable table, List<String> names, List<Site> sites, Optional<LayerKeys> source) {
  private NetworkStations(StationTable table, Optional<LayerKeys> source) {
    this(table, table.ids(), table.sites(), source);
  }

  /**
   * The given file's, or else the first list of named places that the readings speak of.
   *
   * @param more the stations of later lists join it, where they have readings
   * @param last a file to try after the experiment's own
   */
  static NetworkStations of(
      Experiment experiment,
      Optional<LayerKeys> given,
      Recording recording,
      UnaryOperator<Site> locate,
      boolean more,
      Optional<LayerKeys> last) {
    if (given.isPresent()) {
      return read(given.get(), experiment, recording, locate);
    }
    NetworkStations own =
        new NetworkStations(StationTable.of(experiment.model().targets()), Optional.empty());
    NetworkStations found = own.hasReadingsIn(recording) ? own : null;
    if (found != null && (!more || experiment.model().outlook().isPresent())) {
      return found;
    }
    List<LayerKeys> files = new ArrayList<>();
    ObjectNode keys = experiment.configuration().checked();
    for (String pointer : List.of("/candidates", "/model/targets", "/fixed")) {
      if (keys.at(pointer) instanceof ObjectNode form
          && !FilePaths.in(form.path("file")).isEmpty()) {
        form.retain("file", "layer", "crs", "missing", "columns", "where");
        files.add(new Binder(experiment.configuration().plugins()).bind(form, LayerKeys.class));
      }
    }
    last.ifPresent(files::add);
    files.add(new LayerKeys(recording.file(), null, null, null, null, null));
    for (LayerKeys file : files) {
      if (found != null
          && (!more
              || found.table.match(recording.names(), false).size() == recording.names().size())) {
        break;
      }
      try {
        NetworkStations stations = read(file, experiment, recording, locate);
        if (stations.hasReadingsIn(recording)) {
          found = found == null ? stations : found.and(stations, recording);
        }
      } catch (InputException e) {
        // That file is no list of stations, and nobody said that it was.
      }
    }
    if (found != null) {
      return found;
    }
    throw new InputException(
        "%s: its readings match no station, and nothing says where these stand: %s. Use the ids of the experiment's stations, or add --stations FILE with id, x and y."
            .formatted(recording.file(), Names.list(recording.names())));
  }

  /** What makes these stations the only candidates, where they come from a file. */
  Optional<Change> asCandidates() {
    return source.map(
        keys -> {
          ObjectNode form = Json.object().put("file", keys.file().toAbsolutePath().toString());
          keys.form().forEach((key, value) -> form.set(key, Json.of(value)));
          return Change.naming(keys.file(), "backtest", "candidates", form.toString());
        });
  }

  public boolean includes(List<Site> some) {
    return new HashSet<>(sites).containsAll(some);
  }

  public String name(Site site) {
    return names.get(sites.indexOf(site));
  }

  /** For each station, whether a design keeps it. */
  public boolean[] kept(Design design) {
    boolean[] kept = new boolean[sites.size()];
    design.sites().forEach(site -> kept[sites.indexOf(site)] = true);
    return kept;
  }

  private NetworkStations and(NetworkStations other, Recording recording) {
    Map<String, StationTable.Station> added = other.table.match(recording.names(), false);
    added.keySet().removeAll(table.match(recording.names(), false).keySet());
    return new NetworkStations(
        new StationTable(
            Stream.concat(
                    table.stations().stream(),
                    other.table.stations().stream().filter(added::containsValue))
                .toList(),
            table.notes()),
        Optional.empty());
  }

  private boolean hasReadingsIn(Recording recording) {
    return !table.match(recording.names(), false).isEmpty();
  }

  private static NetworkStations read(
      LayerKeys file, Experiment experiment, Recording recording, UnaryOperator<Site> locate) {
    Layer layer = new LayerInputs().read("stations", file, experiment.crs());
    SitePlacer placer = new SitePlacer(experiment.crs(), locate);
    return new NetworkStations(
        StationTable.of(layer, recording.names(), true).placed(placer), Optional.of(file));
  }
}
