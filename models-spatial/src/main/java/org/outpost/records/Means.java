package org.outpost.records;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Each station's mean, by least squares. A short history leans on its neighbours' cycles. */
final class Means {
  /** The neighbours' cycles count for about so many readings. */
  private static final double BORROWED = 3;

  /** This keeps a term that a fold cannot estimate as it is in the whole history. */
  private static final double RIDGE = 1e-3;

  /** The share of the history over which a reading's say in the recent level halves. */
  private static final double RECENT = 0.07;

  private final History history;
  private final MeanTerms terms;
  private final double[][] rows;
  private final double[][] coefficients;

  Means(History history, MeanTerms terms) {
    this.history = history;
    this.terms = terms;
    this.rows = Arrays.stream(history.times()).mapToObj(terms::at).toArray(double[][]::new);
    int size = rows[0].length;
    double[][] alone = new double[history.stations().size()][];
    Arrays.setAll(alone, station -> fit(station, new double[size]));
    this.coefficients = new double[alone.length][];
    for (int station = 0; station < alone.length; station++) {
      Map<Integer, Double> near =
          StationDomain.weights(history.stations().get(station), history.stations());
      double[] usual = new double[size];
      Arrays.setAll(usual, term -> StationDomain.average(near, other -> alone[other][term]));
      coefficients[station] = size == 1 ? alone[station] : fit(station, usual);
    }
  }

  MeanTerms terms() {
    return terms;
  }

  /** A station's coefficients, the constant first. */
  double[] coefficients(int station) {
    return coefficients[station].clone();
  }

  /** The readings less their means, with NaN for a gap. */
  double[][] residuals() {
    double[][] residuals = new double[coefficients.length][rows.length];
    for (int station = 0; station < residuals.length; station++) {
      for (int time = 0; time < rows.length; time++) {
        residuals[station][time] =
            history.values()[station][time] - Matrices.dot(rows[time], coefficients[station]);
      }
    }
    return residuals;
  }

  /**
   * What a fold's residuals would be, had the means been estimated without it.
   *
   * @param residuals from the whole history's means, without gaps
   * @param recency the weight of the recent level, beside that of all the fold's past
   */
  double[][] leftOut(double[][] residuals, Folds.Fold fold, double recency) {
    double[][] known = new double[rows.length][];
    Arrays.setAll(known, time -> fold.leavesOut(time) ? new double[rows[0].length] : rows[time]);
    double[][] columns = Matrices.transpose(known);
    double[][] normal = Matrices.products(columns, columns);
    IntStream.range(0, normal.length).forEach(term -> normal[term][term] += RIDGE);
    double[][] changes =
        Matrices.transpose(Matrices.solve(normal, Matrices.products(columns, residuals)));
    int[] past = fold.past();
    double[] weights = levelWeights(past.length, recency);
    double[][] held = new double[residuals.length][fold.to() - fold.from()];
    for (int station = 0; station < held.length; station++) {
      double level = 0;
      for (int i = 0; i < past.length; i++) {
        level +=
            weights[i]
                * (residuals[station][past[i]] - Matrices.dot(rows[past[i]], changes[station]));
      }
      for (int time = fold.from(); time < fold.to(); time++) {
        held[station][time - fold.from()] =
            residuals[station][time] - Matrices.dot(rows[time], changes[station]) - level;
      }
    }
    return held;
  }

  /** How much each of so many successive times counts in the level that follows them. */
  double[] levelWeights(int count, double recency) {
    double[] weights = new double[count];
    Arrays.setAll(weights, i -> Math.pow(0.5, (count - 1.0 - i) / rows.length / RECENT));
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> recency * weights[i] / sum + (1 - recency) / count);
    return weights;
  }

  /** The summed squares by which these terms miss the folds' readings. */
  double errorInFolds() {
    double[][] residuals = residuals();
    for (double[] row : residuals) {
      Arrays.setAll(row, time -> Double.isNaN(row[time]) ? 0 : row[time]);
    }
    double sum = 0;
    for (Folds.Fold fold : Folds.of(rows.length)) {
      for (double[] row : leftOut(residuals, fold, 0)) {
        sum += Matrices.dot(row, row);
      }
    }
    return sum;
  }

  private double[] fit(int station, double[] usual) {
    int size = usual.length;
    double[][] normal = new double[size][size];
    double[][] right = new double[size][1];
    for (int time = 0; time < rows.length; time++) {
      double value = history.values()[station][time];
      for (int a = 0; a < size && !Double.isNaN(value); a++) {
        right[a][0] += rows[time][a] * value;
        for (int b = 0; b < size; b++) {
          normal[a][b] += rows[time][a] * rows[time][b];
        }
      }
    }
    for (int term = 1; term < size; term++) {
      normal[term][term] += BORROWED / 2;
      right[term][0] += BORROWED / 2 * usual[term];
    }
    return Matrices.transpose(Matrices.solve(normal, right))[0];
  }
}
