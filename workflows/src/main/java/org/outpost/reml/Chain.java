package org.outpost.reml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Samples the posterior of the coordinates by Metropolis-Hastings. With flat priors on the mean and
 * on the logarithm of the total variance, it is the restricted likelihood times their prior. After
 * each step the true values of any censored readings are drawn anew.
 */
final class Chain {
  /** The proposal is fitted anew after each round of a warm-up, which is thrown away. */
  private static final int ROUNDS = 5;

  /** The warm-up is this many times shorter than what is kept. */
  private static final int KEPT_PER_WARM_UP = 3;

  /** The sets of true values that are kept for the estimates. */
  private static final int COMPLETIONS = 30;

  private static final double WIDEST = 2;
  private static final double NARROWEST = 1e-4;

  private final RestrictedLikelihood likelihood;
  private final Optional<Censored> censored;
  private final RandomGenerator random;
  private final List<Regression> completions = new ArrayList<>();
  private Regression regression;

  /** Where the chain stands. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record State(double[] point, Regression.Solution solution, double logPosterior) {}

  /** The same, with what only the latest state needs to keep. */
  private record Stand(State state, ReadingPrecision precision) {}

  Chain(
      RestrictedLikelihood likelihood,
      Regression regression,
      Optional<Censored> censored,
      RandomGenerator random) {
    this.likelihood = likelihood;
    this.regression = regression;
    this.censored = censored;
    this.random = random;
  }

  /** This many successive states, after a warm-up from the posterior's mode near the start. */
  List<State> run(double[] start, int length, DoubleConsumer progress) {
    double[] mode = new Minimiser(likelihood.coordinates(), this::deviance).descend(start);
    double[] widths = IntStream.range(0, mode.length).mapToDouble(i -> width(mode, i)).toArray();
    int round = Math.max(1, length / KEPT_PER_WARM_UP / ROUNDS);
    int warmUp = ROUNDS * round;
    Proposal proposal = new Proposal(List.of(mode), widths);
    Stand stand = stand(mode).orElseThrow();
    List<State> states = new ArrayList<>();
    for (int step = 1; step <= warmUp + length; step++) {
      stand = step % 2 == 0 ? jump(stand, proposal) : walk(stand, proposal);
      if (censored.isPresent()) {
        stand = complete(stand, censored.get());
        if (step > warmUp && step % Math.max(1, length / COMPLETIONS) == 0) {
          completions.add(regression);
        }
      }
      states.add(stand.state());
      if (step <= warmUp && step % round == 0) {
        proposal = new Proposal(states.stream().map(State::point).toList(), widths);
      }
      progress.accept((double) step / (warmUp + length));
    }
    return states.subList(warmUp, states.size());
  }

  /** The responses: as given, or some of the run's draws where readings are censored. */
  List<Regression> responses() {
    return completions.isEmpty() ? List.of(regression) : completions;
  }

  /** How many independent draws the states are worth in the slowest coordinate, by batch means. */
  static double effectiveSize(List<State> states) {
    int batch = (int) Math.sqrt(states.size());
    int batches = states.size() / batch;
    double least = states.size();
    for (int i = 0; i < states.get(0).point().length; i++) {
      int coordinate = i;
      double[] values = states.stream().mapToDouble(state -> state.point()[coordinate]).toArray();
      double[] means = new double[batches];
      Arrays.setAll(means, b -> StatUtils.mean(values, b * batch, batch));
      double between = StatUtils.variance(means);
      least = Math.min(least, between > 0 ? batches * StatUtils.variance(values) / between : 1);
    }
    return least;
  }

  private Stand complete(Stand stand, Censored readings) {
    regression =
        regression.with(
            readings.draw(
                regression, stand.state().solution(), (SparsePrecision) stand.precision(), random));
    return stand(stand.state().point(), stand.precision()).orElseThrow();
  }

  private Stand walk(Stand from, Proposal proposal) {
    return move(from, proposal.near(from.state().point(), random), 0);
  }

  private Stand jump(Stand from, Proposal proposal) {
    double[] to = proposal.anywhere(random);
    return move(from, to, proposal.logDensity(from.state().point()) - proposal.logDensity(to));
  }

  private Stand move(Stand from, double[] to, double logProposalRatio) {
    double needed = Math.log(random.nextDouble()) + from.state().logPosterior() - logProposalRatio;
    return stand(to).filter(next -> next.state().logPosterior() > needed).orElse(from);
  }

  private Optional<Stand> stand(double[] point) {
    return likelihood.precision(point).flatMap(precision -> stand(point, precision));
  }

  private Optional<Stand> stand(double[] point, ReadingPrecision precision) {
    return regression
        .solve(precision)
        .map(
            fit ->
                new Stand(
                    new State(point, fit, likelihood.logPrior(point) - fit.deviance() / 2),
                    precision));
  }

  private double deviance(double[] point) {
    return stand(point)
        .map(stand -> -2 * stand.state().logPosterior())
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** About one standard deviation along a coordinate: there the deviance has risen by 1. */
  private double width(double[] mode, int coordinate) {
    double level = deviance(mode) + 2;
    for (double width = WIDEST; width > NARROWEST; width /= 2) {
      for (int side = -1; side <= 1; side += 2) {
        double[] point = mode.clone();
        point[coordinate] += side * width;
        if (deviance(point) < level) {
          return width;
        }
      }
    }
    return NARROWEST;
  }
}
