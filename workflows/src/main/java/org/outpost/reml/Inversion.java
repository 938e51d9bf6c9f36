package org.outpost.reml;

/** A way to invert the readings' covariance. */
interface Inversion {
  /** Roughly the multiplications that it takes. */
  double work();

  /**
   * The precision of the readings.
   *
   * @throws HalfSolver.NoFactorException if there is none
   */
  ReadingPrecision precision(Covariances covariances);
}
