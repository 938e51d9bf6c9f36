package org.outpost.detectors.oddstream;

import org.jspecify.annotations.Nullable;

/**
 * A criterion's value, gradient and Hessian at a bandwidth matrix H, in the variables (Hxx / 2,
 * Hxy, Hyy / 2).
 *
 * <p>In those variables the derivatives of a normal density with covariance H are its derivatives
 * in space of twice the order: that is the heat equation. So the gradient has the entries xx, xy
 * and yy, and the Hessian has five distinct entries, constant along its antidiagonals.
 */
final class Expansion {
  private double value;
  private final double[] gradient;
  private final double[] hessian;

  /** Wraps derivatives that are indexed by how many of them are in y. */
  Expansion(double value, double[] gradient, double[] hessian) {
    this.value = value;
    this.gradient = gradient;
    this.hessian = hessian;
  }

  static Expansion zero() {
    return new Expansion(0, new double[3], new double[5]);
  }

  double value() {
    return value;
  }

  /** Adds weight × f(stretch × H + a constant), given the expansion of f there. */
  Expansion add(double weight, double stretch, Expansion term) {
    value += weight * term.value;
    InPlace.add(gradient, weight * stretch, term.gradient);
    InPlace.add(hessian, weight * stretch * stretch, term.hessian);
    return this;
  }

  /** The quadratic form in H that has this Hessian, expanded at a bandwidth. */
  Expansion quadraticAt(Symmetric bandwidth) {
    double[] variables = {bandwidth.xx() / 2, bandwidth.xy(), bandwidth.yy() / 2};
    double[] slope = new double[3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        slope[i] += hessian[i + j] * variables[j];
      }
    }
    return new Expansion(InPlace.dot(slope, variables) / 2, slope, hessian.clone());
  }

  /**
   * Newton's change to H, with a multiple of another Hessian added to this one; null if their sum
   * is not positive definite.
   */
  @Nullable Symmetric newtonStep(double damping, Expansion metric) {
    double[] h = hessian.clone();
    InPlace.add(h, damping, metric.hessian);
    // Eliminating the first variable leaves a 2 × 2 system.
    double second = h[1] / h[0];
    double third = h[2] / h[0];
    Symmetric rest = new Symmetric(h[2] - second * h[1], h[3] - second * h[2], h[4] - third * h[2]);
    if (!(h[0] > 0 && rest.isPositiveDefinite())) {
      return null;
    }
    double u = second * gradient[0] - gradient[1];
    double v = third * gradient[0] - gradient[2];
    Symmetric inverse = rest.inverse();
    double xy = inverse.timesX(u, v);
    double yy = inverse.timesY(u, v);
    return new Symmetric(2 * (-gradient[0] / h[0] - second * xy - third * yy), xy, 2 * yy);
  }
}
