package org.outpost.detectors.oddstream;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.MatrixDecomposition;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.matrix.store.RawStore;

/**
 * The rank-10 thin plate regression spline on equally spaced times (Wood, 2003), diagonalised: a
 * constant, a line, and eight orthonormal curves, each with a penalty of its own.
 *
 * @param line the orthonormal polynomial of degree 1
 * @param curvatures each curve's coefficient on the orthonormal polynomial of degree 2
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record Spline(double[] line, double[][] curves, double[] curvatures, Smoothing smoothing) {
  static final int RANK = 10;
  static final int CURVES = RANK - 2;

  /**
   * The eigenproblem is solved among the polynomials of lower degree than this. The leading
   * eigenvectors are smooth enough to lie among them to rounding error, so a long window needs no
   * matrix of its own size.
   */
  private static final int POLYNOMIALS = 40;

  static Spline of(int length) {
    double[][] polynomials = orthonormalPolynomials(length, Math.min(length, POLYNOMIALS));
    MatrixStore<Double> basis = unitPenaltyBasis(radialKernel(polynomials));
    SingularValue<Double> diagonal = decomposed(SingularValue.R064.make(basis), basis);
    MatrixStore<Double> curved = RawStore.wrap(polynomials).offsets(2, 0);
    double[][] curves = diagonal.getU().transpose().multiply(curved).toRawCopy2D();
    double[] curvatures = diagonal.getU().sliceRow(0).toRawCopy1D();
    double[] penalties =
        Arrays.stream(diagonal.getSingularValues().toRawCopy1D()).map(s -> 1 / (s * s)).toArray();
    return new Spline(polynomials[1], curves, curvatures, new Smoothing(length, penalties));
  }

  int length() {
    return line.length;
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
  private static MatrixStore<Double> radialKernel(double[][] polynomials) {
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
    return RawStore.wrap(polynomials).multiply(RawStore.wrap(applied).transpose());
  }

  /**
   * The spline's penalised functions, as columns, scaled so that the penalty is the sum of the
   * squared coefficients. The rows of degree 0 and 1 are dropped, as the fit has those for free.
   */
  private static MatrixStore<Double> unitPenaltyBasis(MatrixStore<Double> kernel) {
    // ojAlgo sorts a symmetric matrix's eigenvalues by decreasing magnitude.
    MatrixStore<Double> vectors =
        decomposed(Eigenvalue.R064.make(kernel, true), kernel).getV().limits(-1, RANK);
    MatrixStore<Double> onLines = vectors.limits(2, RANK).transpose();
    MatrixStore<Double> weights =
        vectors.multiply(decomposed(QR.R064.make(onLines, true), onLines).getQ().offsets(0, 2));
    MatrixStore<Double> functions = kernel.multiply(weights);
    MatrixStore<Double> penalty = weights.transpose().multiply(functions);
    R064Store scaled = R064Store.FACTORY.transpose(functions.offsets(2, 0));
    scaled.substituteForwards(
        decomposed(Cholesky.R064.make(penalty), penalty).getL(), false, false, false);
    return scaled.transpose();
  }

  private static <D extends MatrixDecomposition<Double>> D decomposed(
      D decomposition, MatrixStore<Double> matrix) {
    if (!decomposition.decompose(matrix)) {
      throw new IllegalStateException("the spline's basis could not be found");
    }
    return decomposition;
  }
}
