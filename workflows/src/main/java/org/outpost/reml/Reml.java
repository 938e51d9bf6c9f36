package org.outpost.reml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.ojalgo.array.operation.AXPY;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.fit.Family;

/** Fits a family of covariances to readings, and samples what remains uncertain. */
public final class Reml {
  private static final int FEWEST_SITES = 3;
  private static final int DRAWS = 1000;
  private static final int STEPS_PER_COORDINATE = 1500;

  /** The multiplications that a chain may take, as long as it has the fewest steps. */
  private static final double CHAIN_WORK = 1e10;

  private static final int FEWEST_STEPS = 600;

  /** From this work for each value of the likelihood, the search makes one descent. */
  private static final double DEAR = 1e7;

  /**
   * Roughly the values of the likelihood that the search takes for each coordinate, beside the
   * chain.
   */
  private static final int SEARCH_VALUES = 120;

  private final Observations data;
  private final Inversions inversions;
  private final PilotDistances spacing;
  private final Regression regression;
  private final RestrictedLikelihood likelihood;
  private final RestrictedLikelihood last;

  /**
   * Prepares a fit.
   *
   * @throws InputException if the readings are too few, too many or degenerate
   */
  public Reml(Family family, Observations data) {
    this(family, requireEnough(family, data), Inversions.of(data, family.domain()));
  }

  Reml(Family family, Observations data, Inversions inversions) {
    this.data = data;
    this.inversions = inversions;
    spacing = PilotDistances.of(data.sites(), family.domain());
    regression = new Regression(data);
    likelihood = new RestrictedLikelihood(family, data, inversions.often(), spacing);
    last = new RestrictedLikelihood(family, data, inversions.last(), spacing);
  }

  /** What stands in for the exact likelihood, as a noun phrase; empty if nothing does. */
  public Optional<String> approximation() {
    return inversions.approximation();
  }

  /**
   * Estimates the parameters.
   *
   * @param progress is told the share of the work that is done
   */
  public Fitted fit(Seed seed, DoubleConsumer progress) {
    double wanted = STEPS_PER_COORDINATE * likelihood.coordinates().size();
    return fit(
        seed,
        progress,
        (int) Math.max(FEWEST_STEPS, Math.min(wanted, CHAIN_WORK / inversions.often().work())));
  }

  Fitted fit(Seed seed, DoubleConsumer progress, int steps) {
    // The search comes before the chain, and a dear last descent after it.
    double before = SEARCH_VALUES * likelihood.coordinates().size();
    double after =
        inversions.last().equals(inversions.often())
            ? 0
            : before / 3 * inversions.last().work() / inversions.often().work();
    double all = before + steps + after;
    double[] best =
        minimiser(
                likelihood,
                List.of(regression),
                values -> progress.accept(Math.min(values, before) / all))
            .search(inversions.often().work() > DEAR);
    if (!Double.isFinite(likelihood.deviance(best, List.of(regression)))) {
      throw new InputException(
          "the model gives these sites no valid covariance at any value that was tried. Choose"
              + " another kernel.");
    }
    RandomGenerator random = new Well19937c(seed.value());
    Chain chain =
        new Chain(
            likelihood,
            regression,
            Optional.of(new Censored(data)).filter(any -> data.censored() > 0),
            random);
    List<Chain.State> states =
        chain.run(best, steps, share -> progress.accept((before + share * steps) / all));
    List<Regression> responses = chain.responses();
    // The chain may have crossed into a better valley than the search found.
    double[] visited =
        Collections.min(states, Comparator.comparingDouble(state -> state.solution().deviance()))
            .point();
    if (data.censored() > 0
        || likelihood.deviance(visited, responses) < likelihood.deviance(best, responses)) {
      best = minimiser(likelihood, responses, values -> {}).descend(visited);
    }
    if (after > 0) {
      best =
          minimiser(
                  last,
                  responses,
                  values ->
                      progress.accept(
                          Math.min(1, (before + steps + after * 3 * values / before) / all)))
              .polish(best);
    }
    return fitted(best, responses, states, random);
  }

  private static Observations requireEnough(Family family, Observations data) {
    int parameters =
        family.unknowns().size()
            + data.covariates().size()
            + 2
            + (data.hasTime() ? 1 : 0)
            + (data.siteOffsets() ? 1 : 0);
    int sites = data.sites().size();
    int measured = data.readings().size() - data.censored();
    if (sites < FEWEST_SITES || measured <= parameters) {
      throw new InputException(
          "%d parameters need at least %d readings%s at %d sites, and there are %d at %d. Add data, or leave out covariates."
              .formatted(
                  parameters,
                  parameters + 1,
                  data.censored() > 0 ? " that are not censored" : "",
                  FEWEST_SITES,
                  measured,
                  sites));
    }
    if (data.siteOffsets() && !(data.hasTime() && sites < data.readings().size())) {
      throw new InputException(
          "a site's lasting offset shows only if it is read at several times. Leave out"
              + " --offsets.");
    }
    return data;
  }

  private static Minimiser minimiser(
      RestrictedLikelihood of, List<Regression> responses, DoubleConsumer counted) {
    AtomicInteger values = new AtomicInteger();
    return new Minimiser(
        of.coordinates(),
        point -> {
          counted.accept(values.incrementAndGet());
          return of.deviance(point, responses);
        });
  }

  /**
   * With censored readings the estimates are means over sets of their true values: a step of EM.
   */
  private Fitted fitted(
      double[] best, List<Regression> responses, List<Chain.State> states, RandomGenerator random) {
    ReadingPrecision precision = last.precision(best).orElseThrow();
    double[] coefficients = new double[data.covariates().size() + 1];
    double[] response = new double[data.readings().size()];
    double variance = 0;
    for (Regression one : responses) {
      Regression.Solution solution = one.solve(precision).orElseThrow();
      AXPY.invoke(coefficients, 1.0 / responses.size(), solution.coefficients());
      AXPY.invoke(response, 1.0 / responses.size(), one.response());
      variance += solution.variance() / responses.size();
    }
    Regression mean = data.censored() > 0 ? regression.with(response) : regression;
    Regression.Solution solution = mean.solve(precision).orElseThrow();
    Map<String, Double> estimates = named(coefficients, best, variance);
    List<List<Double>> draws = new ArrayList<>();
    for (Chain.State state : states) {
      double total = state.solution().drawVariance(random);
      draws.add(
          List.copyOf(
              named(
                      state.solution().coefficients(total, random::nextGaussian),
                      state.point(),
                      total)
                  .values()));
    }
    int kept = Math.min(DRAWS, draws.size());
    return new Fitted(
        estimates,
        intervals(estimates, draws),
        IntStream.range(0, kept).mapToObj(i -> draws.get(i * draws.size() / kept)).toList(),
        Chain.effectiveSize(states),
        data.censored() > 0 ? OptionalDouble.empty() : OptionalDouble.of(solution.deviance()),
        solution.leaveOneOut(precision, mean).stream()
            .filter(miss -> !data.readings().get(miss.reading()).isCensored())
            .toList(),
        spacing,
        data.censored(),
        approximation());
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
