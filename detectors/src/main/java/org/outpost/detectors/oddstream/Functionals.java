package org.outpost.detectors.oddstream;

/**
 * Kernel estimates of a density's functionals: means over all pairs of points, each point with
 * itself included, of a normal density's derivatives at the pair's difference. Derivatives of one
 * order are indexed by how many of them are in y.
 */
final class Functionals {
  /**
   * The probabilists' Hermite polynomials of degree 0 to 6, by every other power from the lowest.
   */
  private static final double[][] HERMITE = {
    {1}, {1}, {-1, 1}, {-3, 1}, {3, -6, 1}, {15, -10, 1}, {-15, 45, -15, 1}
  };

  private Functionals() {}

  /** The functionals of order 0, 2 and 4, for a kernel of any covariance. */
  static Expansion upToFourth(Pairs points, Symmetric covariance) {
    Symmetric precision = covariance.inverse();
    // Each derivative is the kernel times a Hermite polynomial in (u, v), the precision times the
    // difference. So it is enough to sum the kernel times the powers of u and v.
    double[][] moments = points.moments(precision, 4);
    double sum = moments[0][0];
    double[] squares = turned(moments[1], precision);
    double[] fourths = turned(moments[2], precision);
    double uu = squares[0];
    double uv = squares[1];
    double vv = squares[2];
    double p = precision.xx();
    double q = precision.xy();
    double r = precision.yy();
    double[] second = {uu - p * sum, uv - q * sum, vv - r * sum};
    double[] fourth = {
      fourths[0] - 6 * p * uu + 3 * p * p * sum,
      fourths[1] - 3 * p * uv - 3 * q * uu + 3 * p * q * sum,
      fourths[2] - p * vv - r * uu - 4 * q * uv + (p * r + 2 * q * q) * sum,
      fourths[3] - 3 * r * uv - 3 * q * vv + 3 * r * q * sum,
      fourths[4] - 6 * r * vv + 3 * r * r * sum
    };
    return Expansion.zero()
        .add(pairWeight(points, covariance), 1, new Expansion(sum, second, fourth));
  }

  /** The functionals of order 6, for a round kernel. */
  static double[] sixth(Pairs points, double variance) {
    double[][] moments = points.moments(Symmetric.scalar(1 / variance), 6);
    double weight = pairWeight(points, Symmetric.scalar(variance)) * Math.pow(variance, -3);
    double[] functionals = new double[7];
    for (int k = 0; k <= 6; k++) {
      for (int inX = k % 2; inX <= 6 - k; inX += 2) {
        for (int inY = k % 2; inY <= k; inY += 2) {
          int half = (inX + inY) / 2;
          functionals[k] +=
              weight
                  * HERMITE[6 - k][inX / 2]
                  * HERMITE[k][inY / 2]
                  * moments[half][inY]
                  / Math.pow(variance, half);
        }
      }
    }
    return functionals;
  }

  /** Turns moments of (x, y) into those of a matrix times it, one factor at a time. */
  private static double[] turned(double[] moments, Symmetric matrix) {
    double[] result = new double[moments.length];
    for (int k = 0; k < moments.length; k++) {
      double[] left = moments.clone();
      for (int factor = moments.length - 1; factor > 0; factor--) {
        for (int i = 0; i < factor; i++) {
          left[i] =
              factor > k
                  ? matrix.timesX(left[i], left[i + 1])
                  : matrix.timesY(left[i], left[i + 1]);
        }
      }
      result[k] = left[0];
    }
    return result;
  }

  /** The kernel's constant, times the share of the ordered pairs that one unordered pair is. */
  private static double pairWeight(Pairs points, Symmetric covariance) {
    double count = points.points();
    return 1 / (Math.PI * Math.sqrt(covariance.determinant()) * count * count);
  }
}
