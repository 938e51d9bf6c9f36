package org.outpost.detectors.oddstream;

/** The spline's fit to one window after another. It holds work space, for one thread. */
final class SplineTrend {
  private final Spline spline;
  private final double[] coefficients = new double[Spline.CURVES];
  private final double[] squares = new double[Spline.CURVES];
  private final double[] scores;
  private final double[] remainder;
  private double linearity;
  private double curvature;

  SplineTrend(Spline spline) {
    this.spline = spline;
    scores = spline.smoothing().newScores();
    remainder = new double[spline.length()];
  }

  /** Fits a window whose mean is zero. */
  void fit(double[] centred) {
    System.arraycopy(centred, 0, remainder, 0, remainder.length);
    linearity = InPlace.dot(centred, spline.line());
    InPlace.add(remainder, -linearity, spline.line());

    double residual = InPlace.dot(remainder, remainder);
    for (int curve = 0; curve < Spline.CURVES; curve++) {
      coefficients[curve] = InPlace.dot(remainder, spline.curves()[curve]);
      squares[curve] = coefficients[curve] * coefficients[curve];
      residual -= squares[curve];
    }
    double lambda = spline.smoothing().choose(squares, Math.max(residual, 0), scores);

    curvature = 0;
    if (lambda < Double.POSITIVE_INFINITY) {
      for (int curve = 0; curve < Spline.CURVES; curve++) {
        double shrunk = coefficients[curve] * spline.smoothing().kept(curve, lambda);
        curvature += shrunk * spline.curvatures()[curve];
        coefficients[curve] = -shrunk;
      }
      InPlace.addAll(remainder, coefficients, spline.curves());
    }
  }

  /** The trend's coefficient on the orthonormal polynomial of degree 1. */
  double linearity() {
    return linearity;
  }

  /** The trend's coefficient on the orthonormal polynomial of degree 2. */
  double curvature() {
    return curvature;
  }

  /** The window minus the trend. The next fit overwrites it. */
  double[] remainder() {
    return remainder;
  }
}
