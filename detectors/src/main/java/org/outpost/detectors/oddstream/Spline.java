package org.outpost.detectors.oddstream;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The rank-10 thin plate regression spline on equally spaced times (Wood, 2003), diagonalised: a
 * constant, a line, and eight orthonormal curves, each with a penalty of its own.
 */
final class Spline {
  static final int RANK = 10;
  static final int CURVES = RANK - 2;

  /**
   * The eigenproblem is solved among the polynomials of lower degree than this. The leading
   * eigenvectors are smooth enough to lie among them to rounding error, so a long window needs no
   * matrix of its own size.
   */
  private static final int POLYNOMIALS = 40;

  private final double[] line;
  private final double[][] curves;
  private final double[] curvatures;
  private final Smoothing smoothing;

  Spline(int length) {
    double[][] polynomials = orthonormalPolynomials(length, Math.min(length, POLYNOMIALS));
    SingularValueDecomposition diagonal =
        new SingularValueDecomposition(unitPenaltyBasis(radialKernel(polynomials)));
    RealMatrix coefficients = diagonal.getU();
    RealMatrix curved =
        MatrixUtils.createRealMatrix(Arrays.copyOfRange(polynomials, 2, polynomials.length));
    line = polynomials[1];
    curves = coefficients.transpose().multiply(curved).getData();
    curvatures = coefficients.getRow(0);
    double[] penalties =
        Arrays.stream(diagonal.getSingularValues()).map(s -> 1 / (s * s)).toArray();
    smoothing = new Smoothing(length, penalties);
  }

  int length() {
    return line.length;
  }

  /** The orthonormal polynomial of degree 1. */
  double[] line() {
    return line;
  }

  double[][] curves() {
    return curves;
  }

  double[] curve(int index) {
    return curves[index];
  }

  /** A curve's coefficient on the orthonormal polynomial of degree 2. */
  double curvature(int index) {
    return curvatures[index];
  }

  Smoothing smoothing() {
    return smoothing;
  }

  /** One row for each degree, with a positive leading coefficient. */
  private static double[][] orthonormalPolynomials(int length, int count) {
    double[][] polynomials = new double[count][length];
    Arrays.fill(polynomials[0], 1 / Math.sqrt(length));
    for (int degree = 1; degree < count; degree++) {
      double[] previous = polynomials[degree - 1];
      double[] next = polynomials[degree];
      Arrays.setAll(next, time -> (time - (length - 1) / 2.0) * previous[time]);
      // The three-term recurrence alone loses orthogonality as the degree nears the length.
      for (int lower = degree - 1; lower >= 0; lower--) {
        InPlace.add(next, -InPlace.dot(next, polynomials[lower]), polynomials[lower]);
      }
      InPlace.normalise(next);
    }
    return polynomials;
  }

  /** The matrix of |s - t|³, up to a factor, in the basis of the polynomials. */
  private static RealMatrix radialKernel(double[][] polynomials) {
    int length = polynomials[0].length;
    double[][] applied = new double[polynomials.length][length];
    double[] row = new double[length];
    for (int s = 0; s < length; s++) {
      for (int t = 0; t < length; t++) {
        double distance = Math.abs(s - t) / (double) length;
        row[t] = distance * distance * distance;
      }
      for (int degree = 0; degree < polynomials.length; degree++) {
        InPlace.add(applied[degree], polynomials[degree][s], row);
      }
    }
    return symmetric(
        MatrixUtils.createRealMatrix(polynomials)
            .multiply(MatrixUtils.createRealMatrix(applied).transpose()));
  }

  /**
   * The spline's penalised functions, as columns, scaled so that the penalty is the sum of the
   * squared coefficients. The rows of degree 0 and 1 are dropped, as the fit has those for free.
   */
  private static RealMatrix unitPenaltyBasis(RealMatrix kernel) {
    int size = kernel.getRowDimension();
    EigenDecomposition eigen = new EigenDecomposition(kernel);
    int[] leading =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(eigen.getRealEigenvalue(i))))
            .limit(RANK)
            .mapToInt(Integer::intValue)
            .toArray();
    RealMatrix vectors = eigen.getV().getSubMatrix(IntStream.range(0, size).toArray(), leading);
    RealMatrix onLines = vectors.getSubMatrix(0, 1, 0, RANK - 1).transpose();
    RealMatrix weights =
        vectors.multiply(
            new QRDecomposition(onLines).getQ().getSubMatrix(0, RANK - 1, 2, RANK - 1));
    RealMatrix functions = kernel.multiply(weights);
    RealMatrix penalty = symmetric(weights.transpose().multiply(functions));
    return functions
        .getSubMatrix(2, size - 1, 0, CURVES - 1)
        .multiply(MatrixUtils.inverse(new CholeskyDecomposition(penalty).getLT()));
  }

  /** Removes the rounding error that Commons Math would take for asymmetry. */
  private static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }
}
