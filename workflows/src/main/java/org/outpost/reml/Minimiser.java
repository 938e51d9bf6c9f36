package org.outpost.reml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.ojalgo.array.operation.AXPY;
import org.ojalgo.array.operation.DOT;

/** Minimises a deviance within the coordinates' bounds, by Nelder and Mead's simplex. */
record Minimiser(List<SearchAxis> coordinates, ToDoubleFunction<double[]> function) {
  private static final int TRIALS = 15;
  private static final int ITERATIONS = 200;
  private static final int RESTARTS = 10;
  private static final double TOLERANCE = 1e-5;
  private static final double POLISH_STEP = 0.1;
  private static final double WORTH_A_RESTART = 1e-3;

  /**
   * Descends from the best few of many spread points, since there may be several minima.
   *
   * @param dear whether the data are so many that one descent must do, and will
   */
  double[] search(boolean dear) {
    HaltonSequenceGenerator spread = new HaltonSequenceGenerator(coordinates.size());
    List<double[]> trials = new ArrayList<>();
    for (int trial = 0; trial < TRIALS * coordinates.size(); trial++) {
      double[] point = spread.nextVector();
      Arrays.setAll(point, i -> coordinates.get(i).usual().at(point[i]));
      trials.add(point);
    }
    return best(
            best(trials, dear ? 1 : coordinates.size() + 1).stream().map(this::descend).toList(), 1)
        .get(0);
  }

  /** Starts again where it stops: a simplex can collapse along a ridge or against a bound. */
  double[] descend(double[] start) {
    double[] point = start;
    double value = function.applyAsDouble(start);
    for (int restart = 0; restart < RESTARTS && Double.isFinite(value); restart++) {
      double before = value;
      point = simplex(point, 1);
      value = function.applyAsDouble(point);
      if (before - value < WORTH_A_RESTART) {
        break;
      }
    }
    return point;
  }

  /** One short descent, from near the minimum. */
  double[] polish(double[] start) {
    return simplex(start, POLISH_STEP);
  }

  private double[] simplex(double[] start, double step) {
    SimplexOptimizer optimiser =
        new SimplexOptimizer(new SimpleValueChecker(-1, TOLERANCE, ITERATIONS * start.length));
    return clamp(
        optimiser
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(this::penalised),
                GoalType.MINIMIZE,
                new InitialGuess(start),
                new NelderMeadSimplex(start.length, step))
            .getPoint());
  }

  private double penalised(double[] point) {
    double[] inside = clamp(point);
    double[] excess = point.clone();
    AXPY.invoke(excess, -1, inside);
    return function.applyAsDouble(inside) + DOT.invoke(excess, 0, excess, 0, 0, excess.length);
  }

  private double[] clamp(double[] point) {
    double[] inside = new double[point.length];
    Arrays.setAll(inside, i -> coordinates.get(i).bounds().clamp(point[i]));
    return inside;
  }

  private List<double[]> best(List<double[]> points, int count) {
    return points.stream()
        .map(point -> Map.entry(point, function.applyAsDouble(point)))
        .sorted(Map.Entry.comparingByValue())
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }
}
