package org.outpost.detectors.oddstream;

import java.util.random.RandomGenerator;

/** A Gaussian kernel density estimate in a plane. */
final class Density {
  /** Maps the plane to coordinates in which the kernel is exp(-distance²). */
  private final Symmetric whitening;

  private final PlanePoints centres;

  /** What one kernel adds to the density at its centre. */
  private final double height;

  Density(PlanePoints points, Symmetric bandwidth) {
    whitening = bandwidth.times(2).root().inverse();
    centres = points.times(whitening);
    height = 1 / (2 * Math.PI * Math.sqrt(bandwidth.determinant()) * points.count());
  }

  double at(double x, double y) {
    return height * kernels(whitening.timesX(x, y), whitening.timesY(x, y));
  }

  /** A value that the density nowhere exceeds. */
  double ceiling() {
    return height * centres.count();
  }

  /** The density at a point that is drawn from it. */
  double atSample(RandomGenerator random) {
    int centre = random.nextInt(centres.count());
    double u = centres.x(centre) + Math.sqrt(0.5) * random.nextGaussian();
    double v = centres.y(centre) + Math.sqrt(0.5) * random.nextGaussian();
    return height * kernels(u, v);
  }

  Contour contour(double level) {
    return new Contour(level);
  }

  private double kernels(double u, double v) {
    double sum = 0;
    for (int i = 0; i < centres.count(); i++) {
      sum += Math.exp(-squaredDistance(i, u, v));
    }
    return sum;
  }

  private double squaredDistance(int centre, double u, double v) {
    double du = u - centres.x(centre);
    double dv = v - centres.y(centre);
    return du * du + dv * dv;
  }

  /** Tells on which side of a level the density lies, mostly from distances alone. */
  final class Contour {
    private final double level;

    /** Within this squared distance, one kernel alone reaches the level. */
    private final double near;

    /** Beyond this squared distance from them all, the kernels together do not. */
    private final double far;

    /** Beyond this squared distance from the origin, a point is that far from them all. */
    private final double outside;

    private Contour(double level) {
      this.level = level;
      near = Math.log(height / level);
      far = Math.log(ceiling() / level);
      double widest = 0;
      for (int i = 0; i < centres.count(); i++) {
        widest = Math.max(widest, squaredDistance(i, 0, 0));
      }
      outside = Math.pow(Math.sqrt(widest) + Math.sqrt(Math.max(0, far)), 2);
    }

    /** Whether the density reaches the level at a point. False if the point is not finite. */
    boolean encloses(double x, double y) {
      double u = whitening.timesX(x, y);
      double v = whitening.timesY(x, y);
      if (u * u + v * v > outside) {
        return false;
      }
      boolean inReach = false;
      for (int i = 0; i < centres.count(); i++) {
        double distance = squaredDistance(i, u, v);
        if (distance < near) {
          return true;
        }
        inReach |= distance <= far;
      }
      return inReach && height * kernels(u, v) >= level;
    }
  }
}
