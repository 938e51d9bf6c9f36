package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The covariance of the stations that have a history, and the settings that the folds prefer. */
final class CovarianceEstimate {
  private static final double[] SHARES = {0.003, 0.01, 0.03, 0.06, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8};
  private static final double[] RECENCIES = {0, 0.4, 0.8};

  /**
   * A fold learns from this share of the history, and the best odds of the spatial model fall as
   * the times grow.
   */
  private static final double IN_A_FOLD = 0.65;

  /** A trend is dear if it does not last, so it must leave under this share of the error. */
  private static final double TREND_LEAVES = 0.95;

  private final Means means;
  private final ImputedResiduals filled;
  private final List<Folds.Fold> folds;
  private final Validation validation;
  private final double[][] spatial;

  /** One for each fold, and last the whole history's. */
  private final List<SampleCovariance> samples = new ArrayList<>();

  private final double share;
  private final double recency;

  private CovarianceEstimate(History history, MeanTerms terms) {
    means = new Means(history, terms);
    filled = new ImputedResiduals(history.stations(), means.residuals());
    folds = Folds.of(history.length());
    validation = new Validation(history);
    spatial = filled.decay().among(history.stations());
    long[] readings =
        IntStream.range(0, spatial.length).mapToLong(i -> history.readings(i).count()).toArray();
    SampleCovariance.Sums whole = SampleCovariance.sums(filled.values(), 0, history.length());
    for (Folds.Fold fold : folds) {
      SampleCovariance.Sums out =
          SampleCovariance.sums(filled.values(), fold.outFrom(), fold.outTo());
      samples.add(SampleCovariance.of(whole.minus(out), filled.lost()).pooled(readings));
    }
    samples.add(SampleCovariance.of(whole, filled.lost()).pooled(readings));
    List<double[][]> plain = held(0);
    double best = best(SHARES, tried -> error(plain, tried));
    // A search finds the largest noise, which is this many times the usual (Marchenko and Pastur,
    // 1967).
    double odds =
        IN_A_FOLD * (1 + Math.sqrt((double) spatial.length / history.length())) * best / (1 - best);
    share = odds / (1 + odds);
    recency = best(RECENCIES, tried -> error(held(tried), share));
  }

  static CovarianceEstimate of(History history) {
    MeanTerms cycles = MeanTerms.cycles(history);
    CovarianceEstimate level = new CovarianceEstimate(history, cycles);
    History some = history.sample(MeanTerms.STATIONS_TRIED);
    if (new Means(some, cycles.withTrend()).errorInFolds()
        > TREND_LEAVES * new Means(some, cycles).errorInFolds()) {
      return level;
    }
    // Only in the first and the last fold must a trend go on beyond what is known.
    CovarianceEstimate sloped = new CovarianceEstimate(history, cycles.withTrend());
    return IntStream.of(0, Folds.COUNT - 1)
            .allMatch(fold -> sloped.error(fold) < TREND_LEAVES * level.error(fold))
        ? sloped
        : level;
  }

  Means means() {
    return means;
  }

  ImputedResiduals filled() {
    return filled;
  }

  List<Folds.Fold> folds() {
    return folds;
  }

  /** The spatial model's share in the correlations. */
  double share() {
    return share;
  }

  /** The weight of the recent level in each station's mean. */
  double recency() {
    return recency;
  }

  /** The moments without one fold; after the last fold, those of the whole history. */
  SampleCovariance sample(int fold) {
    return samples.get(fold);
  }

  /** The covariance, likewise. */
  Matrices.Entries shrunk(int fold) {
    return samples.get(fold).shrunk(spatial, share);
  }

  /** Each fold's residuals, had it been left out of the means. */
  List<double[][]> held(double weight) {
    return folds.stream().map(fold -> means.leftOut(filled.values(), fold, weight)).toList();
  }

  private double error(int fold) {
    double[][] held = means.leftOut(filled.values(), folds.get(fold), recency);
    return validation.error(folds.get(fold), held, samples.get(fold).shrunk(spatial, share));
  }

  private double error(List<double[][]> held, double tried) {
    return IntStream.range(0, folds.size())
        .mapToDouble(
            i -> validation.error(folds.get(i), held.get(i), samples.get(i).shrunk(spatial, tried)))
        .sum();
  }

  private static double best(double[] choices, DoubleUnaryOperator error) {
    double[] errors = Arrays.stream(choices).map(error).toArray();
    int best = 0;
    for (int i = 1; i < errors.length; i++) {
      best = errors[i] < errors[best] ? i : best;
    }
    return choices[best];
  }
}
