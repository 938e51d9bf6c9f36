package org.outpost.detectors.oddstream;

/** Points in a plane. */
final class PlanePoints {
  private final double[] xs;
  private final double[] ys;

  /** Points at the origin, to be {@link #set}. */
  PlanePoints(int count) {
    xs = new double[count];
    ys = new double[count];
  }

  void set(int index, double x, double y) {
    xs[index] = x;
    ys[index] = y;
  }

  int count() {
    return xs.length;
  }

  double x(int index) {
    return xs[index];
  }

  double y(int index) {
    return ys[index];
  }

  /** The covariance, with count - 1 in the denominator. */
  Symmetric covariance() {
    int count = count();
    double meanX = InPlace.mean(xs, count);
    double meanY = InPlace.mean(ys, count);
    double products = 0;
    for (int i = 0; i < count; i++) {
      products += (xs[i] - meanX) * (ys[i] - meanY);
    }
    return new Symmetric(
        InPlace.variance(xs, count), products / (count - 1), InPlace.variance(ys, count));
  }

  PlanePoints times(Symmetric matrix) {
    PlanePoints result = new PlanePoints(count());
    for (int i = 0; i < count(); i++) {
      result.set(i, matrix.timesX(xs[i], ys[i]), matrix.timesY(xs[i], ys[i]));
    }
    return result;
  }
}
