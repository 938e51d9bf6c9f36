package org.outpost.river.kernel;

import org.outpost.api.gaussian.Kernel;

/**
 * One term of the covariance, with one block's parameters.
 *
 * @param range the effective range
 */
public record Part(Kernel kernel, double variance, double range) {
  /** A term that the model leaves out. */
  public static final Part ABSENT = new Part(Kernel.EXPONENTIAL, 0, 1);

  boolean isPresent() {
    return variance > 0;
  }

  double at(double distance) {
    return variance * kernel.correlation(distance / range);
  }

  /** The tail-down covariance of two sites at distances a and b, a <= b, above their junction. */
  double across(double a, double b) {
    double near = a / range;
    double far = Math.min(1, b / range);
    return switch (kernel) {
      case EXPONENTIAL -> at(a + b);
      case LINEAR -> at(b);
      case SPHERICAL ->
          variance * (1 - 1.5 * Math.min(1, near) + 0.5 * far) * (1 - far) * (1 - far);
      case GAUSSIAN -> throw new IllegalStateException("there is no Gaussian tail-down kernel");
    };
  }
}
