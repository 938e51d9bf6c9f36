package org.outpost.records;

import java.util.ArrayList;
import java.util.List;

/**
 * The correlation of two stations by their distance d: far + near exp(-(d / range)^power). What is
 * left up to 1 is each station's own.
 */
record CorrelationByDistance(double far, double near, double range, double power) {
  /** Even two stations at one place differ. */
  private static final double MOST = 0.995;

  private static final int MOST_PAIRS = 20_000;
  private static final int RANGES = 14;

  /**
   * The weighted least-squares fit, in which near pairs count for more.
   *
   * @param correlations NaN for a pair that has no time in common
   */
  static CorrelationByDistance fit(List<Station> stations, Matrices.Entries correlations) {
    List<double[]> pairs = new ArrayList<>();
    long stride = 1 + (long) stations.size() * stations.size() / 2 / MOST_PAIRS;
    for (int a = 0; a < stations.size(); a++) {
      for (int b = (int) (a % stride); b < a; b += (int) stride) {
        if (!Double.isNaN(correlations.at(a, b))) {
          pairs.add(
              new double[] {stations.get(a).distance(stations.get(b)), correlations.at(a, b)});
        }
      }
    }
    double[] distances =
        pairs.stream().mapToDouble(pair -> pair[0]).filter(d -> d > 0).sorted().toArray();
    double longest = distances.length > 0 ? distances[distances.length - 1] : 1;
    double close = distances.length > 0 ? distances[distances.length / 2] / 4 : 1;
    CorrelationByDistance best = new CorrelationByDistance(0, 0, longest, 1);
    double least = best.misfit(pairs, close);
    for (int i = 0; i < 2 * RANGES; i++) {
      double range = 0.03 * longest * Math.pow(10 / 0.03, (i % RANGES) / (RANGES - 1.0));
      CorrelationByDistance decay =
          new CorrelationByDistance(0, 1, range, i < RANGES ? 1 : 1.5).scaled(pairs, close);
      double misfit = decay.misfit(pairs, close);
      if (misfit < least) {
        best = decay;
        least = misfit;
      }
    }
    return best;
  }

  /** The correlations of all pairs of stations. */
  double[][] among(List<Station> stations) {
    int[] all = Folds.all(stations.size());
    return Matrices.of(
        all, all, (a, b) -> a == b ? 1 : at(stations.get(a).distance(stations.get(b))));
  }

  private double at(double distance) {
    double u = distance / range;
    return far + near * Math.exp(power == 1 ? -u : -u * Math.sqrt(u));
  }

  /** This shape with the best two heights that are not negative. */
  private CorrelationByDistance scaled(List<double[]> pairs, double close) {
    double weights = 0;
    double shapes = 0;
    double squares = 0;
    double values = 0;
    double products = 0;
    for (double[] pair : pairs) {
      double weight = 1 / (pair[0] + close);
      double shape = at(pair[0]);
      weights += weight;
      shapes += weight * shape;
      squares += weight * shape * shape;
      values += weight * pair[1];
      products += weight * shape * pair[1];
    }
    double slope = (weights * products - shapes * values) / (weights * squares - shapes * shapes);
    slope = slope > 0 && Double.isFinite(slope) ? slope : 0;
    double floor = (values - slope * shapes) / weights;
    if (!(floor > 0)) {
      floor = 0;
      slope = products > 0 ? products / squares : 0;
    }
    double factor = Math.min(1, MOST / (floor + slope));
    return new CorrelationByDistance(factor * floor, factor * slope, range, power);
  }

  private double misfit(List<double[]> pairs, double close) {
    return pairs.stream()
        .mapToDouble(pair -> Math.pow(pair[1] - at(pair[0]), 2) / (pair[0] + close))
        .sum();
  }
}
