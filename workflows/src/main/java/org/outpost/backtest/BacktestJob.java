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
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.details.Details;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Chosen;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.FrontSearch;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SearchResult;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Decimals;
import org.outpost.job.FileOptions;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Options;
import org.outpost.job.Output;
import org.outpost.plugin.Kind;
import org.outpost.result.FrontTables;
import org.outpost.result.NamedSites;
import org.outpost.result.Provenance;

/** The command {@code backtest}. */
public final class BacktestJob implements Job {
  static final String RANDOM = "random";
  private static final List<String> CLASSICAL = List.of("greedy", "coverage");
  private static final int RANDOM_DESIGNS = 30;

  private final Invocation call;
  private final List<Path> files;
  private final Experiment experiment;
  private final BacktestStations stations;
  private final StationReadings measured;
  private final Optional<SiteTable> given;
  private final Optional<FrontSearch> front;
  private final boolean withFaults;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Reads the experiment and the readings.
   *
   * @throws InputException with the place and the fix, if they do not go together
   */
  public BacktestJob(Invocation call) {
    this.call = call;
    Options options = call.options();
    List<Path> data = options.paths("data");
    Optional<Path> sitesFile = options.path("sites");
    Optional<Path> stationsFile = options.path("stations");
    boolean log = options.isOn("log");
    this.withFaults = options.isOn("with-faults");
    Double allowance = options.number("allow-error");
    FileOptions form = FileOptions.of(options, null);
    options.refuseOthers();
    if (allowance != null && sitesFile.isPresent()) {
      throw new InputException(
          "--allow-error: it chooses a design, and --sites gives one. Leave out either");
    }
    this.files =
        call.filesAnd(
            Stream.of(data.stream(), sitesFile.stream(), stationsFile.stream())
                .flatMap(Function.identity())
                .toList());

    ReadOptions reading = form.readings(sitesFile.isPresent() || stationsFile.isPresent());
    List<TableFile> tables = ReadingsReader.open(data, reading);
    Optional<Layer> sites = sitesFile.map(file -> form.sites(file, tables));
    Optional<LayerKeys> listed =
        stationsFile.map(file -> stationKeys(file, form, tables, sites.isEmpty()));
    Experiment asWritten = Experiment.of(call.document(), call.plugins());
    List<String> ids =
        listed
            .map(keys -> StationTable.namesIn(Layers.read(keys.file(), keys.options("stations"))))
            .orElseGet(() -> StationTable.of(asWritten.model().targets()).ids());
    Recording recording =
        new ReadingsReader(tables, reading, ReadPlan.SOUND.at(ids))
            .read(call.resources().memory(), () -> {});
    BacktestStations found = BacktestStations.of(asWritten, listed, recording);
    this.experiment =
        found
            .asCandidates()
            .filter(
                any ->
                    asWritten.configuration().keys().candidates() == null
                        && !found.includes(asWritten.model().domain().candidates()))
            .map(change -> Experiment.of(change.applyTo(call.document()), call.plugins()))
            .orElse(asWritten);
    this.stations =
        experiment.equals(asWritten) ? found : BacktestStations.of(experiment, listed, recording);
    this.front =
        Optional.ofNullable(allowance)
            .map(share -> new FrontSearch(experiment, call.resources(), call.work(), share));
    if (withFaults && experiment.configuration().plugin(Kind.GENERATOR).id().equals("none")) {
      throw experiment
          .configuration()
          .error(
              Kind.GENERATOR.key(),
              "--with-faults needs faults to add. Set this key, or leave the option out");
    }
    warnings.addAll(experiment.warnings());
    warnings.addAll(recording.warnings());
    this.measured =
        new StationReadings(recording, stations, experiment.model().outlook(), log, warnings::add);
    this.given = sites.map(layer -> SiteTable.of(layer, experiment));
    given.ifPresent(table -> warnings.addAll(table.warnings()));
    given.ifPresent(table -> requireStations(table.design(), table.file().toString()));
    call.listener().tell(notes(), warnings);
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(experiment.configuration(), files);
  }

  @Override
  public List<String> outputs() {
    return BacktestResult.NAMES;
  }

  @Override
  public Output run() {
    BacktestResult result = call.during("Backtesting", () -> score(call.resources(), call.work()));
    return new Output(
        result.json(),
        result::files,
        call.brief()
            ? Optional.empty()
            : Optional.of(warn -> Details.ground(experiment).setAll(result.details())),
        Optional.empty());
  }

  /**
   * How to read {@code --stations}. Beside {@code --sites}, the options that choose rows, a layer
   * or a coordinate system are that file's.
   */
  private static LayerKeys stationKeys(
      Path file, FileOptions form, List<TableFile> tables, boolean alone) {
    LayerOptions all = form.sites();
    Selection named = Selection.of(all.selection().columns(), null).allowingAbsent(column -> true);
    Layer layer =
        alone
            ? form.sites(file, tables)
            : Layers.read(file, new LayerOptions(null, null, all.missing(), named));
    Map<String, String> columns = new LinkedHashMap<>(all.selection().columns());
    columns.values().removeIf(column -> layer.findColumn(column).isEmpty());
    Map<String, List<String>> where = new LinkedHashMap<>(all.selection().where());
    where.keySet().removeIf(column -> !alone || layer.findColumn(column).isEmpty());
    Crs crs = alone ? all.crs() : null;
    return new LayerKeys(
        file,
        alone ? all.layer() : null,
        crs == null ? null : crs.text(),
        null,
        columns.isEmpty() ? null : columns,
        where.isEmpty() ? null : where);
  }

  /** How the inputs were read. */
  private List<String> notes() {
    return Stream.of(
            experiment.notes().stream(),
            measured.recording().notes().stream(),
            given.map(SiteTable::note).stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** Finds the design if none is given, and scores it. */
  private BacktestResult score(Resources resources, Work work) {
    ObjectNode provenance =
        Provenance.of(experiment.configuration(), experiment.seed().value(), files);
    Runner runner = new Runner(experiment, resources, work);
    // The scoring that follows the search counts no draws, so the bar must not end before it does.
    work.plan(experiment.sizes().draws());
    Optional<Chosen> chosen =
        given.isPresent()
            ? Optional.empty()
            : Optional.of(
                front.map(FrontSearch::run).orElseGet(() -> Chosen.of(runner, experiment)));
    Optional<SearchResult> found = chosen.map(Chosen::found);
    Design design = found.map(SearchResult::design).orElseGet(() -> given.orElseThrow().design());
    requireStations(design, experiment.configuration().source());

    Map<String, List<Design>> rivals =
        rivals(runner, design.size(), found.map(SearchResult::baselines).orElse(Map.of()));
    BacktestScorer scorer = new BacktestScorer(runner, experiment, stations, measured);
    PredictionErrors own = scorer.errors(design);
    int[] batches = own.batches();
    Optional<AddedFaults> faults =
        Optional.of(design)
            .filter(any -> withFaults)
            .map(one -> AddedFaults.of(runner, experiment, scorer, measured, one));
    Map<String, Rival> scored = new LinkedHashMap<>();
    rivals.forEach(
        (name, designs) -> {
          List<Estimate> errors =
              runner.inParallel(designs.size(), i -> scorer.errors(designs.get(i)).rmse(batches));
          scored.put(
              name,
              new Rival(
                  name.equals(RANDOM) ? Optional.empty() : Optional.of(designs.get(0)),
                  designs.size(),
                  PredictionErrors.mean(errors),
                  faults.map(added -> added.score(designs)).orElse(Map.of())));
        });
    NamedSites sites =
        NamedSites.of(design, design.sites().stream().map(stations::name).toList(), experiment);
    return new BacktestResult(
        experiment,
        sites,
        own,
        scorer.promise(design),
        scored,
        faults.map(
            added -> new BacktestResult.WithFaults(added.repeats(), added.score(List.of(design)))),
        front.flatMap(FrontSearch::front).map(one -> new FrontTables(one, experiment)),
        provenance,
        Stream.concat(notes().stream(), chosen.stream().flatMap(one -> one.notes().stream()))
            .toList(),
        List.copyOf(warnings),
        measured.doubts(design));
  }

  /**
   * The real error of a simple way to choose.
   *
   * @param design its choice, where that is not random
   * @param designs the number of designs that the error is the mean of
   * @param withFaults its figures with faults added, if those were asked for
   */
  record Rival(
      Optional<Design> design,
      int designs,
      Estimate rmse,
      Map<String, Optional<Estimate>> withFaults) {}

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
                .filter(one -> stations.includes(one.sites()) && measured.canScore(one))
                .toList());
    rivals.values().removeIf(List::isEmpty);
    return rivals;
  }

  private void requireStations(Design design, String source) {
    for (Site site : design.sites()) {
      if (!stations.includes(List.of(site))) {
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
