package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.space.Design;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Baseline;
import org.outpost.experiment.BaselineComparison;
import org.outpost.experiment.Chosen;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Reserves;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SearchResult;
import org.outpost.experiment.SensorCheck;
import org.outpost.experiment.SiteTable;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;

/** Runs an experiment to its result. */
public final class DesignRun {
  private final Experiment experiment;
  private final List<Path> files;
  private final Resources resources;
  private final Work work;
  private boolean compared;

  private record Named(
      String name, Design design, NamedSites sites, List<String> notes, List<String> warnings) {}

  /**
   * Prepares one run.
   *
   * @param files the files that the experiment was read from
   */
  public DesignRun(Experiment experiment, List<Path> files, Resources resources, Work work) {
    this.experiment = experiment;
    this.files = files;
    this.resources = resources;
    this.work = work;
  }

  /**
   * The same run, which also sets its design beside the greedy and coverage ones, and finds
   * reserves.
   */
  public DesignRun withBaselines() {
    compared = true;
    return this;
  }

  /** Finds a design, and scores it on fresh draws. */
  public DesignResult design() {
    return design(() -> Chosen.of(new Runner(experiment, resources, work), experiment));
  }

  /** The same with another search. */
  public DesignResult design(Supplier<Chosen> search) {
    ObjectNode provenance = provenance(List.of());
    long started = System.nanoTime();
    work.plan(experiment.sizes().draws());
    Chosen chosen = search.get();
    return result(
        List.of(named(chosen.found().design(), chosen.notes())),
        Optional.of(chosen),
        provenance,
        started);
  }

  /** Scores one design of the model's own sites. */
  public DesignResult evaluate(Design design) {
    return result(
        List.of(named(design, List.of())),
        Optional.empty(),
        provenance(List.of()),
        System.nanoTime());
  }

  /** Scores the user's designs on the same draws. */
  public DesignResult evaluate(List<SiteTable> tables) {
    work.plan((long) tables.size() * experiment.sizes().draws());
    List<Named> designs = new ArrayList<>();
    for (SiteTable table : tables) {
      NamedSites sites = NamedSites.of(table.design(), table.names(), experiment);
      designs.add(
          new Named(
              table.file().toString(),
              table.design(),
              sites,
              List.of(table.note()),
              table.warnings()));
    }
    return result(designs, Optional.empty(), provenance(tables), System.nanoTime());
  }

  private Named named(Design design, List<String> notes) {
    return new Named("design", design, NamedSites.of(design, experiment), notes, List.of());
  }

  private DesignResult result(
      List<Named> named, Optional<Chosen> chosen, ObjectNode provenance, long started) {
    Optional<SearchResult> found = chosen.map(Chosen::found);
    Runner runner = new Runner(experiment, resources, work);
    List<Design> designs = named.stream().map(Named::design).toList();
    Map<String, Design> known = found.map(SearchResult::baselines).orElse(Map.of());
    BaselineComparison comparison = chosen.flatMap(Chosen::comparison).orElse(null);
    if (comparison == null && compared) {
      comparison = new BaselineComparison(runner, experiment, designs, known);
    }
    List<Evaluation> evaluations =
        comparison == null ? runner.evaluate(designs) : comparison.evaluations();
    List<DesignResult.Entry> entries = new ArrayList<>();
    List<String> warnings = new ArrayList<>(experiment.warnings());
    List<String> notes = new ArrayList<>(experiment.notes());
    for (Named one : named) {
      notes.addAll(one.notes());
      entries.add(
          new DesignResult.Entry(
              one.name(),
              one.sites(),
              evaluations.get(entries.size()),
              extra(
                      one.name() + ": it is not known how well its sensors check each other",
                      own ->
                          own.call(
                              Kind.MODEL,
                              "while the sensors' checks were worked out",
                              () -> SensorCheck.of(experiment, one.design())),
                      warnings)
                  .orElse(List.of())));
      warnings.addAll(one.warnings());
      if (compared
          && !work.isStopped()
          && runner.isExact(entries.get(entries.size() - 1).evaluation())) {
        warnings.add(
            one.name()
                + ": its sensors predict every target exactly, so the error is zero, and irmse and"
                + " any utility made of it are undefined: their figures are rounding noise. Add"
                + " targets or a nugget, or use 'utility: rmse'.");
      }
    }
    warnings.addAll(comparison == null || !compared ? List.of() : comparison.warnings());
    List<Baseline> baselines = comparison == null || !compared ? List.of() : comparison.baselines();
    Reserves.Listed none = new Reserves.Listed(List.of(), true);
    Reserves.Listed reserves =
        extra(
                "the design has no reserves",
                own -> new Reserves(experiment, own, designs.get(0)).find(),
                warnings)
            .orElse(none);
    ObjectNode network =
        extra(
                "the design has no promise",
                own -> NetworkFigures.of(own, experiment, designs.get(0)),
                warnings)
            .orElse(Json.object());
    return new DesignResult(
        experiment,
        entries,
        baselines,
        reserves,
        network,
        found,
        cost(started),
        provenance,
        notes,
        warnings);
  }

  /**
   * A part that comes with the baselines. It is not counted as work, and the result stands without
   * it.
   */
  private <T> Optional<T> extra(String lack, Function<Runner, T> part, List<String> warnings) {
    try {
      return compared && !work.isStopped()
          ? Optional.of(part.apply(new Runner(experiment, resources, new Work())))
          : Optional.empty();
    } catch (InputException | StepFailure e) {
      warnings.add(lack + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Taken before the run, while the files are still those that were read. */
  private ObjectNode provenance(List<SiteTable> tables) {
    List<Path> inputs =
        Stream.concat(files.stream(), tables.stream().map(SiteTable::file)).toList();
    return Provenance.of(experiment.configuration(), experiment.seed().value(), inputs);
  }

  private DesignResult.Cost cost(long started) {
    double seconds = Work.seconds(System.nanoTime() - started);
    return new DesignResult.Cost(work.done(), seconds, resources.threads());
  }
}
