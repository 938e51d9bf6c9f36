package org.outpost.backtest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Found;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.RecordingReader;
import org.outpost.geodata.text.Decimals;
import org.outpost.plugin.Plugins;
import org.outpost.result.NamedSites;
import org.outpost.result.Provenance;

/** A backtest whose inputs have been read and checked. */
public final class Backtest {
  static final String RANDOM = "random";
  private static final List<String> CLASSICAL = List.of("greedy", "coverage");
  private static final int RANDOM_DESIGNS = 30;

  private final Inputs inputs;
  private final Experiment experiment;
  private final Register register;
  private final Measured measured;
  private final Optional<SiteTable> given;
  private final List<String> warnings = new ArrayList<>();

  /**
   * What is to be scored, and on what.
   *
   * @param experiment the experiment's file
   * @param sites the stations to keep; without them a design is found first
   * @param stations where the readings were taken, if the experiment does not say
   * @param log whether the model is of the readings' logarithms
   */
  public record Inputs(
      Path experiment,
      List<Path> data,
      ReadOptions options,
      Optional<Layer> sites,
      Optional<Path> stations,
      boolean log) {}

  /**
   * Reads the experiment and the readings.
   *
   * @throws InputException with the place and the fix, if they do not go together
   */
  public Backtest(Node document, Plugins plugins, Inputs inputs, long memory) {
    this.inputs = inputs;
    Recording recording = new RecordingReader(inputs.data(), inputs.options()).read(memory);
    Experiment asWritten = Experiment.of(document, plugins);
    Register found = Register.of(asWritten, inputs.stations(), recording);
    Optional<ObjectNode> list =
        found.source().filter(file -> asWritten.configuration().keys().candidates() == null);
    this.experiment =
        list.filter(file -> !found.holdsAll(asWritten.model().domain().candidates()))
            .map(file -> Overrides.set(document, "backtest", "candidates", file.toString()))
            .map(narrowed -> Experiment.of(narrowed, plugins))
            .orElse(asWritten);
    this.register =
        experiment.equals(asWritten)
            ? found
            : Register.of(experiment, inputs.stations(), recording);
    warnings.addAll(experiment.warnings());
    warnings.addAll(recording.warnings());
    this.measured =
        new Measured(
            recording, register, experiment.model().outlook(), inputs.log(), warnings::add);
    this.given = inputs.sites().map(layer -> SiteTable.of(layer, experiment));
    given.ifPresent(table -> warnings.addAll(table.warnings()));
    given.ifPresent(table -> requireStations(table.design(), table.file().toString()));
  }

  public Experiment experiment() {
    return experiment;
  }

  /** How the inputs were read. */
  public List<String> notes() {
    return Stream.of(
            experiment.notes().stream(),
            measured.recording().notes().stream(),
            given.map(SiteTable::note).stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** What the user should know about the inputs. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Finds the design if none is given, and scores it. */
  public BacktestResult run(Resources resources, Work work) {
    List<Path> files =
        Stream.of(
                Stream.of(inputs.experiment()),
                inputs.data().stream(),
                given.map(SiteTable::file).stream(),
                inputs.stations().stream())
            .flatMap(Function.identity())
            .toList();
    ObjectNode provenance =
        Provenance.of(experiment.configuration(), experiment.seed().value(), files);
    Runner runner = new Runner(experiment, resources, work);
    Optional<Found> found = given.isPresent() ? Optional.empty() : Optional.of(runner.search());
    Design design = found.map(Found::design).orElseGet(() -> given.orElseThrow().design());
    requireStations(design, experiment.configuration().source());

    Map<String, List<Design>> rivals =
        rivals(runner, design.size(), found.map(Found::baselines).orElse(Map.of()));
    Hindsight hindsight = new Hindsight(runner, experiment, register, measured);
    Misses own = hindsight.misses(design);
    int[] batches = own.batches();
    Map<String, Rival> scored = new LinkedHashMap<>();
    rivals.forEach(
        (name, designs) -> {
          List<Estimate> errors =
              runner.inParallel(
                  designs.size(), i -> hindsight.misses(designs.get(i)).rmse(batches));
          scored.put(
              name,
              new Rival(
                  name.equals(RANDOM) ? Optional.empty() : Optional.of(designs.get(0)),
                  designs.size(),
                  Misses.mean(errors)));
        });
    NamedSites sites =
        NamedSites.of(design, design.sites().stream().map(register::name).toList(), experiment);
    return new BacktestResult(
        experiment,
        sites,
        own,
        hindsight.promise(design),
        scored,
        provenance,
        notes(),
        warnings(),
        measured.doubts(design));
  }

  /**
   * The real error of a simple way to choose.
   *
   * @param design its choice, where that is not random
   * @param designs the number of designs that the error is the mean of
   */
  record Rival(Optional<Design> design, int designs, Estimate rmse) {}

  /** Those of the simple designs that lie on stations, and leave readings to score. */
  private Map<String, List<Design>> rivals(Runner runner, int sensors, Map<String, Design> known) {
    Map<String, List<Design>> rivals = new LinkedHashMap<>();
    for (String id : CLASSICAL) {
      if (!id.equals("greedy") || experiment.hasClosedForm()) {
        rivals.put(
            id,
            Optional.ofNullable(known.get(id)).or(() -> runner.blindly(id, "", sensors)).stream()
                .toList());
      }
    }
    RandomGenerator random = experiment.seed().child("backtest").generator();
    experiment
        .freeSpace(sensors)
        .ifPresent(
            space ->
                rivals.put(
                    RANDOM,
                    Stream.generate(
                            () -> experiment.constraints().whole(space.randomDesign(random)))
                        .limit(RANDOM_DESIGNS)
                        .toList()));
    rivals.replaceAll(
        (name, designs) ->
            designs.stream()
                .filter(one -> register.holdsAll(one.sites()) && measured.canScore(one))
                .toList());
    rivals.values().removeIf(List::isEmpty);
    return rivals;
  }

  private void requireStations(Design design, String source) {
    for (Site site : design.sites()) {
      if (!register.holdsAll(List.of(site))) {
        throw new InputException(
            "%s: the sensor at (%s, %s) is at no station, so it has no real readings. Give --sites with stations alone, or list the stations under 'candidates'."
                .formatted(source, Decimals.format(site.x()), Decimals.format(site.y())));
      }
    }
    if (!measured.canScore(design)) {
      throw new InputException(
          measured.recording().file()
              + ": the stations that are not kept have readings at under two times, so there is"
              + " nothing to score. Add their readings.");
    }
  }
}
