package org.outpost.api.gaussian;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;

/** One block's targets: the Cholesky factor L of their covariance, and their residuals L z. */
final class TargetField {
  private static final double LEAST_NUGGET_RATIO = 1e-10;

  private final Moments moments;
  private final List<Site> sites;
  private final Noise noise;

  /** The columns of L, each at full length so that loops over them share one index. */
  private final double[][] columns;

  private final double[] inversePivots;
  private final double[] variances;

  /** How much each target counts in the errors, or null if all count the same. */
  private final double @Nullable [] weights;

  private final double totalVariance;
  private double @Nullable [][] residuals;
  private double @Nullable [] squares;

  TargetField(Moments moments, List<Site> sites, Noise noise) {
    this.moments = moments;
    this.sites = sites;
    this.noise = noise;
    this.columns = new double[sites.size()][];
    this.inversePivots = new double[sites.size()];
    this.variances = new double[sites.size()];
    this.weights = null;
    double total = 0;
    for (int j = 0; j < columns.length; j++) {
      double[] column = new double[columns.length];
      for (int i = j; i < column.length; i++) {
        column[i] = moments.covariance(sites.get(j), sites.get(i));
      }
      double nugget = nugget(moments, column[j]);
      column[j] += nugget;
      variances[j] = column[j];
      total += column[j];
      new Span(j, column.length).addAll(column, -1, row(j, j), columns, 0, j);
      double pivot = pivot(column[j], nugget);
      inversePivots[j] = 1 / pivot;
      Rows.scale(column, inversePivots[j]);
      column[j] = pivot;
      columns[j] = column;
    }
    this.totalVariance = total;
  }

  /** The same targets and values, with weights on their errors. */
  TargetField(TargetField plain, double[] weights) {
    this.moments = plain.moments;
    this.sites = plain.sites;
    this.noise = plain.noise;
    this.columns = plain.columns;
    this.inversePivots = plain.inversePivots;
    this.variances = plain.variances;
    this.weights = weights;
    this.totalVariance = Rows.dot(variances, weights, weights.length);
  }

  /** The nugget in use at a site of this variance. */
  static double nugget(Moments moments, double variance) {
    double nugget = Math.max(moments.nugget(), LEAST_NUGGET_RATIO * variance);
    if (!(nugget > 0 && Double.isFinite(nugget + variance))) {
      throw new InputException(
          "the model's priors gave a variance of %s and a nugget of %s; narrow them"
              .formatted(variance, moments.nugget()));
    }
    return nugget;
  }

  /** A conditional standard deviation. Only rounding can take the variance below the nugget. */
  static double pivot(double variance, double nugget) {
    return Math.sqrt(Math.max(variance, nugget));
  }

  int size() {
    return columns.length;
  }

  /** The entries of one row: draws by times. */
  int length() {
    return noise.length();
  }

  double mean(int target) {
    return moments.mean(sites.get(target));
  }

  double totalVariance() {
    return totalVariance;
  }

  /** Each target's entry times its weight; the row itself if there are none. */
  double[] weigh(double[] row) {
    if (weights == null) {
      return row;
    }
    double[] weighed = new double[row.length];
    Rows.addProduct(weighed, row, weights);
    return weighed;
  }

  /** A site's covariance with each target. */
  double[] covariances(Site site) {
    double[] covariances = new double[columns.length];
    for (int target = 0; target < covariances.length; target++) {
      covariances[target] = moments.covariance(site, sites.get(target));
    }
    return covariances;
  }

  /** Solves L a = c: the weights on z of a site that has these covariances with the targets. */
  double[] loadings(double[] covariances) {
    double[] loadings = covariances.clone();
    // Four unknowns at a time, so that they share one pass over the rest.
    for (int first = 0; first < loadings.length; first += 4) {
      int last = Math.min(first + 4, loadings.length);
      for (int j = first; j < last; j++) {
        for (int k = first; k < j; k++) {
          loadings[j] -= loadings[k] * columns[k][j];
        }
        loadings[j] *= inversePivots[j];
      }
      new Span(last, loadings.length).addAll(loadings, -1, loadings, columns, first, last);
    }
    return loadings;
  }

  /** The rows of z. */
  double[][] noise() {
    return noise.rows(columns.length);
  }

  /** Each target's true values less its mean. */
  double[][] residuals() {
    if (residuals == null) {
      residuals = new double[columns.length][length()];
      for (int target = 0; target < columns.length; target++) {
        Rows.addAll(residuals[target], 1, row(target, target + 1), noise(), target + 1);
      }
    }
    return residuals;
  }

  /** For each draw, the weighted sum of the squared residuals over the targets and times. */
  double[] squares(int times) {
    if (squares == null) {
      double[] entries = new double[length()];
      double[][] rows = residuals();
      for (int target = 0; target < rows.length; target++) {
        double[] weighed = rows[target];
        if (weights != null) {
          weighed = weighed.clone();
          Rows.scale(weighed, weights[target]);
        }
        Rows.addProduct(entries, weighed, rows[target]);
      }
      squares = new double[length() / times];
      for (int i = 0; i < entries.length; i++) {
        squares[i / times] += entries[i];
      }
    }
    return squares;
  }

  /** The first entries of a row of L. */
  private double[] row(int index, int length) {
    double[] row = new double[length];
    for (int j = 0; j < length; j++) {
      row[j] = columns[j][index];
    }
    return row;
  }
}
