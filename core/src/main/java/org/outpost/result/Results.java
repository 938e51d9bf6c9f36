package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.space.Design;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Found;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;

/** Runs an experiment to its result. */
public final class Results {
  private final Experiment experiment;
  private final List<Path> files;
  private final Resources resources;
  private final Work work;

  /**
   * Prepares one run.
   *
   * @param files the files that the experiment was read from
   */
  public Results(Experiment experiment, List<Path> files, Resources resources, Work work) {
    this.experiment = experiment;
    this.files = files;
    this.resources = resources;
    this.work = work;
  }

  /** Finds a design, and scores it on fresh draws. */
  public Result design() {
    ObjectNode provenance = provenance(List.of());
    long started = System.nanoTime();
    Runner runner = new Runner(experiment, resources, work);
    work.plan(experiment.sizes().draws());
    Found found = runner.search();
    Result.Entry entry = entry(found.design(), runner);
    return new Result(
        experiment,
        List.of(entry),
        Optional.of(found),
        cost(started),
        provenance,
        experiment.warnings());
  }

  /** Scores one design of the model's own sites. */
  public Result evaluate(Design design) {
    ObjectNode provenance = provenance(List.of());
    long started = System.nanoTime();
    Result.Entry entry = entry(design, new Runner(experiment, resources, work));
    return new Result(
        experiment,
        List.of(entry),
        Optional.empty(),
        cost(started),
        provenance,
        experiment.warnings());
  }

  /** Scores the user's designs on the same draws. */
  public Result evaluate(List<SiteTable> tables) {
    ObjectNode provenance = provenance(tables);
    long started = System.nanoTime();
    work.plan((long) tables.size() * experiment.sizes().draws());
    List<Evaluation> evaluations =
        new Runner(experiment, resources, work)
            .evaluate(tables.stream().map(SiteTable::design).toList());
    List<Result.Entry> entries = new ArrayList<>();
    List<String> warnings = new ArrayList<>(experiment.warnings());
    for (SiteTable table : tables) {
      NamedSites sites = NamedSites.of(table.design(), table.names(), experiment);
      entries.add(
          new Result.Entry(table.file().toString(), sites, evaluations.get(entries.size())));
      warnings.addAll(table.warnings());
    }
    return new Result(experiment, entries, Optional.empty(), cost(started), provenance, warnings);
  }

  private Result.Entry entry(Design design, Runner runner) {
    return new Result.Entry(
        "design", NamedSites.of(design, experiment), runner.evaluate(List.of(design)).get(0));
  }

  /** Taken before the run, while the files are still those that were read. */
  private ObjectNode provenance(List<SiteTable> tables) {
    List<Path> inputs =
        Stream.concat(files.stream(), tables.stream().map(SiteTable::file)).toList();
    return Provenance.of(experiment.configuration(), experiment.seed().value(), inputs);
  }

  private Result.Cost cost(long started) {
    double seconds = Math.rint((double) (System.nanoTime() - started) / 1e6) / 1e3;
    return new Result.Cost(work.done(), seconds, resources.threads());
  }
}
