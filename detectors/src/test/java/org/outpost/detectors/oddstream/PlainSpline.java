package org.outpost.detectors.oddstream;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The spline as Wood (2003) states it: a full eigenproblem, and a linear solve for each λ. */
final class PlainSpline {
  private final int length;
  private final RealMatrix design;
  private final RealMatrix gram;
  private final RealMatrix penalty = MatrixUtils.createRealMatrix(10, 10);

  PlainSpline(int length) {
    this.length = length;
    RealMatrix kernel = MatrixUtils.createRealMatrix(length, length);
    RealMatrix lines = MatrixUtils.createRealMatrix(length, 2);
    for (int s = 0; s < length; s++) {
      lines.setRow(s, new double[] {1, s / (double) length});
      for (int t = 0; t < length; t++) {
        kernel.setEntry(s, t, Math.pow(Math.abs(s - t) / (double) length, 3));
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(kernel);
    int[] leading =
        IntStream.range(0, length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(eigen.getRealEigenvalue(i))))
            .limit(10)
            .mapToInt(i -> i)
            .toArray();
    RealMatrix u = eigen.getV().getSubMatrix(IntStream.range(0, length).toArray(), leading);
    RealMatrix d = eigen.getD().getSubMatrix(leading, leading);
    RealMatrix z =
        new QRDecomposition(u.transpose().multiply(lines)).getQ().getSubMatrix(0, 9, 2, 9);
    design = MatrixUtils.createRealMatrix(length, 10);
    design.setSubMatrix(lines.getData(), 0, 0);
    design.setSubMatrix(u.multiply(d).multiply(z).getData(), 0, 2);
    penalty.setSubMatrix(z.transpose().multiply(d).multiply(z).getData(), 2, 2);
    gram = design.transpose().multiply(design);
  }

  /** The trend with the lowest GCV score. */
  double[] trend(double[] window) {
    RealVector data = MatrixUtils.createRealVector(window);
    double best = -20;
    double lowest = Double.POSITIVE_INFINITY;
    for (double logLambda = -20; logLambda < 16; logLambda += 0.1) {
      double score = score(data, logLambda);
      if (score < lowest) {
        lowest = score;
        best = logLambda;
      }
    }
    double logLambda =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(x -> score(data, x)),
                GoalType.MINIMIZE,
                new SearchInterval(best - 0.1, best + 0.1))
            .getPoint();
    return fitted(data, inverse(logLambda)).toArray();
  }

  private double score(RealVector data, double logLambda) {
    RealMatrix inverse = inverse(logLambda);
    double error = data.getDistance(fitted(data, inverse));
    return Math.pow(error / (length - inverse.multiply(gram).getTrace()), 2);
  }

  private RealVector fitted(RealVector data, RealMatrix inverse) {
    return design.operate(inverse.operate(design.preMultiply(data)));
  }

  private RealMatrix inverse(double logLambda) {
    RealMatrix normal = gram.add(penalty.scalarMultiply(Math.exp(logLambda)));
    return new LUDecomposition(normal, 0).getSolver().getInverse();
  }
}
