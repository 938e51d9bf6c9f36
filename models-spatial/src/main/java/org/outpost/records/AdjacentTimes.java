package org.outpost.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.array.operation.AXPY;

/**
 * What the kept stations' readings one time earlier and later say of the others, as when weather
 * passes over them. It is a ridge regression on the part of those readings that the present ones do
 * not explain.
 */
final class AdjacentTimes {
  /** With more stations, the present leaves too little to gain for the work. */
  private static final int MOST_STATIONS = 100;

  /**
   * With fewer times, what the present ones leave is smaller in the history than later, which the
   * folds cannot see.
   */
  private static final int TIMES_PER_STATION = 15;

  private static final int MOST_TIMES = 3000;
  private static final int[] LAGS = {-1, 1};

  /** The penalties that the folds choose from, as shares of the features' mean variance. */
  private static final double[] PENALTIES = {3, 1, 0.3, 0.1, 0.03};

  private final double[] levels;
  private final double[] spreads;

  /** For each lag and kept station, its regression on the present ones. */
  private final double[][] expected;

  /** For each station, the weight of what that leaves. */
  private double[][] weights = {};

  private AdjacentTimes(double[] levels, double[][] kept) {
    this.levels = levels;
    this.spreads =
        Arrays.stream(kept)
            .mapToDouble(row -> Math.sqrt(Matrices.dot(row, row) / row.length) + Double.MIN_NORMAL)
            .toArray();
    double[][] present = scaled(kept, 0);
    this.expected = regression(shifted(present), present);
  }

  /** The regression for some stations, if it predicts the folds better than none. */
  static Optional<AdjacentTimes> of(Stretch past, int[] stations) {
    if (stations.length > Math.min(MOST_STATIONS, past.length() / TIMES_PER_STATION)) {
      return Optional.empty();
    }
    double[][] all =
        Arrays.stream(past.residuals())
            .map(row -> Arrays.copyOfRange(row, Math.max(0, row.length - MOST_TIMES), row.length))
            .toArray(double[][]::new);
    double[][] kept = Arrays.stream(stations).mapToObj(i -> all[i]).toArray(double[][]::new);
    AdjacentTimes adjacent =
        new AdjacentTimes(
            Arrays.stream(stations).mapToDouble(i -> past.levels()[i]).toArray(), kept);
    double[][] present = adjacent.scaled(kept, 0);
    adjacent.fit(adjacent.features(present), left(all, regression(all, present), present));
    return Optional.of(adjacent).filter(one -> one.weights.length > 0);
  }

  /** Adds its part to the predictions from one series of readings for each kept station. */
  double[][] add(double[][] predicted, double[][] values) {
    double[][] added = Matrices.products(weights, Matrices.transpose(features(scaled(values, 1))));
    for (int station = 0; station < predicted.length; station++) {
      AXPY.invoke(predicted[station], 1, added[station]);
    }
    return predicted;
  }

  private void fit(double[][] features, double[][] errors) {
    double[][] squares = Matrices.products(features, features);
    double[][] products = Matrices.products(features, errors);
    double[] changes = new double[PENALTIES.length];
    for (Folds.Fold fold : Folds.of(features[0].length)) {
      double[][] held = Matrices.columns(features, fold.from(), fold.to());
      double[][] heldSquares = Matrices.products(held, held);
      double[][] heldProducts =
          Matrices.products(held, Matrices.columns(errors, fold.from(), fold.to()));
      for (int i = 0; i < changes.length; i++) {
        double[][] tried =
            ridge(
                Matrices.minus(squares, heldSquares),
                Matrices.minus(products, heldProducts),
                PENALTIES[i]);
        double[][] spread = Matrices.products(tried, heldSquares);
        double[][] gained = Matrices.transpose(heldProducts);
        for (int station = 0; station < tried.length; station++) {
          changes[i] +=
              Matrices.dot(tried[station], spread[station])
                  - 2 * Matrices.dot(tried[station], gained[station]);
        }
      }
    }
    int best =
        IntStream.range(0, changes.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> changes[i]))
            .orElseThrow();
    if (changes[best] < 0) {
      weights = ridge(squares, products, PENALTIES[best]);
    }
  }

  /** A row for each lag and station. A time beyond either end says nothing. */
  private double[][] features(double[][] present) {
    double[][] features = left(shifted(present), expected, present);
    for (int row = 0; row < features.length; row++) {
      features[row][LAGS[row / present.length] < 0 ? 0 : features[row].length - 1] = 0;
    }
    return features;
  }

  private double[][] scaled(double[][] rows, double ofLevels) {
    return Matrices.of(
        Folds.all(rows.length),
        Folds.all(rows[0].length),
        (i, time) -> (rows[i][time] - ofLevels * levels[i]) / spreads[i]);
  }

  private static double[][] shifted(double[][] rows) {
    int last = rows[0].length - 1;
    return Matrices.of(
        Folds.all(LAGS.length * rows.length),
        Folds.all(last + 1),
        (row, time) ->
            rows[row % rows.length][Math.max(0, Math.min(last, time + LAGS[row / rows.length]))]);
  }

  /** A row of weights on the present readings for each of some rows. */
  private static double[][] regression(double[][] rows, double[][] present) {
    return ridge(Matrices.products(present, present), Matrices.products(present, rows), 1e-6);
  }

  private static double[][] left(double[][] rows, double[][] regression, double[][] present) {
    return Matrices.minus(rows, Matrices.products(regression, Matrices.transpose(present)));
  }

  private static double[][] ridge(double[][] squares, double[][] products, double penalty) {
    int[] all = Folds.all(squares.length);
    double added =
        penalty * Arrays.stream(all).mapToDouble(i -> squares[i][i]).average().orElseThrow() + 1e-9;
    return Matrices.transpose(
        Matrices.solve(
            Matrices.of(
                all, all, (a, b) -> (squares[a][b] + squares[b][a]) / 2 + (a == b ? added : 0)),
            products));
  }
}
