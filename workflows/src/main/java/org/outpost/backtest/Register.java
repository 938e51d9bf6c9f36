package org.outpost.backtest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.config.FilePaths;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Roll;
import org.outpost.geodata.text.Names;
import org.outpost.result.Json;

/**
 * The stations that a backtest predicts: named places of the model.
 *
 * @param source the keys of the file that they come from, unless they are the model's own targets
 */
record Register(List<String> names, List<Site> sites, Optional<ObjectNode> source) {
  /** The first list of named places that the readings speak of. */
  static Register of(Experiment experiment, Optional<Path> given, Recording recording) {
    if (given.isPresent()) {
      return read(plain(given.get()), experiment);
    }
    List<Site> named =
        experiment.model().targets().stream().filter(site -> site.id().isPresent()).toList();
    Register own =
        new Register(
            named.stream().map(site -> site.id().orElseThrow()).toList(), named, Optional.empty());
    if (own.hears(recording)) {
      return own;
    }
    JsonNode keys =
        FilePaths.spelt(
            experiment.configuration().checked(), path -> path.toAbsolutePath().toString());
    List<ObjectNode> files = new ArrayList<>();
    for (String pointer : List.of("/candidates", "/model/targets", "/fixed")) {
      if (keys.at(pointer) instanceof ObjectNode form && form.hasNonNull("file")) {
        files.add(form.retain("file", "layer", "crs", "missing", "columns", "where"));
      }
    }
    files.add(plain(recording.file()));
    for (ObjectNode file : files) {
      try {
        Register register = read(file, experiment);
        if (register.hears(recording)) {
          return register;
        }
      } catch (InputException e) {
        // That file is no list of stations, and nobody said that it was.
      }
    }
    throw new InputException(
        "%s: nothing says where its stations stand: %s. Use the ids of the experiment's stations, or add --stations FILE with id, x and y."
            .formatted(recording.file(), Names.list(recording.tracks().keySet())));
  }

  boolean holdsAll(List<Site> some) {
    return new HashSet<>(sites).containsAll(some);
  }

  String name(Site site) {
    return names.get(sites.indexOf(site));
  }

  /** For each station, whether a design keeps it. */
  boolean[] kept(Design design) {
    boolean[] kept = new boolean[sites.size()];
    design.sites().forEach(site -> kept[sites.indexOf(site)] = true);
    return kept;
  }

  private boolean hears(Recording recording) {
    return !Roll.call(names, recording, warning -> {}).isEmpty();
  }

  private static ObjectNode plain(Path file) {
    return Json.object().put("file", file.toAbsolutePath().toString());
  }

  private static Register read(ObjectNode file, Experiment experiment) {
    LayerKeys keys = new ObjectMapper().convertValue(file, LayerKeys.class);
    Map<String, Feature> features =
        Roll.of(new LayerInputs().read("stations", keys, experiment.crs()));
    SitePlacer placer = new SitePlacer(experiment.crs(), experiment.constraints()::locate);
    List<Site> sites = new ArrayList<>();
    features.forEach(
        (id, feature) -> sites.add(placer.place(feature, feature.site(Optional.of(id)))));
    return new Register(List.copyOf(features.keySet()), sites, Optional.of(file));
  }
}
