package org.outpost.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;

/**
 * Carries what is known of the stations with a history over to all. A new site's standardised
 * residual is its kriging from theirs under the spatial model, plus what that leaves. Its mean and
 * spread are its neighbours', and the error of that mean adds to its variance.
 */
final class NewSites {
  private final List<Station> all;

  /** For each station its row among those with a history, or else -1 less its row among the new. */
  private final int[] rows;

  private final List<Map<Integer, Double>> neighbours = new ArrayList<>();
  private final double levelVariance;
  private double[][] weights = new double[0][];
  private double[][] left = new double[0][];

  /**
   * Prepares for the stations that have no history.
   *
   * @param levels the means of those that have one
   */
  NewSites(List<Station> all, List<Station> known, CorrelationByDistance decay, double[] levels) {
    this.all = all;
    this.rows = new int[all.size()];
    int[] old = known.stream().mapToInt(Station::index).toArray();
    int[] fresh =
        IntStream.range(0, rows.length).filter(i -> Arrays.binarySearch(old, i) < 0).toArray();
    IntStream.range(0, old.length).forEach(i -> rows[old[i]] = i);
    for (int i = 0; i < fresh.length; i++) {
      rows[fresh[i]] = -1 - i;
      neighbours.add(StationDomain.weights(all.get(fresh[i]), known));
    }
    levelVariance =
        IntStream.range(0, fresh.length == 0 ? 0 : old.length)
            .mapToDouble(
                i ->
                    levels[i]
                        - StationDomain.average(
                            StationDomain.weights(known.get(i), known), j -> levels[j]))
            .map(miss -> miss * miss)
            .average()
            .orElse(0);
    if (fresh.length > 0) {
      double[][] spatial = decay.among(all);
      Matrices.Entries entries = (a, b) -> spatial[a][b];
      weights =
          Matrices.transpose(
              Matrices.solve(Matrices.of(old, old, entries), Matrices.of(old, fresh, entries)));
      double[][] explained = Matrices.products(weights, Matrices.of(fresh, old, entries));
      left =
          Matrices.of(
              Folds.all(fresh.length),
              Folds.all(fresh.length),
              (a, b) -> spatial[fresh[a]][fresh[b]] - explained[a][b]);
    }
  }

  /** A station's row among those with a history, or a negative number. */
  int row(int station) {
    return rows[station];
  }

  /** A value of the stations with a history, at any station. */
  double at(int station, IntToDoubleFunction value) {
    int row = rows[station];
    return row >= 0
        ? value.applyAsDouble(row)
        : StationDomain.average(neighbours.get(-1 - row), value);
  }

  /** The covariance of all stations. */
  double[][] covariance(Matrices.Entries known, double[] spreads) {
    int[] old = Folds.all(spreads.length);
    int[] every = Folds.all(all.size());
    if (weights.length == 0) {
      return Matrices.of(old, old, known);
    }
    double[][] across =
        Matrices.products(
            weights, Matrices.of(old, old, (a, b) -> known.at(a, b) / spreads[a] / spreads[b]));
    double[][] among = Matrices.products(across, weights);
    double[] scales = Arrays.stream(every).mapToDouble(i -> at(i, row -> spreads[row])).toArray();
    return Matrices.of(
        every,
        every,
        (a, b) -> {
          int low = Math.min(rows[a], rows[b]);
          int high = Math.max(rows[a], rows[b]);
          if (low >= 0) {
            return known.at(low, high);
          }
          double correlation =
              high >= 0
                  ? across[-1 - low][high]
                  : among[-1 - low][-1 - high] + left[-1 - low][-1 - high];
          return scales[a] * scales[b] * correlation + (a == b ? levelVariance : 0);
        });
  }

  /** The residuals of all stations, where those of the new sites are simulated. */
  double[][] residuals(double[][] known, double[] spreads, Seed seed) {
    double[][] fresh = new double[0][];
    RandomGenerator random = seed.generator();
    if (weights.length > 0) {
      int[] times = Folds.all(known[0].length);
      fresh =
          Matrices.products(
              weights,
              Matrices.of(times, Folds.all(known.length), (t, i) -> known[i][t] / spreads[i]));
      double[][] own =
          Matrices.products(
              Matrices.root(left),
              Matrices.of(times, Folds.all(left.length), (t, i) -> random.nextGaussian()));
      for (int i = 0; i < fresh.length; i++) {
        double spread = StationDomain.average(neighbours.get(i), row -> spreads[row]);
        for (int time : times) {
          fresh[i][time] =
              spread * (fresh[i][time] + own[i][time])
                  + Math.sqrt(levelVariance) * random.nextGaussian();
        }
      }
    }
    double[][] residuals = new double[rows.length][];
    for (int station = 0; station < rows.length; station++) {
      residuals[station] = rows[station] >= 0 ? known[rows[station]] : fresh[-1 - rows[station]];
    }
    return residuals;
  }
}
