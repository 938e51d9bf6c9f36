package org.outpost.experiment;

import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Doc;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.config.Choice;
import org.outpost.config.Configuration;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Place;
import org.outpost.engine.BlockView;
import org.outpost.engine.BlockViewer;
import org.outpost.engine.Engine;
import org.outpost.engine.Pipeline;
import org.outpost.engine.Resources;
import org.outpost.engine.Rivals;
import org.outpost.engine.Scores;
import org.outpost.engine.Survey;
import org.outpost.engine.Work;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.plugin.StepFailure;

/** Searches and evaluates for one experiment, and counts the work. */
public final class Runner {
  private static final String EVALUATION = "during the evaluation";

  /**
   * An error variance below this share of the prior's is what keeps a factorisation from failing.
   */
  private static final double EXACT = 1e-8;

  private final Experiment experiment;
  private final Resources resources;
  private final Work work;

  /** The one key that chooses an optimiser other than the experiment's. */
  public record OptimiserKey(@Doc("How designs are searched") Choice<Optimiser> optimiser) {}

  public Runner(Experiment experiment, Resources resources, Work work) {
    this.experiment = experiment;
    this.resources = resources;
    this.work = work;
  }

  /** One for another experiment, whose work counts with this one's. */
  public Runner with(Experiment other) {
    return new Runner(other, resources, work);
  }

  /**
   * The memory that each thread needs.
   *
   * @throws InputException if the run cannot fit
   */
  public long blockBytes() {
    try (Engine engine = engine(experiment.configuration().keys().sensors())) {
      return engine.blockBytes();
    }
  }

  /** The scorings that the optimiser plans, if it says. It is stopped at its first block. */
  public OptionalLong plannedScorings() {
    Work dryRun = new Work();
    dryRun.stop();
    try {
      new Runner(experiment, resources, dryRun).search();
    } catch (CancellationException e) {
      // The plan is all that was wanted.
    }
    return dryRun.planned() > 0 ? OptionalLong.of(dryRun.planned()) : OptionalLong.empty();
  }

  /** Runs the optimiser. If the work is stopped, it gives the best design so far. */
  public SearchResult search() {
    return search(Goal.of(experiment));
  }

  SearchResult search(Goal goal) {
    try (Engine engine = engine(experiment.configuration().keys().sensors())) {
      EngineSearch search = new EngineSearch(experiment, goal, engine, work);
      return call(Kind.OPTIMISER, "during the search", search::run);
    }
  }

  /**
   * The whole design of an optimiser that needs no simulation, if it is installed and the
   * constraints leave a choice.
   *
   * @param settings its keys in YAML, each after a comma
   */
  public Optional<Design> blindly(String id, String settings, int sensors) {
    Plugins plugins = experiment.configuration().plugins();
    DesignSpace space = experiment.freeSpace(sensors).orElse(null);
    if (space == null || plugins.find(Kind.OPTIMISER, id).isEmpty()) {
      return Optional.empty();
    }
    Optimiser optimiser = optimiser(id, settings);
    try (Engine engine = engine(sensors)) {
      Search search = new BlindSearch(experiment, space, engine, work);
      Design free = call(Kind.MODEL, "while '" + id + "' ran", () -> optimiser.optimise(search));
      return Optional.of(experiment.constraints().whole(free));
    }
  }

  /** Another optimiser than the experiment's, with its settings as {@link #blindly} takes them. */
  Optimiser optimiser(String id, String settings) {
    Node keys =
        Documents.parse(
            "optimiser: {type: " + id + settings + "}", new Place("the comparison", 0, List.of()));
    return new Configuration<>(keys, OptimiserKey.class, experiment.configuration().plugins())
        .create(Optimiser.class);
  }

  /** The utility and some metrics of designs of the experiment's size, on the same draws. */
  List<Evaluation> compare(List<Design> designs, Seed seed, int draws, List<Metric> shown) {
    Set<Metric> metrics = EnumSet.copyOf(shown);
    metrics.addAll(experiment.utility().metrics());
    try (Engine engine = engine(designs.get(0).size())) {
      return call(
          Kind.MODEL,
          "while designs were compared",
          () -> {
            List<Scores> scores = engine.compare(designs, seed, draws, metrics);
            return IntStream.range(0, designs.size())
                .mapToObj(i -> summarise(designs.get(i), scores.get(i), shown))
                .toList();
          });
    }
  }

  /** The model's error in closed form among some sites, with the space's fixed sensors in place. */
  Optional<ExpectedError> closedForm(
      DesignSpace space, int sensors, List<Site> sites, int priorPoints) {
    try (Engine engine = engine(sensors)) {
      Seed seed = experiment.seed().child("closed form");
      return call(
          Kind.MODEL,
          "in its closed form",
          () ->
              new BlindSearch(experiment, space, engine, work)
                  .expectedError(sites, priorPoints, seed));
    }
  }

  /**
   * Whether a design predicts every target exactly, but for rounding, when no reading is faulty.
   */
  public boolean isExact(Evaluation evaluation) {
    double left =
        evaluation.find(Metric.KRIGING_VARIANCE.toString()).map(Estimate::value).orElse(Double.NaN);
    Design design = evaluation.design();
    return Double.isFinite(left)
        && closedForm(
                new DesignSpace(experiment.model().domain(), 1),
                design.size(),
                design.sites().subList(0, 1),
                1)
            .filter(none -> left < EXACT * none.value())
            .isPresent();
  }

  /** Scores designs on the experiment's own sample for reporting, which no search has seen. */
  public List<Evaluation> evaluate(List<Design> designs) {
    return summarise(designs, score(designs, Rivals.none()));
  }

  /** Scores designs, of any sizes, on the same draws. */
  public List<Evaluation> evaluate(List<Design> designs, Seed seed, int draws) {
    return summarise(designs, score(designs, seed, draws, Rivals.none()));
  }

  List<Scores> score(List<Design> designs, Rivals rivals) {
    Seed seed = experiment.seed().child("evaluation");
    return score(designs, seed, experiment.sizes().draws(), rivals);
  }

  private List<Scores> score(List<Design> designs, Seed seed, int draws, Rivals rivals) {
    IntSummaryStatistics sensors = designs.stream().mapToInt(Design::size).summaryStatistics();
    experiment.pipeline(sensors.getMin());
    try (Engine engine = engine(sensors.getMax())) {
      return call(Kind.MODEL, EVALUATION, () -> engine.evaluate(designs, seed, draws, rivals));
    }
  }

  List<Evaluation> summarise(List<Design> designs, List<Scores> scores) {
    return call(
        Kind.MODEL,
        EVALUATION,
        () ->
            IntStream.range(0, designs.size())
                .mapToObj(i -> Evaluation.of(designs.get(i), scores.get(i), experiment.utility()))
                .toList());
  }

  /** Takes a closer look at designs, for a report. */
  public Survey survey(Survey.Plan plan) {
    Pipeline steps =
        experiment.pipeline(plan.designs().stream().mapToInt(Design::size).max().orElseThrow());
    return call(
        Kind.MODEL,
        "while the report was made",
        () -> Survey.of(plan, steps, experiment.utility(), resources.threads(), work));
  }

  /** One design's block, after cleaning. Any thread may ask. */
  public BlockView view(BlockViewer viewing, Design design, int block) {
    Pipeline steps = experiment.pipeline(design.size());
    return call(Kind.MODEL, viewing.where(), () -> viewing.view(steps, design, block));
  }

  /** The result of a task for each index below the count, on the run's threads. */
  public <T> List<T> inParallel(int count, IntFunction<T> task) {
    try (Engine engine = engine(experiment.configuration().keys().sensors())) {
      return engine.map(count, task);
    }
  }

  /** The utility and some metrics of a design that has been surveyed. */
  public Evaluation summarise(Design design, Scores scores, List<Metric> metrics) {
    return Evaluation.of(design, scores, experiment.utility(), metrics);
  }

  private Engine engine(int sensors) {
    Pipeline pipeline = experiment.pipeline(sensors);
    try {
      return new Engine(
          pipeline,
          experiment.sizes().blockDraws(),
          experiment.sizes().searchBlockDraws(),
          resources,
          work);
    } catch (InputException e) {
      throw new InputException(experiment.configuration().source() + ": " + e.getMessage(), e);
    }
  }

  /** Runs a plugin's code. A failure names the plugin and the seed. */
  public <T> T call(Kind kind, String when, Supplier<T> steps) {
    try {
      return experiment.configuration().call(kind, when, steps);
    } catch (StepFailure e) {
      throw e.withSeed(experiment.seed().value());
    }
  }
}
