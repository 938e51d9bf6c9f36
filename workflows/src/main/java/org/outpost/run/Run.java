package org.outpost.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Step;
import org.outpost.api.space.Site;
import org.outpost.backtest.BacktestJob;
import org.outpost.design.DesignJob;
import org.outpost.design.EvaluateJob;
import org.outpost.detection.DetectJob;
import org.outpost.document.Change;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Place;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.fit.FitJob;
import org.outpost.job.Invocation;
import org.outpost.job.Job;
import org.outpost.job.Listener;
import org.outpost.job.Options;
import org.outpost.job.Output;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.predict.PredictJob;
import org.outpost.result.Content;
import org.outpost.result.Json;
import org.outpost.study.StudyJob;
import org.outpost.study.findings.StudyResult;
import org.outpost.study.grid.Study;
import org.outpost.study.run.LocalExecutor;
import org.outpost.study.run.Shard;

/**
 * An experiment or a study to run from code. Each command is a method, and gives the figures that
 * the command gives. It is immutable: each change gives a new one. Its methods throw {@link
 * InputException} where the command would exit with status 2, and another unchecked exception,
 * which names the plugin, where a plugin fails.
 *
 * <pre>{@code
 * AnomalyDetector mine = training -> (readings, flags) -> ...;
 * Run run = Run.read(Path.of("experiment.yaml")).use("mine", mine);
 * ScoredDesign found = run.design();
 * Estimate gain = found.utility().minus(run.set("detector", "knn").evaluate(found.sites()).utility());
 * }</pre>
 */
public final class Run {
  private final Node original;
  private final List<Change> changes;
  private final Node document;
  private final List<Path> files;
  private final Plugins plugins;
  private final int threads;
  private final boolean brief;

  private Run(
      Node original,
      List<Change> changes,
      List<Path> files,
      Plugins plugins,
      int threads,
      boolean brief) {
    this.original = original;
    this.changes = changes;
    Node changed = original;
    for (Change change : changes) {
      changed = change.applyTo(changed);
    }
    this.document = changed;
    this.files = files;
    this.plugins = plugins;
    this.threads = threads;
    this.brief = brief;
  }

  /** The experiment or the study in a YAML or JSON file. */
  public static Run read(Path file) {
    return of(Documents.read(file), List.of(file));
  }

  /** The experiment or the study in this YAML. Its paths are relative to the working folder. */
  public static Run parse(String yaml) {
    return of(
        Documents.parse(yaml, new Place("the experiment", 1, List.of(Path.of("")))), List.of());
  }

  /** Replaces one key, as {@code --set} does: {@code set("optimiser.starts", "4")}. */
  public Run set(String key, String yaml) {
    return with(Change.of(original, "set()", key, yaml), plugins);
  }

  /**
   * Gives a table to a key that names a file: {@code set("model.history", readings)}.
   *
   * @since 0.3
   */
  public Run set(String key, Table table) {
    return with(
        Change.naming(table.path(), "set()", key, Json.of(table.path().toString()).toString()),
        plugins);
  }

  /** Lets the experiment choose this plugin by its id. */
  public Run with(Plugin<?, ?> provider) {
    return new Run(original, changes, files, plugins.with(provider), threads, brief);
  }

  /** Lets the experiment choose the plugins in a jar, or in a folder of jars. */
  public Run withJars(Path jars) {
    return new Run(original, changes, files, plugins.with(jars), threads, brief);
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
    return with(
        new Change(kind.key(), new Node.Scalar(new Place("use()", 0, List.of()), id)),
        plugins.with(kind, provider));
  }

  /** Uses so many threads, in place of one for each core. The figures do not depend on it. */
  public Run threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("a run needs at least one thread, not " + count);
    }
    return new Run(original, changes, files, plugins, count, brief);
  }

  /**
   * Leaves out a design's baselines, reserves and checks, and what only the report shows. That
   * saves a second or more in each run, and changes no other figure.
   *
   * @since 0.3
   */
  public Run brief() {
    return new Run(original, changes, files, plugins, threads, true);
  }

  /** Finds a design, and scores it on fresh draws beside the classical ones. */
  public ScoredDesign design() {
    return design(new Option[0]);
  }

  /**
   * The same with the options of {@code outpost design}, such as {@code allow-error}.
   *
   * @since 0.3
   */
  public ScoredDesign design(Option... options) {
    return scored(DesignJob::of, Option.all(List.of(), options));
  }

  /**
   * Scores sensors at these sites, each moved to the nearest place where a sensor can stand. It is
   * always {@link #brief}.
   */
  public ScoredDesign evaluate(List<Site> sites) {
    if (sites.isEmpty() || !sites.stream().allMatch(s -> Double.isFinite(s.x() + s.y()))) {
      throw new InputException("give one or more sites, each with finite coordinates");
    }
    return brief()
        .invoke(new Options(), call -> new ScoredDesign(EvaluateJob.evaluate(call, sites), files));
  }

  /** Scores the design in a table of sites, or in a layer of points. */
  public ScoredDesign evaluate(Path sites) {
    return evaluate(Table.file(sites));
  }

  /**
   * The same, with the options of {@code outpost evaluate}. The option {@code sites} gives more
   * designs to compare with the first.
   *
   * @since 0.3
   */
  public ScoredDesign evaluate(Table sites, Option... options) {
    return scored(EvaluateJob::new, Option.all(List.of(Option.of("sites", sites)), options));
  }

  /**
   * Gives the error and a design for each number of sensors, as {@code outpost design --sensors}
   * does. The result is the design of the largest number or, with the option {@code target-rmse},
   * of the least that meets it.
   *
   * @since 0.3
   */
  public ScoredDesign curve(int least, int most, Option... options) {
    return scored(
        DesignJob::of, Option.all(List.of(Option.of("sensors", least + ".." + most)), options));
  }

  /**
   * Scores a design on later real readings, as {@code outpost backtest} does.
   *
   * @since 0.3
   */
  public Result backtest(Table data, Option... options) {
    return onData(BacktestJob::new, data, options);
  }

  /**
   * Estimates every station or target from real readings, as {@code outpost predict} does.
   *
   * @since 0.3
   */
  public Result predict(Table data, Option... options) {
    return onData(PredictJob::new, data, options);
  }

  /**
   * Flags and cleans real readings, as {@code outpost detect} does. It needs no key, so {@code
   * Run.parse("{}")} will do.
   *
   * @since 0.3
   */
  public Result detect(Table data, Option... options) {
    return onData(DetectJob::new, data, options);
  }

  /**
   * Estimates the model from pilot data, as {@code outpost fit} does. The folder that the result
   * writes has an experiment to read.
   *
   * @since 0.3
   */
  public Result fit(Table data, Option... options) {
    return onData(FitJob::new, data, options);
  }

  /**
   * Runs a study in this process, as {@code outpost study} does, with the options {@code shard},
   * {@code dry-run} and {@code overwrite}. A run that fails is among the warnings, and the study
   * goes on.
   *
   * @param folder where each run is kept, so that the same call resumes the study
   * @since 0.3
   */
  public Result study(Path folder, Option... options) {
    Options given = Option.all(List.of(), options);
    String shard = given.text("shard");
    boolean dryRun = given.isOn("dry-run");
    boolean overwrite = given.isOn("overwrite");
    given.refuseOthers();
    List<String> warnings = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void tell(List<String> notes, List<String> doubts) {
            warnings.addAll(doubts);
          }
        };
    return invoke(
        given,
        call -> {
          Study study = Study.of(original, files, changes, call.plugins());
          StudyJob job =
              new StudyJob(
                  study,
                  folder,
                  shard == null ? Shard.ALL : Shard.parse(shard),
                  call.resources(),
                  listener);
          StudyResult result =
              dryRun
                  ? job.dryRun()
                  : job.run(
                      overwrite,
                      () -> new LocalExecutor(study, job.folder(), call.resources(), line -> {}));
          result.failures().forEach((run, cause) -> warnings.add(run.describe() + ": " + cause));
          Map<String, Content> tables = Content.of(result.files());
          return new Result(
              new Output(result.json(), any -> tables),
              study.files(),
              List.copyOf(tables.keySet()),
              warnings);
        });
  }

  private static Run of(Node document, List<Path> files) {
    return new Run(
        document,
        List.of(),
        files,
        Plugins.installed(),
        Runtime.getRuntime().availableProcessors(),
        false);
  }

  private Run with(Change change, Plugins known) {
    return new Run(
        original,
        Stream.concat(changes.stream(), Stream.of(change)).toList(),
        files,
        known,
        threads,
        brief);
  }

  private ScoredDesign scored(Function<Invocation, Job> command, Options options) {
    return invoke(options, command.andThen(job -> new ScoredDesign(job.run(), job.inputs())));
  }

  private Result onData(Function<Invocation, Job> command, Table data, Option... options) {
    return invoke(
        Option.all(List.of(Option.of("data", data)), options),
        command.andThen(job -> new Result(job.run(), job.inputs(), job.outputs(), List.of())));
  }

  private <T> T invoke(Options options, Function<Invocation, T> work) {
    Plugins own = plugins.scoped();
    try {
      return work.apply(
          new Invocation(
              document,
              files,
              options,
              own,
              Resources.of(threads),
              new Work(),
              new Listener() {},
              brief));
    } finally {
      own.openSteps().release();
    }
  }
}
