package org.outpost.optimisers.problem;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/** D-optimality for a full quadratic in two variables (Box and Draper, 1971). */
public final class LogDeterminant {
  /** An estimate must be finite, so this stands for the determinant of a singular design. */
  private static final double FLOOR = 1e-12;

  private LogDeterminant() {}

  /** log det(X'X), where X has the columns 1, x, y, x², y² and xy. */
  public static double of(Design design) {
    double[][] information = new double[6][6];
    for (Site site : design.sites()) {
      double x = site.x();
      double y = site.y();
      double[] row = {1, x, y, x * x, y * y, x * y};
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
          information[i][j] += row[i] * row[j];
        }
      }
    }
    double determinant =
        new LUDecomposition(new Array2DRowRealMatrix(information, false)).getDeterminant();
    return Math.log(Math.max(FLOOR, determinant));
  }
}
