package org.outpost.records;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The stations' sample correlations and standard deviations, with more weight on recent times. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record SampleCovariance(double[][] correlations, double[] spreads) {
  /** The network's usual spread counts for at most so many readings of a station. */
  private static final double USUAL_READINGS = 20;

  /** Weighted sums of products, and the sum of the weights. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Sums(double[][] products, double weight) {
    Sums minus(Sums part) {
      return new Sums(Matrices.minus(products, part.products), weight - part.weight);
    }
  }

  /** The sums over the times from one up to another. */
  static Sums sums(double[][] residuals, int from, int to) {
    double[] roots =
        IntStream.range(from, to)
            .mapToDouble(time -> Math.sqrt(Folds.weight(time, residuals[0].length)))
            .toArray();
    double[][] weighted =
        Matrices.of(
            Folds.all(residuals.length),
            Folds.all(roots.length),
            (station, i) -> roots[i] * residuals[station][from + i]);
    return new Sums(Matrices.products(weighted, weighted), Matrices.dot(roots, roots));
  }

  /**
   * The moments from some sums.
   *
   * @param lost the variance that each station's filled values lack
   */
  static SampleCovariance of(Sums sums, double[] lost) {
    double[][] products = sums.products();
    int[] all = Folds.all(lost.length);
    double[] variances =
        Arrays.stream(all).mapToDouble(i -> products[i][i] / sums.weight() + lost[i]).toArray();
    double least = 1e-12 * Arrays.stream(variances).average().orElseThrow() + Double.MIN_NORMAL;
    double[] spreads =
        Arrays.stream(variances).map(variance -> Math.sqrt(Math.max(least, variance))).toArray();
    return new SampleCovariance(
        Matrices.of(
            all,
            all,
            (a, b) -> a == b ? 1 : products[a][b] / sums.weight() / spreads[a] / spreads[b]),
        spreads);
  }

  /**
   * The same with each spread drawn towards the usual one, unless they differ by far more than
   * chance.
   *
   * @param readings how many each station has
   */
  SampleCovariance pooled(long[] readings) {
    double[] logs = Arrays.stream(spreads).map(Math::log).toArray();
    double usual = Arrays.stream(logs).average().orElseThrow();
    double variance =
        Arrays.stream(logs).map(log -> (log - usual) * (log - usual)).average().orElseThrow();
    double[] drawn = new double[logs.length];
    for (int i = 0; i < logs.length; i++) {
      double count = (double) readings[i];
      double share = Math.min(USUAL_READINGS / (USUAL_READINGS + count), 1 / (count * variance));
      drawn[i] = Math.exp(logs[i] + share * (usual - logs[i]));
    }
    return new SampleCovariance(correlations, drawn);
  }

  /** The covariance, with this share of its correlations taken from a spatial model. */
  Matrices.Entries shrunk(double[][] spatial, double share) {
    return (a, b) ->
        spreads[a] * spreads[b] * ((1 - share) * correlations[a][b] + share * spatial[a][b]);
  }
}
