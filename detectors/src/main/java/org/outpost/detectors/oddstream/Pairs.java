package org.outpost.detectors.oddstream;

import java.util.ArrayList;
import java.util.List;

/**
 * The differences (x, y) of all pairs of some points, as x², xy and y², for sums of Gaussian
 * kernels over them.
 */
final class Pairs {
  /** The pairs that are worked on together, few enough to stay in the cache. */
  private static final int BATCH = 512;

  /** A kernel is the 1,024th power of that of a smaller exponent, for which a short series does. */
  private static final double SQUARED = 1024;

  /** The kernel is all but 0 beyond this exponent. */
  private static final double FARTHEST = 100;

  /** So many batches are kept, which are those of 1,000 points. Later ones are made each time. */
  private static final int KEPT = 1000;

  private final PlanePoints points;
  private final long count;
  private final List<double[][]> kept = new ArrayList<>();

  Pairs(PlanePoints points) {
    this.points = points;
    this.count = (long) points.count() * (points.count() - 1) / 2;
    for (long first = 0; first < count && kept.size() < KEPT; first += BATCH) {
      kept.add(batch(first));
    }
  }

  int points() {
    return points.count();
  }

  /** The pairs from one on, in the order (1, 0), (2, 0), (2, 1), (3, 0). */
  private double[][] batch(long first) {
    double[][] batch = new double[3][(int) Math.min(BATCH, count - first)];
    int i = (int) ((1 + Math.sqrt(1 + 8.0 * first)) / 2);
    int j = (int) (first - (long) i * (i - 1) / 2);
    for (int pair = 0; pair < batch[0].length; pair++) {
      double x = points.x(i) - points.x(j);
      double y = points.y(i) - points.y(j);
      batch[0][pair] = x * x;
      batch[1][pair] = x * y;
      batch[2][pair] = y * y;
      if (++j == i) {
        i++;
        j = 0;
      }
    }
    return batch;
  }

  /**
   * Sums exp(-d'Pd / 2) times the even powers of d = (x, y), up to an order of 4 or 6. Entry [n /
   * 2][k] is for the order n, of which k in y. Each point counts as half a pair with itself.
   */
  double[][] moments(Symmetric precision, int order) {
    double[][] sums = {{points.count() / 2.0}, new double[3], new double[5], new double[7]};
    double[] kernels = new double[(int) Math.min(BATCH, count)];
    for (int index = 0; (long) index * BATCH < count; index++) {
      double[][] batch = index < KEPT ? kept.get(index) : batch((long) index * BATCH);
      exponents(kernels, precision.times(-0.5 / SQUARED), batch[0], batch[1], batch[2]);
      series(kernels);
      power(kernels);
      addUpToFourth(sums, kernels, batch[0], batch[1], batch[2]);
      if (order == 6) {
        addSixth(sums[3], kernels, batch[0], batch[1], batch[2]);
      }
    }
    return sums;
  }

  // Math.exp takes one number at a time. These three loops are short enough to be vectorised.
  private static void exponents(
      double[] into, Symmetric form, double[] xx, double[] xy, double[] yy) {
    double p = form.xx();
    double q = 2 * form.xy();
    double r = form.yy();
    for (int i = 0; i < xx.length; i++) {
      into[i] = Math.max(-FARTHEST / SQUARED, p * xx[i] + q * xy[i] + r * yy[i]);
    }
  }

  private static void series(double[] values) {
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      values[i] = 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
    }
  }

  private static void power(double[] values) {
    for (int i = 0; i < values.length; i++) {
      double fourth = square(square(values[i]));
      values[i] = square(square(square(square(square(square(square(square(fourth))))))));
    }
  }

  private static double square(double x) {
    return x * x;
  }

  private static void addUpToFourth(
      double[][] sums, double[] kernels, double[] xx, double[] xy, double[] yy) {
    double plain = 0;
    double x2 = 0;
    double x1y1 = 0;
    double y2 = 0;
    double x4 = 0;
    double x3y1 = 0;
    double x2y2 = 0;
    double x1y3 = 0;
    double y4 = 0;
    for (int i = 0; i < xx.length; i++) {
      double inX = kernels[i] * xx[i];
      double inY = kernels[i] * yy[i];
      plain += kernels[i];
      x2 += inX;
      x1y1 += kernels[i] * xy[i];
      y2 += inY;
      x4 += inX * xx[i];
      x3y1 += inX * xy[i];
      x2y2 += inX * yy[i];
      x1y3 += inY * xy[i];
      y4 += inY * yy[i];
    }
    sums[0][0] += plain;
    InPlace.add(sums[1], 1, new double[] {x2, x1y1, y2});
    InPlace.add(sums[2], 1, new double[] {x4, x3y1, x2y2, x1y3, y4});
  }

  private static void addSixth(
      double[] sums, double[] kernels, double[] xx, double[] xy, double[] yy) {
    for (int i = 0; i < xx.length; i++) {
      double inX = kernels[i] * xx[i] * xx[i];
      double inY = kernels[i] * yy[i] * yy[i];
      sums[0] += inX * xx[i];
      sums[1] += inX * xy[i];
      sums[2] += inX * yy[i];
      sums[3] += kernels[i] * xx[i] * xy[i] * yy[i];
      sums[4] += inY * xx[i];
      sums[5] += inY * xy[i];
      sums[6] += inY * yy[i];
    }
  }
}
