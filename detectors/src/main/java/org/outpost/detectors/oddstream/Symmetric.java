package org.outpost.detectors.oddstream;

/** A symmetric 2 × 2 matrix. Its closed forms beat ojAlgo: DenseAlgebra.root*. */
record Symmetric(double xx, double xy, double yy) {

  /** A multiple of the identity. */
  static Symmetric scalar(double value) {
    return new Symmetric(value, 0, value);
  }

  double trace() {
    return xx + yy;
  }

  double determinant() {
    return xx * yy - xy * xy;
  }

  boolean isPositiveDefinite() {
    return xx > 0 && determinant() > 0;
  }

  Symmetric plus(Symmetric other) {
    return new Symmetric(xx + other.xx, xy + other.xy, yy + other.yy);
  }

  Symmetric times(double factor) {
    return new Symmetric(factor * xx, factor * xy, factor * yy);
  }

  /** The first coordinate of this matrix times a point. */
  double timesX(double x, double y) {
    return xx * x + xy * y;
  }

  /** The second coordinate of this matrix times a point. */
  double timesY(double x, double y) {
    return xy * x + yy * y;
  }

  Symmetric inverse() {
    return new Symmetric(yy, -xy, xx).times(1 / determinant());
  }

  /** The symmetric square root of a positive definite matrix, by the Cayley-Hamilton theorem. */
  Symmetric root() {
    double shift = Math.sqrt(determinant());
    return plus(scalar(shift)).times(1 / Math.sqrt(trace() + 2 * shift));
  }

  /** This matrix times {@code inner} times this matrix. */
  Symmetric around(Symmetric inner) {
    double a = inner.timesX(xx, xy);
    double b = inner.timesY(xx, xy);
    return new Symmetric(
        timesX(a, b), timesY(a, b), timesY(inner.timesX(xy, yy), inner.timesY(xy, yy)));
  }
}
