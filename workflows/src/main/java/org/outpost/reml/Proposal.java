package org.outpost.reml;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.ojalgo.array.operation.AXPY;
import org.ojalgo.array.operation.DOT;

/** The posterior's place and shape as far as they are known, from which a chain proposes steps. */
final class Proposal {
  private static final int FREEDOM = 4;

  /** A first guess at the widths counts as this many points. */
  private static final int GUESS_WEIGHT = 10;

  /** The best scale of a random walk, over the root of the dimension (Roberts and others, 1997). */
  private static final double WALK = 2.38;

  private final double[] centre;
  private final HalfSolver shape;

  /** The moments of the points so far, drawn towards a guess at each coordinate's width. */
  Proposal(List<double[]> points, double[] widths) {
    int size = widths.length;
    centre = new double[size];
    points.forEach(point -> AXPY.invoke(centre, 1.0 / points.size(), point));
    double weight = 1.0 / (points.size() - 1 + GUESS_WEIGHT);
    double[][] covariance = new double[size][size];
    for (int i = 0; i < size; i++) {
      covariance[i][i] = GUESS_WEIGHT * weight * widths[i] * widths[i];
      for (double[] point : points) {
        double[] offset = offset(point);
        AXPY.invoke(covariance[i], weight * offset[i], offset);
      }
    }
    shape = new HalfSolver(covariance);
  }

  /** A step of a random walk. */
  double[] near(double[] point, RandomGenerator random) {
    return scattered(point, WALK / Math.sqrt(point.length), random);
  }

  /** A draw from a multivariate t, whose heavy tails reach across flat parts of the likelihood. */
  double[] anywhere(RandomGenerator random) {
    double[] normals = normals(FREEDOM, random);
    return scattered(
        centre, Math.sqrt(FREEDOM / DOT.invoke(normals, 0, normals, 0, 0, FREEDOM)), random);
  }

  /** The log density of {@link #anywhere}, up to a constant. */
  double logDensity(double[] point) {
    double[] standard = shape.forward(offset(point));
    double squares = DOT.invoke(standard, 0, standard, 0, 0, point.length);
    return -0.5 * (FREEDOM + point.length) * Math.log1p(squares / FREEDOM);
  }

  private double[] offset(double[] point) {
    double[] offset = point.clone();
    AXPY.invoke(offset, -1, centre);
    return offset;
  }

  private double[] scattered(double[] around, double scale, RandomGenerator random) {
    double[] point = around.clone();
    AXPY.invoke(point, scale, shape.times(normals(point.length, random)));
    return point;
  }

  private static double[] normals(int count, RandomGenerator random) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }
}
