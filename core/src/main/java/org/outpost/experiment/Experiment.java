package org.outpost.experiment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.Utility;
import org.outpost.api.model.Outlook;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.config.Configuration;
import org.outpost.constraint.Constraints;
import org.outpost.document.Node;
import org.outpost.engine.Pipeline;
import org.outpost.engine.ScoredTargets;
import org.outpost.geodata.crs.Crs;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** An experiment whose steps are made, and have accepted each other. */
public final class Experiment {
  /** With fewer errors in a draw, 1 / RMSE has no finite variance. */
  private static final int FEWEST_ERRORS = 3;

  private final Configuration<ExperimentKeys> configuration;
  private final Pipeline pipeline;
  private final Utility utility;
  private final Optimiser optimiser;
  private final Sizes sizes;
  private final Crs crs;
  private final Constraints constraints;
  private final FaultShares faultShares;
  private @Nullable DesignSpace freeSpace;

  @Inject
  Experiment(
      Configuration<ExperimentKeys> configuration,
      Pipeline pipeline,
      Utility utility,
      Optimiser optimiser,
      Sizes sizes,
      Crs crs,
      Constraints constraints) {
    this.configuration = configuration;
    this.pipeline = pipeline;
    this.utility = utility;
    this.optimiser = optimiser;
    this.sizes = sizes;
    this.crs = crs;
    this.constraints = constraints;
    this.faultShares = new FaultShares(pipeline);
    pipeline(configuration.keys().sensors());
    if (!configuration.checked().path(Kind.GENERATOR.key()).findValues("risk").isEmpty()) {
      List<Site> sites = constraints.examples();
      configuration.call(
          Kind.GENERATOR,
          "while it checked the sites",
          () -> {
            faultShares.check(sites);
            return sites;
          });
    }
  }

  /**
   * Checks a document, reads its inputs and makes its steps.
   *
   * @throws InputException with the place and the fix, if it cannot run
   */
  public static Experiment of(Node document, Plugins plugins) {
    return ExperimentModule.wire(new Configuration<>(document, ExperimentKeys.class, plugins));
  }

  public Configuration<ExperimentKeys> configuration() {
    return configuration;
  }

  public Model model() {
    return pipeline.model();
  }

  /** The same with a model of the same sites and targets. */
  public Experiment with(Model other) {
    Pipeline steps =
        new Pipeline(
            other,
            pipeline.generator(),
            pipeline.detector(),
            pipeline.cleaner(),
            pipeline.utility(),
            pipeline.scoring(),
            pipeline.setup(),
            pipeline.scored(),
            pipeline.covariates());
    return new Experiment(configuration, steps, utility, optimiser, sizes, crs, constraints);
  }

  /** What the model's stations measure, where it names that, weighted for a design of so many. */
  public List<Outlook.Quantity> quantities(int sensors) {
    return model().outlook().map(outlook -> outlook.quantities(sensors)).orElse(List.of());
  }

  public Sizes sizes() {
    return sizes;
  }

  /** The root of every random stream. */
  public Seed seed() {
    return new Seed(configuration.keys().seed());
  }

  /** The coordinate system of the model's sites. */
  public Crs crs() {
    return crs;
  }

  /** How much each of the model's targets counts, with a mean of 1; empty if all count the same. */
  public List<Double> targetWeights() {
    return pipeline.scored().weights().values();
  }

  /** The targets with their weights, and samples of them. */
  public ScoredTargets targets() {
    return pipeline.scored();
  }

  /** The fixed sensors, the excluded polygons and the other limits on a design. */
  public Constraints constraints() {
    return constraints;
  }

  /**
   * The allowed designs, each with all its sensors.
   *
   * @throws InputException with the reason, if the constraints leave none
   */
  public DesignSpace space() {
    return constraints.wholeSpace(freeSpace());
  }

  /** The choices for the sensors that are not fixed, in a design of any size that has some. */
  public Optional<DesignSpace> freeSpace(int sensors) {
    try {
      boolean usual = sensors == configuration.keys().sensors();
      return Optional.of(usual ? freeSpace() : constraints.freeSpace(sensors))
          .filter(space -> space.sensors() > 0);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The designs that the optimiser chooses from: the sensors that are not fixed. */
  synchronized DesignSpace freeSpace() {
    if (freeSpace == null) {
      freeSpace =
          configuration.blame("", () -> constraints.freeSpace(configuration.keys().sensors()));
    }
    return freeSpace;
  }

  /** How the inputs were read. */
  public List<String> notes() {
    return Stream.of(model().notes(), constraints.notes(), pipeline.scored().weights().notes())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  /** What the user should know about the inputs. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(model().warnings());
    warnings.addAll(constraints.warnings());
    warnings.addAll(pipeline.scored().weights().warnings());
    long counted =
        model().targets().size() - targetWeights().stream().filter(weight -> weight == 0).count();
    if (counted * model().times() < FEWEST_ERRORS) {
      warnings.add(
          "with so few targets irmse, a mean of 1 / RMSE, never settles, and its standard error"
              + " means little. Add targets, or use 'utility: rmse'.");
    }
    return warnings;
  }

  /** The experiment with every default and every computed size filled in. */
  public ObjectNode complete() {
    ObjectNode complete = configuration.checked();
    ObjectNode training = complete.withObjectProperty("training");
    // A checked whole number is a long, and nodes of other widths never equal it.
    complete.putObject("training").put("length", (long) sizes.trainingLength()).setAll(training);
    if (sizes.scoredTargets() < model().targets().size()) {
      complete.put("scored_targets", sizes.scoredTargets());
    }
    return complete.put("draws", sizes.draws()).put("block_draws", sizes.blockDraws());
  }

  /** The utility, whose refusals have their place in the experiment. */
  Utility utility() {
    return new Utility() {
      @Override
      public double value(Outcome outcome) {
        try {
          return utility.value(outcome);
        } catch (InputException e) {
          throw configuration.error(Kind.UTILITY.key(), String.valueOf(e.getMessage()));
        }
      }

      @Override
      public Set<Metric> metrics() {
        return utility.metrics();
      }
    };
  }

  /** Whether the model gives its error in closed form. */
  public boolean hasClosedForm() {
    List<Site> one = model().domain().candidates().subList(0, 1);
    double[] weights = targets().atMost(Integer.MAX_VALUE, seed()).weights();
    return configuration.call(
        Kind.MODEL,
        "in its closed form",
        () -> model().expectedError(pipeline.setup(), one, weights, 1).isPresent());
  }

  double detectorCost() {
    return configuration.call(
        Kind.DETECTOR,
        "when asked for its cost",
        () -> {
          double cost = pipeline.detector().cost();
          if (!(cost > 0 && Double.isFinite(cost))) {
            throw new IllegalStateException("it gave " + cost);
          }
          return cost;
        });
  }

  FaultShares faultShares() {
    return faultShares;
  }

  Optimiser optimiser() {
    return optimiser;
  }

  /** The steps of a draw, once each step has accepted this many sensors. */
  public Pipeline pipeline(int sensors) {
    Pipeline steps = pipeline.withSensors(sensors);
    check(Kind.MODEL, steps.model(), steps.setup());
    check(Kind.GENERATOR, steps.generator(), steps.setup());
    check(Kind.DETECTOR, steps.detector(), steps.setup());
    check(Kind.CLEANER, steps.cleaner(), steps.setup());
    check(Kind.UTILITY, utility, steps.setup());
    check(Kind.OPTIMISER, optimiser, steps.setup());
    return steps;
  }

  private void check(Kind kind, Step step, Setup setup) {
    configuration.call(
        kind,
        "while it checked the experiment",
        () -> {
          step.check(setup);
          return step;
        });
  }
}
