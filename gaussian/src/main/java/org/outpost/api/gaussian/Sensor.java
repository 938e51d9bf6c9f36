package org.outpost.api.gaussian;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;

/**
 * One sensor's rows in the factorisations of a design. They depend only on the sensors before it,
 * so designs that start with the same sites share these objects and all that they have computed.
 *
 * <p>With K the sensors' covariance and S their covariance with the targets: K = C C', B = inv(C)
 * S, and R R' is the sensors' covariance given the targets. The diagonal W holds the targets'
 * weights.
 */
final class Sensor {
  private final Site site;
  private final double mean;
  private final TargetField targets;

  /** The weights on the targets' noise. */
  private final double[] loadings;

  /** This sensor's row of R: the weights on the sensors' own noise. */
  private final double[] conditional;

  /** Its row of C. */
  private final double[] factor;

  /** Its row of B. */
  private final double[] weights;

  /** The rows of B before it. */
  private final double[][] earlierWeights;

  private double @Nullable [] halfGram;
  private @Nullable Series readings;
  private @Nullable Series training;
  private double @Nullable [] projection;

  Sensor(Site site, List<Sensor> earlier, Moments moments, TargetField targets) {
    int n = earlier.size();

    this.site = site;
    this.mean = moments.mean(site);
    this.targets = targets;
    this.weights = targets.covariances(site);
    this.loadings = targets.loadings(weights);
    this.conditional = new double[n + 1];
    this.factor = new double[n + 1];
    this.earlierWeights = new double[n][];
    for (int j = 0; j < n; j++) {
      Sensor other = earlier.get(j);
      double covariance = moments.covariance(site, other.site);
      double unexplained = covariance - Rows.dot(loadings, other.loadings, loadings.length);
      factor[j] = (covariance - Rows.dot(factor, other.factor, j)) / other.factor[j];
      conditional[j] =
          (unexplained - Rows.dot(conditional, other.conditional, j)) / other.conditional[j];
      earlierWeights[j] = other.weights;
    }
    double variance = moments.covariance(site, site);
    double nugget = TargetField.nugget(moments, variance);
    double unexplained = variance + nugget - Rows.dot(loadings, loadings, loadings.length);
    factor[n] = TargetFactor.pivot(variance + nugget - Rows.dot(factor, factor, n), nugget);
    conditional[n] =
        TargetFactor.pivot(unexplained - Rows.dot(conditional, conditional, n), nugget);
    Rows.addAll(weights, -1, factor, earlierWeights, n);
    Rows.scale(weights, 1 / factor[n]);
  }

  Site site() {
    return site;
  }

  double mean() {
    return mean;
  }

  double[] factor() {
    return factor;
  }

  double[] weights() {
    return weights;
  }

  /** Its row of B W B' up to the diagonal, of which it has half. */
  double[] halfGram() {
    if (halfGram == null) {
      int n = earlierWeights.length;
      double[] weighed = targets.weigh(weights);
      halfGram = new double[n + 1];
      for (int j = 0; j < n; j++) {
        halfGram[j] = Rows.dot(weighed, earlierWeights[j], weighed.length);
      }
      halfGram[n] = Rows.dot(weighed, weights, weighed.length) / 2;
    }
    return halfGram;
  }

  /** Solves this sensor's row of C u = values - centre in place. The rows before it are solved. */
  void whiten(double[][] rows, double centre) {
    int own = factor.length - 1;
    double[] row = rows[own];
    new Span(0, row.length).rescale(row, -centre, 1 / factor[own]);
    Rows.addAll(row, -1 / factor[own], factor, rows, own);
  }

  /** The true values, jointly with the targets' and the earlier sensors'. */
  Series readings(Noise own, int times) {
    if (readings == null) {
      double[] values = Rows.filled(own.length(), mean);
      Rows.addAll(values, 1, loadings, targets.noise(), loadings.length);
      Rows.addAll(values, 1, conditional, own.rows(conditional.length), conditional.length);
      readings = new Series(times, values);
    }
    return readings;
  }

  /** Clean readings, jointly with the earlier sensors'. */
  Series training(Noise noise) {
    if (training == null) {
      double[] values = Rows.filled(noise.length(), mean);
      Rows.addAll(values, 1, factor, noise.rows(factor.length), factor.length);
      training = new Series(values.length, values);
    }
    return training;
  }

  /** This sensor's row of B W y, where y holds the targets' residuals. */
  double[] projection() {
    if (projection == null) {
      projection = targets.project(targets.weigh(weights));
    }
    return projection;
  }
}
