package org.outpost.backtest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.model.Outlook;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.details.Details;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Chosen;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.FrontSearch;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Output;
import org.outpost.network.NetworkInputs;
import org.outpost.network.NetworkStations;
import org.outpost.network.StationReadings;
import org.outpost.plugin.Kind;
import org.outpost.result.FrontTables;
import org.outpost.result.Provenance;

/** The command {@code backtest}. */
public final class BacktestJob implements Job {
  static final String RANDOM = "random";
  private static final List<String> CLASSICAL = List.of("greedy", "coverage");
  private static final int RANDOM_DESIGNS = 30;

  private final Invocation call;
  private final NetworkInputs inputs;
  private final Experiment experiment;
  private final NetworkStations stations;
  private final Optional<SiteTable> given;
  private final Optional<FrontSearch> front;
  private final boolean withFaults;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * Reads the experiment and the readings.
   *
   * @throws InputException with the place and the fix, if they do not go together
   */
  public BacktestJob(Invocation call) {
    this.call = call;
    this.withFaults = call.options().isOn("with-faults");
    Double allowance = call.options().number("allow-error");
    this.inputs = new NetworkInputs(call, call.document(), true);
    if (allowance != null && inputs.sites().isPresent()) {
      throw new InputException(
          "--allow-error: it chooses a design, and --sites gives one. Leave out either");
    }
    this.experiment = inputs.experiment();
    this.stations = inputs.stations();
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
    notes.addAll(inputs.notes());
    warnings.addAll(inputs.warnings());
    this.given = inputs.sites().map(layer -> SiteTable.of(layer, experiment));
    if (given.isPresent()) {
      notes.add(given.get().note());
      warnings.addAll(given.get().warnings());
      scorable(given.get().design(), given.get().file().toString());
    }
    call.listener().tell(notes, warnings);
  }

  @Override
  public List<Path> inputs() {
    return Provenance.files(experiment.configuration(), inputs.files());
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
            : Optional.of(warn -> Details.ground(experiment).setAll(result.tables().details())),
        Optional.empty());
  }

  /** Finds the design if none is given, and scores it. */
  private BacktestResult score(Resources resources, Work work) {
    ObjectNode provenance =
        Provenance.of(experiment.configuration(), experiment.seed().value(), inputs.files());
    Runner runner = new Runner(experiment, resources, work);
    // The scoring that follows the search counts no draws, so the bar must not end before it does.
    work.plan(experiment.sizes().draws());
    Optional<Chosen> chosen =
        given.isPresent()
            ? Optional.empty()
            : Optional.of(
                front.map(FrontSearch::run).orElseGet(() -> Chosen.of(runner, experiment)));
    chosen.ifPresent(one -> notes.addAll(one.notes()));
    Design design =
        chosen.map(one -> one.found().design()).orElseGet(() -> given.orElseThrow().design());
    List<NetworkInputs.Quantity> quantities = scorable(design, experiment.configuration().source());
    Map<String, List<Design>> rivals =
        rivals(
            runner,
            design.size(),
            chosen.map(one -> one.found().baselines()).orElse(Map.of()),
            quantities);
    List<BacktestScorer> scorers =
        quantities.stream().map(one -> new BacktestScorer(runner, one)).toList();
    List<PredictionErrors> errors = scorers.stream().map(scorer -> scorer.errors(design)).toList();
    int[] batches = errors.get(0).byTime().batches();
    int repeats = withFaults ? AddedFaults.repeats(scorers.get(0), design) : 0;
    List<QuantityScores> tests = new ArrayList<>();
    Map<String, Design> ownLists = new HashMap<>();
    for (BacktestScorer scorer : scorers) {
      String name = scorer.quantity().name();
      StationReadings measured = scorer.quantity().measured();
      Map<String, List<Design>> all = new LinkedHashMap<>(rivals);
      all.put(QuantityScores.DESIGN, List.of(design));
      if (inputs.hasSeveral()) {
        scorer
            .runner()
            .blindly("greedy", "", design.size())
            .filter(measured::canScore)
            .ifPresent(
                own -> {
                  ownLists.put(name, own);
                  all.put(QuantityScores.OWN_LIST, List.of(own));
                });
      }
      double weight =
          experiment.quantities(design.size()).stream()
              .filter(one -> one.name().equals(name))
              .mapToDouble(Outlook.Quantity::weight)
              .findFirst()
              .orElse(1);
      tests.add(QuantityScores.of(scorer, weight, errors.get(tests.size()), all, batches, repeats));
      warnings.addAll(measured.doubts(design));
    }
    return new BacktestResult(
        inputs,
        design,
        tests,
        rivals,
        ownLists,
        repeats,
        front.flatMap(FrontSearch::front).map(one -> new FrontTables(one, experiment)),
        provenance,
        notes,
        warnings.stream().distinct().toList());
  }

  /** Those of the simple designs that lie on stations, and leave readings to score. */
  private Map<String, List<Design>> rivals(
      Runner runner,
      int sensors,
      Map<String, Design> known,
      List<NetworkInputs.Quantity> quantities) {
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
                .filter(
                    one ->
                        stations.includes(one.sites())
                            && quantities.stream().allMatch(each -> each.measured().canScore(one)))
                .toList());
    rivals.values().removeIf(List::isEmpty);
    return rivals;
  }

  /** The quantities on which a design can be scored; one or more. */
  private List<NetworkInputs.Quantity> scorable(Design design, String source) {
    for (Site site : design.sites()) {
      if (!stations.includes(List.of(site))) {
        throw new InputException(
            "%s: the sensor at (%s, %s) is at no station, so it has no real readings. Give --sites with stations alone, or list the stations under 'candidates'."
                .formatted(source, Decimals.format(site.x()), Decimals.format(site.y())));
      }
    }
    List<NetworkInputs.Quantity> scorable =
        inputs.quantities().stream().filter(one -> one.measured().canScore(design)).toList();
    if (scorable.isEmpty()) {
      throw new InputException(
          inputs.recording().file()
              + ": the stations that are not kept have readings at under two times, so there is"
              + " nothing to score. Add their readings.");
    }
    inputs.quantities().stream()
        .filter(one -> !scorable.contains(one))
        .forEach(
            one ->
                warnings.add(
                    "%s: no dropped station has readings of %s, which is left out."
                        .formatted(inputs.recording().file(), Names.quote(one.name()))));
    return scorable;
  }
}
