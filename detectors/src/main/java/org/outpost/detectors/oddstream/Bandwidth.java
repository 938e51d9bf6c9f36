package org.outpost.detectors.oddstream;

import java.util.function.Function;

/**
 * The bandwidth matrix of a Gaussian kernel density estimate, by smoothed cross-validation (Duong
 * and Hazelton, 2005). The points are sphered, and the pilot kernels are round.
 */
final class Bandwidth {
  /** Points lie on a line if the determinant of their covariance is below this times its trace². */
  private static final double SINGULAR = 1e-14;

  /** The error that is left after a Newton step is about the square of the step. */
  private static final double TOLERANCE = 1e-3;

  private static final int MAX_STEPS = 200;

  private static final Pairs ONE_POINT = new Pairs(new PlanePoints(1));

  private final Pairs sphered;
  private final int count;

  Bandwidth(PlanePoints sphered) {
    this.sphered = new Pairs(sphered);
    this.count = sphered.count();
  }

  /** A positive definite bandwidth for points that are not all the same. */
  static Symmetric of(PlanePoints points) {
    Symmetric covariance = points.covariance();
    double trace = covariance.trace();
    if (covariance.determinant() <= SINGULAR * trace * trace) {
      // Along the line, the normal reference rule in one dimension. Across it, unit variance, which
      // cancels the threshold's own normal density in that direction.
      double along = trace * Math.pow(4.0 / (3 * points.count()), 0.4);
      return Symmetric.scalar(1).plus(covariance.times((along - 1) / trace));
    }
    Symmetric root = covariance.root();
    Bandwidth selector = new Bandwidth(points.times(root.inverse()));
    return root.around(selector.crossValidated(selector.pilot(selector.plugIn())));
  }

  /** With pilot G, the squared bias is ψ(2H + 2G) - 2ψ(H + 2G) and a constant, ψ of order 0. */
  Symmetric crossValidated(double pilot) {
    Symmetric twoPilots = Symmetric.scalar(2 * pilot);
    return minimise(
        h ->
            Expansion.zero()
                .add(1, 2, Functionals.upToFourth(sphered, h.times(2).plus(twoPilots)))
                .add(-2, 1, Functionals.upToFourth(sphered, h.plus(twoPilots))));
  }

  /** The one-stage plug-in bandwidth (Duong and Hazelton, 2003): its bias is quadratic in H. */
  private Symmetric plugIn() {
    Expansion fourth = Functionals.upToFourth(sphered, Symmetric.scalar(functionalPilot(4)));
    return minimise(h -> Expansion.zero().add(2, 1, fourth.quadraticAt(h)));
  }

  /**
   * The variance of the SAMSE pilot kernel for the functionals of an order. With a standard normal
   * reference in a plane, the formula of Duong and Hazelton (2003) reduces to this.
   */
  private double functionalPilot(int order) {
    return 2 * Math.pow(2.0 / ((order + 2) * count), 2.0 / (order + 4));
  }

  /**
   * The variance g² of the pilot kernel. It minimises the selector's asymptotic squared bias, a g⁴
   * + 2b / (n g⁴) + c / (n² g¹²), whose coefficients are those that ks 1.14 gives it.
   */
  private double pilot(Symmetric h) {
    double[] psi = Functionals.sixth(sphered, functionalPilot(6));
    // The sixth derivative as a tensor: its squared norm with H on two of its six indices, and its
    // contraction with H, H and the identity.
    double[] fourChoose = {1, 4, 6, 4, 1};
    double norm = 0;
    for (int k = 0; k <= 4; k++) {
      Symmetric slice = new Symmetric(psi[k], psi[k + 1], psi[k + 2]);
      Symmetric weighted = h.around(slice);
      norm +=
          fourChoose[k]
              * (weighted.xx() * slice.xx()
                  + 2 * weighted.xy() * slice.xy()
                  + weighted.yy() * slice.yy());
    }
    double[] entries = {h.xx(), 2 * h.xy(), h.yy()};
    double contraction = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        contraction += entries[i] * entries[j] * (psi[i + j] + psi[i + j + 2]);
      }
    }
    double a = norm / 4;
    double b = 3 * contraction / (16 * Math.PI);
    double c = (14 * h.trace() * h.trace() - 8 * h.determinant()) / Math.pow(32 * Math.PI, 2);
    return Math.pow(3 * c / (count * (Math.sqrt(b * b + 3 * a * c) - b)), 0.25);
  }

  /**
   * Minimises the estimate's variance plus a squared bias by Newton's method, from the normal
   * reference bandwidth. Where a step fails, the variance's Hessian, which is always positive
   * definite, damps it.
   */
  private Symmetric minimise(Function<Symmetric, Expansion> squaredBias) {
    Symmetric h = Symmetric.scalar(1 / Math.cbrt(count));
    Expansion variance = variance(h);
    Expansion error = squaredBias.apply(h).add(1, 1, variance);
    double damping = 0;
    for (int i = 0; i < MAX_STEPS; i++) {
      Symmetric step = error.newtonStep(damping, variance);
      if (step != null && h.plus(step).isPositiveDefinite()) {
        Symmetric next = h.plus(step);
        if (damping == 0 && isSmall(step, h)) {
          return next;
        }
        Expansion nextVariance = variance(next);
        Expansion nextError = squaredBias.apply(next).add(1, 1, nextVariance);
        if (nextError.value() <= error.value()) {
          h = next;
          variance = nextVariance;
          error = nextError;
          damping = damping > 1 ? damping / 4 : 0;
          continue;
        }
      }
      damping = Math.max(0.25, 4 * damping);
    }
    return h;
  }

  /** The integrated variance 1 / (4π n √|H|), which is the kernel 2H at zero, over n. */
  private Expansion variance(Symmetric h) {
    return Expansion.zero().add(1.0 / count, 2, Functionals.upToFourth(ONE_POINT, h.times(2)));
  }

  private static boolean isSmall(Symmetric step, Symmetric h) {
    Symmetric relative = h.root().inverse().around(step);
    return Math.abs(relative.xx()) + Math.abs(relative.xy()) + Math.abs(relative.yy()) < TOLERANCE;
  }
}
