package org.outpost.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Step;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.document.Documents;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.document.Place;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.SiteTable;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.result.Result;
import org.outpost.result.Results;

/**
 * An experiment to run from code. It is immutable: each change gives a new one. Its methods throw
 * {@link InputException} where the command would exit with status 2, and another unchecked
 * exception, which names the plugin, where a plugin fails.
 *
 * <pre>{@code
 * AnomalyDetector mine = training -> (readings, flags) -> ...;
 * Run run = Run.read(Path.of("experiment.yaml")).use("mine", mine);
 * ScoredDesign found = run.design();
 * Estimate gain = found.utility().minus(run.set("detector", "knn").evaluate(found.sites()).utility());
 * }</pre>
 */
public final class Run {
  private final Node document;
  private final List<Path> files;
  private final Plugins plugins;
  private final int threads;

  private Run(Node document, List<Path> files, Plugins plugins, int threads) {
    this.document = document;
    this.files = files;
    this.plugins = plugins;
    this.threads = threads;
  }

  /** The experiment in a YAML or JSON file. */
  public static Run read(Path file) {
    return of(Documents.read(file), List.of(file));
  }

  /** The experiment in this YAML. Its paths are relative to the working folder. */
  public static Run parse(String yaml) {
    return of(
        Documents.parse(yaml, new Place("the experiment", 1, List.of(Path.of("")))), List.of());
  }

  /** Replaces one key, as {@code --set} does: {@code set("optimiser.starts", "4")}. */
  public Run set(String key, String yaml) {
    return new Run(Overrides.set(document, "set()", key, yaml), files, plugins, threads);
  }

  /** Lets the experiment choose this plugin by its id. */
  public Run with(Plugin<?, ?> provider) {
    return new Run(document, files, plugins.with(provider), threads);
  }

  /** Lets the experiment choose the plugins in a jar, or in a folder of jars. */
  public Run withJars(Path jars) {
    return new Run(document, files, plugins.with(jars), threads);
  }

  /**
   * Puts a ready-made step in the place of the experiment's own of that kind.
   *
   * @param id its name in results and in errors
   * @param step an instance of exactly one of the six SPIs
   */
  public Run use(String id, Step step) {
    ReadyMade provider = new ReadyMade(id, step);
    Kind kind = provider.kind();
    Node chosen = new Node.Scalar(new Place("use()", 0, List.of()), id);
    return new Run(
        KeyPaths.replace(document, kind.key(), chosen),
        files,
        plugins.with(kind, provider),
        threads);
  }

  /** Uses so many threads, in place of one for each core. The figures do not depend on it. */
  public Run threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a run needs at least one thread, not " + count);
    }
    return new Run(document, files, plugins, count);
  }

  /** Finds a design, and scores it on fresh draws. */
  public ScoredDesign design() {
    return run(experiment -> results(experiment).design());
  }

  /** Scores sensors at these sites, each moved to the nearest place where a sensor can stand. */
  public ScoredDesign evaluate(List<Site> sites) {
    if (sites.isEmpty() || !sites.stream().allMatch(s -> Double.isFinite(s.x() + s.y()))) {
      throw new InputException("give one or more sites, each with finite coordinates");
    }
    return run(
        experiment ->
            results(experiment)
                .evaluate(
                    new Design(sites.stream().map(experiment.model().domain()::locate).toList())));
  }

  /** Scores the design in a table of sites, or in a layer of points. */
  public ScoredDesign evaluate(Path sites) {
    return run(
        experiment -> results(experiment).evaluate(List.of(SiteTable.read(sites, experiment))));
  }

  private static Run of(Node document, List<Path> files) {
    return new Run(
        document, files, Plugins.installed(), Runtime.getRuntime().availableProcessors());
  }

  private ScoredDesign run(Function<Experiment, Result> work) {
    Plugins own = plugins.scoped();
    try {
      return new ScoredDesign(work.apply(Experiment.of(document, own)));
    } finally {
      own.holdings().release();
    }
  }

  private Results results(Experiment experiment) {
    return new Results(experiment, files, Resources.of(threads), new Work());
  }
}
