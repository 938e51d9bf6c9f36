package org.outpost.detectors.oddstream;

/**
 * Kernel estimates of a density's functionals: means over all pairs of points, each point with
 * itself included, of a normal density's derivatives at the pair's difference. Derivatives of one
 * order are indexed by how many of them are in y.
 */
final class Functionals {
  private Functionals() {}

  /** The functionals of order 0, 2 and 4, for a kernel of any covariance. */
  static Expansion upToFourth(PlanePoints points, Symmetric covariance) {
    Symmetric precision = covariance.inverse();
    // Each derivative is the kernel times a Hermite polynomial in (u, v), the precision times the
    // difference. So it is enough to sum the kernel times the powers of u and v.
    double sum = points.count() / 2.0;
    double uu = 0;
    double uv = 0;
    double vv = 0;
    double uuuu = 0;
    double uuuv = 0;
    double uuvv = 0;
    double uvvv = 0;
    double vvvv = 0;
    for (int i = 1; i < points.count(); i++) {
      for (int j = 0; j < i; j++) {
        double dx = points.x(i) - points.x(j);
        double dy = points.y(i) - points.y(j);
        double u = precision.timesX(dx, dy);
        double v = precision.timesY(dx, dy);
        double kernel = Math.exp(-0.5 * (u * dx + v * dy));
        double kuu = kernel * u * u;
        double kvv = kernel * v * v;
        sum += kernel;
        uu += kuu;
        uv += kernel * u * v;
        vv += kvv;
        uuuu += kuu * u * u;
        uuuv += kuu * u * v;
        uuvv += kuu * v * v;
        uvvv += kvv * u * v;
        vvvv += kvv * v * v;
      }
    }
    double p = precision.xx();
    double q = precision.xy();
    double r = precision.yy();
    double[] second = {uu - p * sum, uv - q * sum, vv - r * sum};
    double[] fourth = {
      uuuu - 6 * p * uu + 3 * p * p * sum,
      uuuv - 3 * p * uv - 3 * q * uu + 3 * p * q * sum,
      uuvv - p * vv - r * uu - 4 * q * uv + (p * r + 2 * q * q) * sum,
      uvvv - 3 * r * uv - 3 * q * vv + 3 * r * q * sum,
      vvvv - 6 * r * vv + 3 * r * r * sum
    };
    return Expansion.zero()
        .add(pairWeight(points, covariance), 1, new Expansion(sum, second, fourth));
  }

  /** The functionals of order 6, for a round kernel. */
  static double[] sixth(PlanePoints points, double variance) {
    double scale = 1 / Math.sqrt(variance);
    double weight = pairWeight(points, Symmetric.scalar(variance)) * Math.pow(variance, -3);
    double[] inX = new double[7];
    double[] inY = new double[7];
    double[] functionals = new double[7];
    for (int i = 0; i < points.count(); i++) {
      for (int j = 0; j <= i; j++) {
        double u = scale * (points.x(i) - points.x(j));
        double v = scale * (points.y(i) - points.y(j));
        double kernel = weight * (i == j ? 0.5 : Math.exp(-0.5 * (u * u + v * v)));
        hermite(u, inX);
        hermite(v, inY);
        for (int k = 0; k <= 6; k++) {
          functionals[k] += kernel * inX[6 - k] * inY[k];
        }
      }
    }
    return functionals;
  }

  /** The kernel's constant, times the share of the ordered pairs that one unordered pair is. */
  private static double pairWeight(PlanePoints points, Symmetric covariance) {
    double count = points.count();
    return 1 / (Math.PI * Math.sqrt(covariance.determinant()) * count * count);
  }

  /** The probabilists' Hermite polynomials of degree 0 to 6. */
  private static void hermite(double x, double[] values) {
    double square = x * x;
    values[0] = 1;
    values[1] = x;
    values[2] = square - 1;
    values[3] = x * (square - 3);
    values[4] = (square - 6) * square + 3;
    values[5] = x * ((square - 10) * square + 15);
    values[6] = ((square - 15) * square + 45) * square - 15;
  }
}
