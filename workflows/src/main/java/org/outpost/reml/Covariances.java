package org.outpost.reml;

import java.util.function.ToDoubleBiFunction;
import org.outpost.api.space.Site;

/**
 * The covariance of two readings at one point of the search: that of their series, times phi^d for
 * a gap of d steps, plus the offsets' variance if they share a site.
 *
 * @param space the covariance of two sites, without the nugget
 */
record Covariances(
    Observations data,
    ToDoubleBiFunction<Site, Site> space,
    double nugget,
    double offset,
    double phi) {
  /** The covariance of two series at one time, without the offset. */
  double series(int a, int b) {
    return space.applyAsDouble(data.series().get(a), data.series().get(b)) + (a == b ? nugget : 0);
  }

  /** The same for all pairs. */
  double[][] allSeries() {
    double[][] matrix = new double[data.series().size()][data.series().size()];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b <= a; b++) {
        matrix[a][b] = series(a, b);
        matrix[b][a] = matrix[a][b];
      }
    }
    return matrix;
  }

  /** The correlation over a gap of so many steps. */
  double over(double gap) {
    return gap == 0 ? 1 : Math.pow(phi, gap);
  }

  /** What two series share at any two times. */
  double lasting(int a, int b) {
    return offset > 0 && data.series().get(a).equals(data.series().get(b)) ? offset : 0;
  }
}
