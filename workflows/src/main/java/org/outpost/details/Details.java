package org.outpost.details;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.engine.BlockView;
import org.outpost.engine.Resources;
import org.outpost.engine.Scores;
import org.outpost.engine.Survey;
import org.outpost.engine.TargetSampler;
import org.outpost.engine.Work;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SearchResult;
import org.outpost.experiment.TraceRow;
import org.outpost.plugin.StepFailure;
import org.outpost.result.DesignResult;
import org.outpost.result.Figures;
import org.outpost.result.Json;

/** Gathers what a design's report shows beyond result.json. */
public final class Details {
  /** Raised, with a migration, whenever a stored field changes its meaning or goes. */
  public static final int FORMAT_VERSION = 1;

  /** Where blocks score samples of the targets, the map shows one sample of this size. */
  private static final int MAPPED_TARGETS = 600;

  private final Experiment experiment;
  private final List<Design> designs;

  private final List<TraceRow> milestones;
  private final Runner runner;
  private final Work work;

  /** The targets on the map. */
  private final TargetSampler.Picked targets;

  /**
   * Prepares the details of one result.
   *
   * @param work if it is stopped, nothing more is simulated
   */
  public Details(DesignResult result, Resources resources, Work work) {
    this.experiment = result.experiment();
    this.designs = result.entries().stream().map(entry -> entry.evaluation().design()).toList();

    this.runner = new Runner(experiment, resources, work);
    this.work = work;
    this.milestones = Milestones.of(result.found().map(SearchResult::trace).orElse(List.of()));
    int all = experiment.model().targets().size();
    boolean sampled = experiment.sizes().scoredTargets() < all;
    this.targets = experiment.targets().atMost(sampled ? MAPPED_TARGETS : all, seed());
  }

  /**
   * The content of details.json. A part that fails is left out, with a note that says why.
   *
   * @param warn is told of each failure
   */
  public ObjectNode gather(Consumer<String> warn) {
    ObjectNode json = wording(experiment);
    json.put("name", name());
    json.put("scoring", experiment.configuration().checked().path("scoring").asText());
    ArrayNode notes = json.putArray("notes");
    Consumer<String> note = warn.andThen(notes::add);
    attempt(
            "the outline and the targets",
            () -> new BaseMap(experiment).json(targets.indices()),
            note)
        .ifPresent(map -> json.set("map", map));
    if (!work.isStopped()) {
      Map<String, Function<Seed, Design>> baselines =
          attempt("the space-filling and random designs", this::baselines, note).orElse(Map.of());
      attempt("the errors by target and by sensor", () -> survey(baselines), note)
          .ifPresent(json::setAll);
    }
    return json;
  }

  /** The details of a report that needs only the map's outline or streams. */
  public static ObjectNode ground(Experiment experiment) {
    return wording(experiment).set("map", new BaseMap(experiment).json(new int[0]));
  }

  /** The experiment's own words for its subject. */
  private static ObjectNode wording(Experiment experiment) {
    ExperimentKeys keys = experiment.configuration().keys();
    return Json.object()
        .put("format_version", FORMAT_VERSION)
        .put("title", keys.title())
        .put("response", keys.response())
        .put("units", keys.units())
        .put("transform", experiment.configuration().checked().at("/model/transform").textValue());
  }

  private String name() {
    return experiment.configuration().source().replaceFirst(".*[/\\\\]", "");
  }

  private Map<String, Function<Seed, Design>> baselines() {
    return Baselines.of(experiment, designs.get(0).size(), runner);
  }

  private ObjectNode survey(Map<String, Function<Seed, Design>> baselines) {
    Model model = experiment.model();
    int sensors =
        designs.stream().mapToInt(Design::size).sum() + baselines.size() * designs.get(0).size();
    ReportEffort effort =
        ReportEffort.of(experiment.sizes(), targets.indices().length, model.times(), sensors);
    List<CloseUp> closeUps =
        designs.stream().map(design -> new CloseUp(design.size(), effort.blocks())).toList();
    List<Design> passed = milestones.stream().map(TraceRow::best).distinct().toList();
    List<Function<Seed, Design>> rivals = new ArrayList<>(baselines.values());
    passed.forEach(design -> rivals.add(block -> design));
    Survey survey =
        runner.survey(
            new Survey.Plan(
                designs,
                closeUps.stream().<ObjIntConsumer<BlockView>>map(one -> one::add).toList(),
                rivals,
                targets,
                seed().child("draws"),
                effort.blocks(),
                effort.blockDraws()));
    ObjectNode json = Json.object().put("draws", effort.draws()).put("blocks", effort.blocks());
    Evaluation own = evaluation(designs.get(0), survey.designs().get(0));
    json.set("scoring", experiment.complete().get("scoring"));
    json.set("metrics", Figures.of(own.metrics()));
    ArrayNode compared = json.putArray("baselines");
    baselines.forEach(
        (name, baseline) -> {
          Evaluation other =
              evaluation(baseline.apply(seed()), survey.rivals().get(compared.size()));
          ObjectNode entry = compared.addObject().put("name", name);
          if (name.equals(Baselines.SPACE_FILLING)) {
            ArrayNode sites = entry.putArray("sites");
            other.design().sites().forEach(s -> sites.addObject().put("x", s.x()).put("y", s.y()));
          }
          entry.set("metrics", Figures.of(other.metrics()));
          entry.set("gains", Figures.of(own.minus(other)));
        });
    Function<TraceRow, Estimate> utility =
        row ->
            evaluation(
                    row.best(), survey.rivals().get(baselines.size() + passed.indexOf(row.best())))
                .utility();
    for (TraceRow row : milestones) {
      ObjectNode step =
          json.withArrayProperty("trace")
              .addObject()
              .put("start", row.start())
              .put("step", row.step());
      step.set("utility", Figures.of(utility.apply(row)));
      step.set("gain", Figures.of(utility.apply(row).minus(utility.apply(milestones.get(0)))));
    }
    json.putArray("designs").addAll(closeUps.stream().map(CloseUps::json).toList());
    return json;
  }

  private Evaluation evaluation(Design design, Scores scores) {
    return runner.summarise(design, scores, Survey.METRICS);
  }

  private Seed seed() {
    return experiment.seed().child("report");
  }

  private static <T> Optional<T> attempt(String part, Supplier<T> work, Consumer<String> note) {
    try {
      return Optional.of(work.get());
    } catch (CancellationException e) {
      return Optional.empty();
    } catch (RuntimeException | LinkageError | AssertionError | OutOfMemoryError e) {
      boolean worded = e instanceof InputException || e instanceof StepFailure;
      note.accept("the report lacks %s: %s".formatted(part, worded ? e.getMessage() : e));
      return Optional.empty();
    }
  }
}
