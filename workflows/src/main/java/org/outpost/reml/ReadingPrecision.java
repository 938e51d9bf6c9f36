package org.outpost.reml;

/** The inverse of the readings' covariance V. Vectors run over the readings. */
interface ReadingPrecision {
  /** The logarithm of the determinant of V. */
  double logDeterminantOfCovariance();

  /** V^-1 x. */
  double[] times(double[] x);

  /** The diagonal of V^-1. */
  double[] diagonal();
}
