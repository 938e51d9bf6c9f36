package org.outpost.reml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.ojalgo.array.operation.DOT;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/**
 * The linear mean. Its columns are centred and scaled, as a northing of five million would
 * otherwise cost most of the digits.
 */
final class Regression {
  /** A column of which the ones before leave less than this share of its variance adds nothing. */
  private static final double COLLINEAR = 1e-10;

  /** The constant, the covariates, and last the response. */
  private final double[][] columns;

  private final double[] centres;
  private final double[] scales;
  private final int terms;

  /** The one with the given response. Solutions hold on to it, and not to each drawn response. */
  private final Regression origin;

  /**
   * Standardises the columns.
   *
   * @throws InputException if one follows from the others
   */
  Regression(Observations data) {
    origin = this;
    terms = data.covariates().size() + 1;
    columns = new double[terms + 1][];
    centres = new double[terms + 1];
    scales = new double[terms + 1];
    columns[0] = data.readings().stream().mapToDouble(reading -> 1).toArray();
    scales[0] = 1;
    for (int j = 1; j <= terms; j++) {
      int covariate = j - 1;
      ToDoubleFunction<Observations.Reading> value =
          j == terms ? Observations.Reading::value : row -> row.covariates().get(covariate);
      standardise(j, data.readings().stream().mapToDouble(value).toArray());
      if (!addsSomething(j)) {
        throw new InputException(
            j == terms
                ? "the response is constant, or follows exactly from the covariates, so there is no"
                    + " variance to estimate. Check --response and --covariate."
                : "the covariate %s is constant, or follows from those before it. Leave it out."
                    .formatted(Names.quote(data.covariates().get(covariate))));
      }
    }
  }

  private Regression(Regression other, double[] response) {
    origin = other.origin;
    terms = other.terms;
    centres = other.centres;
    scales = other.scales;
    columns = other.columns.clone();
    columns[terms] =
        Arrays.stream(response).map(v -> (v - centres[terms]) / scales[terms]).toArray();
  }

  /** The same terms for other values of the response. */
  Regression with(double[] response) {
    return new Regression(this, response);
  }

  double[] response() {
    return Arrays.stream(columns[terms]).map(v -> centres[terms] + scales[terms] * v).toArray();
  }

  /**
   * Generalised least squares, for a covariance that is known up to a factor; empty if rounding
   * defeats it.
   */
  Optional<Solution> solve(ReadingPrecision precision) {
    try {
      return Optional.of(solution(precision)).filter(one -> Double.isFinite(one.deviance()));
    } catch (HalfSolver.NoFactorException e) {
      return Optional.empty();
    }
  }

  private Solution solution(ReadingPrecision precision) {
    double[][] weighted = Arrays.stream(columns).map(precision::times).toArray(double[][]::new);
    HalfSolver information = new HalfSolver(products(weighted, terms));
    double[] reduced = new double[terms];
    Arrays.setAll(reduced, j -> dot(columns[j], weighted[terms]));
    information.forward(reduced);
    double squares = dot(columns[terms], weighted[terms]) - dot(reduced, reduced);
    return origin
    .new Solution(information, reduced, squares, precision.logDeterminantOfCovariance());
  }

  private void standardise(int j, double[] values) {
    double centre = Arrays.stream(values).average().orElseThrow();
    double scale =
        Math.sqrt(
            Arrays.stream(values).map(v -> (v - centre) * (v - centre)).average().orElseThrow());
    if (!Double.isFinite(scale)) {
      throw new InputException(
          "some values are too large to square. Remove those that stand for a missing one.");
    }
    centres[j] = centre;
    scales[j] = scale;
    columns[j] = Arrays.stream(values).map(v -> scale == 0 ? 0 : (v - centre) / scale).toArray();
  }

  private boolean addsSomething(int j) {
    try {
      return new HalfSolver(products(columns, j + 1)).pivot(j) > COLLINEAR * columns[0].length;
    } catch (HalfSolver.NoFactorException e) {
      return false;
    }
  }

  private double[][] products(double[][] others, int count) {
    double[][] products = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        products[a][b] = dot(columns[b], others[a]);
      }
    }
    return products;
  }

  private static double dot(double[] a, double[] b) {
    return DOT.invoke(a, 0, b, 0, 0, a.length);
  }

  /** The mean and the factor on the covariance V, given V. Its figures are in the data's units. */
  final class Solution {
    private final HalfSolver information;
    private final double[] reduced;
    private final double squares;
    private final double logDeterminant;

    private Solution(
        HalfSolver information, double[] reduced, double squares, double logDeterminant) {
      this.information = information;
      this.reduced = reduced;
      this.squares = squares;
      this.logDeterminant = logDeterminant;
    }

    int freedom() {
      return columns[0].length - terms;
    }

    /** The factor on V that maximises the restricted likelihood. */
    double variance() {
      return squares * scales[terms] * scales[terms] / freedom();
    }

    /**
     * Minus twice the restricted log likelihood at that factor s (Harville, 1977): (n - p) (ln 2 pi
     * s + 1) + ln det V + ln det X' V^-1 X.
     */
    double deviance() {
      return freedom() * (Math.log(2 * Math.PI * variance()) + 1)
          + logDeterminant
          + information.logDeterminant()
          + 2 * Arrays.stream(scales, 0, terms).map(Math::log).sum();
    }

    /** A draw of that factor from its posterior, a scaled inverse chi-square. */
    double drawVariance(RandomGenerator random) {
      // ChiSquaredDistribution would draw each value by a search of its distribution function.
      return variance() * freedom() / new GammaDistribution(random, freedom() / 2.0, 2).sample();
    }

    /** The intercept, then the covariates' coefficients. */
    double[] coefficients() {
      return coefficients(0, () -> 0);
    }

    /** The same, drawn from their posterior given the factor on V. */
    double[] coefficients(double variance, DoubleSupplier normal) {
      double spread = Math.sqrt(variance) / scales[terms];
      double[] beta = Arrays.stream(reduced).map(v -> v + spread * normal.getAsDouble()).toArray();
      information.backward(beta);
      beta[0] = centres[terms] + beta[0] * scales[terms];
      for (int j = 1; j < terms; j++) {
        beta[j] *= scales[terms] / scales[j];
        beta[0] -= beta[j] * centres[j];
      }
      return beta;
    }

    /**
     * Each reading less its prediction from all others, with the mean estimated anew. That is (P
     * y)_i / P_ii, of variance 1 / P_ii, for P = V^-1 - V^-1 X (X' V^-1 X)^-1 X' V^-1 (Dubrule,
     * 1983). A reading that alone determines a coefficient has no prediction, and is left out.
     */
    List<Fitted.Miss> leaveOneOut(ReadingPrecision precision, Regression solved) {
      double[][] weighted =
          Arrays.stream(solved.columns).map(precision::times).toArray(double[][]::new);
      double[] diagonal = precision.diagonal();
      List<Fitted.Miss> misses = new ArrayList<>();
      for (int i = 0; i < diagonal.length; i++) {
        double[] row = new double[terms];
        for (int j = 0; j < terms; j++) {
          row[j] = weighted[j][i];
        }
        information.forward(row);
        double left = diagonal[i] - dot(row, row);
        if (left > COLLINEAR * diagonal[i]) {
          double error = scales[terms] * (weighted[terms][i] - dot(row, reduced)) / left;
          misses.add(new Fitted.Miss(i, error, Math.sqrt(variance() / left)));
        }
      }
      return misses;
    }
  }
}
