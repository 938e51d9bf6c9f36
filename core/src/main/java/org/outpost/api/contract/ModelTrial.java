package org.outpost.api.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** Has a model simulate a block at a random design, and predict from it. */
final class ModelTrial implements Trial {
  private static final int DRAWS = 3;

  /** A shortcut to the errors subtracts large sums, so it loses digits that prediction keeps. */
  private static final double TOLERANCE = 1e-5;

  @Override
  public TrialSetup fit(Step step, TrialSetup setup) {
    Model model = (Model) step;
    Domain domain = model.domain();
    List<Site> candidates = domain.candidates();
    Rule.SHAPES.require(
        model.times() >= 1 && !model.targets().isEmpty() && !candidates.isEmpty(),
        "it must have at least one time, one target and one candidate");
    Rule.SHAPES.require(
        new HashSet<>(candidates).size() == candidates.size(), "a candidate is listed twice");
    return new TrialSetup(
        Math.min(setup.sensors(), candidates.size()),
        model.times(),
        setup.trainingLength(),
        setup.redrawsVariance(),
        domain.hasStreams());
  }

  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    Model model = (Model) step;
    List<Site> sites = Scene.sites(model.domain(), setup.sensors(), seed);
    return read(model, model.simulate(new Block(setup, DRAWS, seed)).observe(sites), setup);
  }

  @Override
  public void inspect(Step step, Setup setup, Seed seed) {
    Model model = (Model) step;
    List<Site> sites = Scene.sites(model.domain(), setup.sensors(), seed);
    double[][] expected = answer(step, setup, seed);

    // As a search does: the last sensor moves, and the others stay.
    List<Site> moved = new ArrayList<>(sites.subList(0, sites.size() - 1));
    moved.add(
        model.domain().candidates().stream()
            .filter(site -> !sites.contains(site))
            .findFirst()
            .orElse(sites.get(sites.size() - 1)));
    Field field = model.simulate(new Block(setup, DRAWS, seed));
    read(model, field.observe(Scene.sites(model.domain(), setup.sensors(), seed.child(1))), setup);
    Observation earlier = field.observe(moved);
    read(model, earlier, setup);
    BlockReadings handedOut = earlier.readings();
    double[][] before = PlainNumbers.copy(handedOut.values());
    Observation observation = field.observe(sites);
    Rule.DETERMINISM.require(
        Arrays.deepEquals(expected, read(model, observation, setup)),
        "what observe() gives depends on the designs that the field saw before");
    Rule.INPUTS.require(
        Arrays.deepEquals(before, handedOut.values()),
        "observe() changed a series that it had handed out. Give new values a new array");

    Observation other = model.simulate(new Block(setup, DRAWS, seed.child(2))).observe(sites);
    Rule.DETERMINISM.require(
        !Arrays.deepEquals(other.readings().values(), observation.readings().values()),
        "blocks with different seeds have the same readings. Draw them from Block.seed()");
    requireTrueErrors(observation);
  }

  /** Everything that the engine takes from an observation. */
  private static double[][] read(Model model, Observation seen, Setup setup) {
    int length = DRAWS * setup.times();
    int targets = model.targets().size();
    double[][] readings =
        table("its readings", seen.readings(), setup.sensors(), DRAWS, setup.times());
    double[][] training =
        table("its training readings", seen.training(), setup.sensors(), 1, setup.trainingLength());
    double[][] truth = table("its targets", seen.targets(), targets, DRAWS, setup.times());

    Predictor predictor = seen.predictor();
    double[][] given = PlainNumbers.copy(readings);
    double[][] predicted = predictor.predict(given);
    Rule.requireTable("its predictions", predicted, targets, length);
    double[][] errors = {seen.meanSquaredErrors(given)};
    Rule.requireTable("its mean squared errors", errors, 1, DRAWS);
    Rule.INPUTS.require(Arrays.deepEquals(given, readings), "predicting changed the readings");

    double[][] prior = {
      {predictor.mean(setup.sensors() - 1, setup.times() - 1), predictor.variance().orElse(0)}
    };
    Rule.requireTable("its mean and variance", prior, 1, 2);
    return PlainNumbers.join(
        readings, training, truth, predicted, errors, prior, impute(seen, given));
  }

  private static double[][] table(
      String what, BlockReadings given, int rows, int draws, int times) {
    Rule.SHAPES.require(
        given.times() == times, "%s have %d times, not %d", what, given.times(), times);
    Rule.requireTable(what, given.values(), rows, draws * times);
    return PlainNumbers.copy(given.values());
  }

  private static double[][] impute(Observation seen, double[][] values) {
    double[][] before = PlainNumbers.copy(values);
    BlockFlags flags = PlainNumbers.randomFlags(seen.readings(), new Seed(0));
    try {
      seen.predictor().impute(values, flags);
    } catch (InputException e) {
      // A model need not be able to.
      return before;
    }
    PlainNumbers.requireCleaned("impute()", before, values, flags);
    return values;
  }

  private static void requireTrueErrors(Observation seen) {
    double[][] values = seen.readings().values();
    double[] plain =
        new Plain(seen.readings(), seen.training(), seen.targets(), seen.predictor())
            .meanSquaredErrors(values);
    double[] own = seen.meanSquaredErrors(values);
    for (int draw = 0; draw < DRAWS; draw++) {
      Rule.SHAPES.require(own[draw] > 0, "it predicts without error, so irmse is infinite");
      Rule.DETERMINISM.require(
          Math.abs(own[draw] - plain[draw]) <= TOLERANCE * plain[draw],
          "meanSquaredErrors() gives %s, where predict() has an error of %s",
          own[draw],
          plain[draw]);
    }
  }

  /** An observation without its shortcut. */
  private record Plain(
      BlockReadings readings, BlockReadings training, BlockReadings targets, Predictor predictor)
      implements Observation {}
}
