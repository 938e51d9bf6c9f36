package org.outpost.predict;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.details.Details;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.network.NetworkInputs;
import org.outpost.plugin.Kind;
import org.outpost.result.Content;
import org.outpost.result.DesignResult;
import org.outpost.result.ExperimentFile;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;
import org.outpost.result.Provenance;
import org.outpost.result.ResultFiles;

/** The command {@code predict}. */
public final class PredictJob implements Job {
  private static final String ESTIMATES = "estimates.csv";
  private static final String PLACES = "places.csv";

  /** The numbers that are held for each place, time and quantity. */
  private static final int NUMBERS = 6;

  private final Invocation call;
  private final NetworkInputs inputs;
  private final Experiment experiment;
  private final List<Place> places;
  private final List<String> notes;
  private final List<String> warnings;

  /**
   * Reads the experiment and the readings.
   *
   * @throws InputException with the place and the fix, if they do not go together
   */
  public PredictJob(Invocation call) {
    this.call = call;
    // The readings say which sensors there are.
    boolean sized =
        !(call.document() instanceof Node.Mapping keys) || keys.get("sensors").isPresent();
    this.inputs =
        new NetworkInputs(
            call,
            sized ? call.document() : Overrides.set(call.document(), "predict", "sensors", "2"),
            false);
    this.experiment = inputs.experiment();
    this.notes = new ArrayList<>(inputs.notes());
    this.warnings = new ArrayList<>(inputs.warnings());
    inputs.sites().ifPresent(layer -> notes.add(layer.account()));
    this.places =
        inputs
            .sites()
            .map(layer -> Place.of(layer, inputs.stations(), experiment, warnings::add))
            .orElseGet(() -> Place.usual(inputs.stations(), experiment.model()));
    if (experiment.configuration().plugin(Kind.DETECTOR).id().equals("none")) {
      notes.add(
          "the experiment has no detector, so every reading is taken as it is. To check them, set"
              + " 'detector: auto'.");
    }
    long bytes =
        (long) Double.BYTES
            * NUMBERS
            * places.size()
            * inputs.recording().timeline().slots()
            * inputs.quantities().size();
    if (bytes > call.resources().memory()) {
      throw new InputException(
          "%s: %d places at its %d times need about %d MB of memory, and Java has %d MB. Give it more with JAVA_OPTS=-Xmx, or take fewer places or times."
              .formatted(
                  inputs.recording().file(),
                  places.size(),
                  inputs.recording().timeline().times(),
                  bytes >> 20,
                  call.resources().memory() >> 20));
    }
    call.listener().tell(notes, warnings);
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(experiment.configuration(), inputs.files());
  }

  @Override
  public List<String> outputs() {
    return List.of(
        ResultFiles.RESULT,
        ESTIMATES,
        PLACES,
        ResultFiles.EXPERIMENT,
        ResultFiles.DETAILS,
        ResultFiles.REPORT);
  }

  @Override
  public Output run() {
    ObjectNode provenance =
        Provenance.of(experiment.configuration(), experiment.seed().value(), inputs.files());
    Runner runner = new Runner(experiment, call.resources(), call.work());
    List<Estimates> all =
        call.during(
            "Estimating",
            () ->
                inputs.quantities().stream()
                    .map(one -> new Estimates(runner, one, places))
                    .toList());
    if (!all.get(0).hasIntervals()) {
      warnings.add("this model gives no variances, so the estimates have no intervals.");
    }
    EstimateTables tables =
        new EstimateTables(places, all, inputs.recording().timeline().spellings());
    ObjectNode json =
        Json.object()
            .put("format_version", DesignResult.FORMAT_VERSION)
            .put("command", "predict")
            .put("places", places.size())
            .setAll(tables.counts(all));
    all.stream()
        .filter(any -> inputs.hasSeveral())
        .forEach(
            one ->
                json.withArrayProperty("quantities")
                    .addObject()
                    .put("name", one.quantity())
                    .setAll(tables.counts(List.of(one))));
    json.set("data", inputs.describe());
    json.put("crs", experiment.crs().hasMetres() ? experiment.crs().name() : null);
    json.set("notes", Json.of(notes));
    json.set("warnings", Json.of(warnings));
    json.set("provenance", provenance);
    return new Output(
        json,
        folder -> {
          Map<String, Content> files =
              new LinkedHashMap<>(
                  ExperimentFile.files(
                      "", experiment.complete(), experiment.configuration(), folder));
          files.put(ESTIMATES, tables::write);
          files.put(
              PLACES,
              Content.of(
                  new NamedSites(
                          places.stream().map(Place::site).toList(),
                          places.stream().map(Place::id).toList(),
                          experiment.crs(),
                          Collections.nCopies(places.size(), Map.of()))
                      .csv()));
          files.put(ResultFiles.RESULT, Content.of(Json.format(json)));
          return files;
        },
        call.brief()
            ? Optional.empty()
            : Optional.of(warn -> Details.ground(experiment).setAll(tables.details())),
        Optional.empty());
  }
}
