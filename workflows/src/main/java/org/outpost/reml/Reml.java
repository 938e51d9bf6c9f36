package org.outpost.reml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;

/** Fits a family of covariances to readings, and samples what remains uncertain. */
public final class Reml {
  private static final int FEWEST_SITES = 3;
  private static final int DRAWS = 1000;
  private static final int STEPS_PER_COORDINATE = 1500;

  /** The multiplications that a chain may take, as long as it has a step for each draw. */
  private static final double CHAIN_WORK = 5e10;

  private final Observations data;
  private final Panel panel;
  private final PilotDistances spacing;
  private final RestrictedLikelihood likelihood;

  /**
   * Prepares a fit.
   *
   * @throws InputException if the readings are too few, too many or degenerate
   */
  public Reml(Family family, Observations data) {
    int parameters =
        family.unknowns().size() + data.covariates().size() + 2 + (data.hasTime() ? 1 : 0);
    List<Site> sites = data.sites();
    if (sites.size() < FEWEST_SITES || data.readings().size() <= parameters) {
      throw new InputException(
          "%d parameters need at least %d readings at %d sites, and there are %d at %d. Add data, or leave out covariates."
              .formatted(
                  parameters, parameters + 1, FEWEST_SITES, data.readings().size(), sites.size()));
    }
    this.data = data;
    panel = new Panel(data);
    spacing = PilotDistances.of(sites, family.domain());
    likelihood = new RestrictedLikelihood(family, data, panel, spacing);
  }

  /**
   * Estimates the parameters.
   *
   * @param progress is told the share of the sampling that is done
   */
  public Fitted fit(Seed seed, DoubleConsumer progress) {
    double wanted = STEPS_PER_COORDINATE * likelihood.coordinates().size();
    return fit(seed, progress, (int) Math.max(DRAWS, Math.min(wanted, CHAIN_WORK / panel.work())));
  }

  Fitted fit(Seed seed, DoubleConsumer progress, int steps) {
    Minimiser minimiser = new Minimiser(likelihood.coordinates(), likelihood::deviance);
    double[] best = minimiser.search();
    if (likelihood.solve(best).isEmpty()) {
      throw new InputException(
          "the model gives these sites no valid covariance at any value that was tried. Choose"
              + " another kernel.");
    }
    RandomGenerator random = new Well19937c(seed.value());
    List<Chain.State> states = new Chain(likelihood, random, progress).run(best, steps);
    // The chain may have crossed into a better valley than the search found.
    Chain.State visited =
        Collections.min(states, Comparator.comparingDouble(state -> state.solution().deviance()));
    if (visited.solution().deviance() < likelihood.deviance(best)) {
      best = minimiser.descend(visited.point());
    }
    Regression.Solution solution = likelihood.solve(best).orElseThrow();
    Map<String, Double> estimates = named(solution.coefficients(), best, solution.variance());
    List<List<Double>> draws = draws(states, random);
    int kept = Math.min(DRAWS, steps);
    return new Fitted(
        estimates,
        intervals(estimates, draws),
        IntStream.range(0, kept).mapToObj(i -> draws.get(i * steps / kept)).toList(),
        Chain.effectiveSize(states),
        OptionalDouble.of(solution.deviance()),
        solution.leaveOneOut(likelihood.precision(best)),
        spacing,
        data.censored(),
        Optional.empty());
  }

  /** Given a state, the total variance is a scaled inverse chi-square, and the mean is normal. */
  private List<List<Double>> draws(List<Chain.State> states, RandomGenerator random) {
    int freedom = states.get(0).solution().freedom();
    // ChiSquaredDistribution would draw each value by a search of its distribution function.
    GammaDistribution chiSquare = new GammaDistribution(random, freedom / 2.0, 2);
    List<List<Double>> draws = new ArrayList<>();
    for (Chain.State state : states) {
      double total = state.solution().variance() * freedom / chiSquare.sample();
      double[] coefficients = state.solution().coefficients(total, random::nextGaussian);
      draws.add(List.copyOf(named(coefficients, state.point(), total).values()));
    }
    return draws;
  }

  private Map<String, Double> named(double[] coefficients, double[] point, double total) {
    Map<String, Double> values = new LinkedHashMap<>(Map.of(Fitted.INTERCEPT, coefficients[0]));
    for (int j = 1; j < coefficients.length; j++) {
      values.put(Fitted.COEFFICIENTS + data.covariates().get(j - 1), coefficients[j]);
    }
    values.putAll(likelihood.parameters(point, total));
    return values;
  }

  private static Map<String, Interval> intervals(
      Map<String, Double> estimates, List<List<Double>> draws) {
    Map<String, Interval> intervals = new LinkedHashMap<>();
    estimates.forEach(
        (key, estimate) -> {
          int column = intervals.size();
          Percentile percentile = new Percentile();
          percentile.setData(draws.stream().mapToDouble(draw -> draw.get(column)).toArray());
          intervals.put(
              key,
              new Interval(
                  Math.min(estimate, percentile.evaluate(50 * (1 - Fitted.LEVEL))),
                  Math.max(estimate, percentile.evaluate(50 * (1 + Fitted.LEVEL)))));
        });
    return intervals;
  }
}
