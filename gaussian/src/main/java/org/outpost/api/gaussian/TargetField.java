package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;

/**
 * One block's targets: the Cholesky factor L of their covariance, and the noise z of their
 * residuals L z. Both are empty where the targets are not simulated.
 */
final class TargetField {
  private static final double LEAST_NUGGET_RATIO = 1e-10;

  private final Moments moments;
  private final List<Site> sites;
  private final Noise noise;

  private final TargetFactor factor;
  private final double[] variances;

  /** How much each target counts in the errors, or null if all count the same. */
  private final double @Nullable [] weights;

  private final double totalVariance;
  private double @Nullable [] squares;

  TargetField(Moments moments, List<Site> sites, Noise noise, boolean simulated) {
    this.moments = moments;
    this.sites = sites;
    this.noise = noise;
    this.variances = new double[sites.size()];
    this.weights = null;
    double total = 0;
    double[] nuggets = new double[sites.size()];
    double[][] rows = new double[simulated ? sites.size() : 0][];
    for (int i = 0; i < nuggets.length; i++) {
      double variance = moments.covariance(sites.get(i), sites.get(i));
      nuggets[i] = nugget(moments, variance);
      variances[i] = variance + nuggets[i];
      total += variances[i];
    }
    Arrays.setAll(rows, this::row);
    this.factor = TargetFactor.of(rows, nuggets);
    this.totalVariance = total;
  }

  /** One target's covariances with those up to itself, from the first that is not zero. */
  private double[] row(int target) {
    double[] row = covariances(sites.get(target), target + 1);
    int first = 0;
    while (first < target && row[first] == 0) {
      first++;
    }
    return first == 0 ? row : Arrays.copyOfRange(row, first, row.length);
  }

  /** The same targets and values, with weights on their errors. */
  TargetField(TargetField plain, double[] weights) {
    this.moments = plain.moments;
    this.sites = plain.sites;
    this.noise = plain.noise;
    this.factor = plain.factor;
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

  /** A copy of each target's variance. */
  double[] variances() {
    return variances.clone();
  }

  int size() {
    return sites.size();
  }

  /** The entries of one row: draws by times. */
  int length() {
    return noise.length();
  }

  double mean(int target) {
    return moments.mean(sites.get(target));
  }

  Site site(int target) {
    return sites.get(target);
  }

  double weight(int target) {
    return weights == null ? 1 : weights[target];
  }

  /** The mean kriging variance at the first time. */
  double unexplained(List<Sensor> sensors) {
    double unexplained = totalVariance;
    for (int i = 0; i < sensors.size(); i++) {
      unexplained -= 2 * sensors.get(i).halfGram()[i];
    }
    return unexplained / size();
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
    return covariances(site, sites.size());
  }

  private double[] covariances(Site site, int count) {
    double[] covariances = new double[count];
    for (int target = 0; target < covariances.length; target++) {
      covariances[target] = moments.covariance(site, sites.get(target));
    }
    return covariances;
  }

  /** Solves L a = c: the weights on z of a site that has these covariances with the targets. */
  double[] loadings(double[] covariances) {
    return factor.solve(covariances);
  }

  /** The rows of z. */
  double[][] noise() {
    return noise.rows(factor.size());
  }

  /** A target's true values. */
  double[] values(int target) {
    double[] values = Rows.filled(length(), mean(target));
    factor.addRowTimes(target, noise(), values);
    return values;
  }

  /**
   * A weighted sum of the residuals, as (L'w)'z: to keep them too would double a block's memory.
   */
  double[] project(double[] w) {
    double[] sum = new double[length()];
    Rows.addAll(sum, 1, factor.transposeTimes(w), noise(), size());
    return sum;
  }

  /** For each draw, the weighted sum of the squared residuals over the targets and times. */
  double[] squares(int times) {
    if (squares == null) {
      double[] entries = new double[length()];
      double[] residual = new double[length()];
      for (int target = 0; target < size(); target++) {
        Arrays.fill(residual, 0);
        factor.addRowTimes(target, noise(), residual);
        if (weights != null) {
          Rows.scale(residual, Math.sqrt(weights[target]));
        }
        Rows.addProduct(entries, residual, residual);
      }
      squares = new double[length() / times];
      for (int i = 0; i < entries.length; i++) {
        squares[i / times] += entries[i];
      }
    }
    return squares;
  }
}
