package org.outpost.detectors.oddstream;

import java.util.Arrays;

/**
 * Chooses a diagonalised spline's smoothing parameter λ by generalised cross-validation.
 *
 * <p>Of a curve with penalty d, the fit drops the share w = λd / (1 + λd). With z the squared
 * coefficients of the data on the curves, and r the sum of squares that no curve explains, the
 * score is (r + Σ z w²) / (n - rank + Σ w)². It can have several minima, so a tabulated grid finds
 * them all, and Newton's method refines each.
 */
final class Smoothing {
  /** The ratio of neighbouring values of λ. */
  private static final double GRID_RATIO = 1.5;

  /** The grid runs from dropping at most this share of any curve to keeping at most this share. */
  private static final double GRID_MARGIN = 1e-3;

  /** The error that is left after a Newton step is about the square of the step. */
  private static final double TOLERANCE = 1e-4;

  private static final int MAX_STEPS = 60;

  private final double[] penalties;
  private final int freedom;
  private final double[] grid;

  /** The score at each point of the grid is r times this, plus Σ z times the curves' weights. */
  private final double[] residualWeights;

  private final double[][] curveWeights;

  /** Tabulates the grid for penalties in increasing order. */
  Smoothing(int length, double[] penalties) {
    this.penalties = penalties.clone();
    freedom = length - Spline.RANK;
    double least = GRID_MARGIN / penalties[penalties.length - 1];
    double greatest = 1 / (GRID_MARGIN * penalties[0]);
    grid = new double[(int) Math.ceil(Math.log(greatest / least) / Math.log(GRID_RATIO)) + 1];
    Arrays.setAll(grid, point -> least * Math.pow(GRID_RATIO, point));
    residualWeights = new double[grid.length];
    curveWeights = new double[penalties.length][grid.length];
    for (int point = 0; point < grid.length; point++) {
      double left = freedom;
      for (int curve = 0; curve < penalties.length; curve++) {
        left += 1 - kept(curve, grid[point]);
      }
      residualWeights[point] = 1 / (left * left);
      for (int curve = 0; curve < penalties.length; curve++) {
        curveWeights[curve][point] = Math.pow((1 - kept(curve, grid[point])) / left, 2);
      }
    }
  }

  /** Work space for {@link #choose}. */
  double[] newScores() {
    return new double[grid.length];
  }

  /** The share of a curve that the fit keeps. */
  double kept(int curve, double lambda) {
    return 1 / (1 + lambda * penalties[curve]);
  }

  /** The λ with the lowest score; infinite for a straight line. */
  double choose(double[] squares, double residual, double[] scores) {
    for (int point = 0; point < scores.length; point++) {
      scores[point] = residual * residualWeights[point];
    }
    InPlace.addAll(scores, squares, curveWeights);
    double best = Double.POSITIVE_INFINITY;
    double lowest = score(squares, residual, best);
    for (int point = 0; point < scores.length - 1; point++) {
      if (scores[point] < scores[point + 1] && (point == 0 || scores[point] <= scores[point - 1])) {
        double lambda = refine(squares, residual, point);
        double score = score(squares, residual, lambda);
        if (score < lowest) {
          lowest = score;
          best = lambda;
        }
      }
    }
    return best;
  }

  private double score(double[] squares, double residual, double lambda) {
    double error = residual;
    double left = freedom;
    for (int curve = 0; curve < squares.length; curve++) {
      double dropped = 1 - kept(curve, lambda);
      error += squares[curve] * dropped * dropped;
      left += dropped;
    }
    return error / (left * left);
  }

  /** Finds where the score's slope is zero between a point's neighbours, bisecting if need be. */
  private double refine(double[] squares, double residual, int point) {
    double low = point == 0 ? 0 : grid[point - 1];
    double high = grid[point + 1];
    double lambda = grid[point];
    for (int i = 0; i < MAX_STEPS; i++) {
      // The score is error / left². Suffixes 1 and 2 mark derivatives in λ.
      double error = residual;
      double error1 = 0;
      double error2 = 0;
      double left = freedom;
      double left1 = 0;
      double left2 = 0;
      for (int curve = 0; curve < squares.length; curve++) {
        double kept = kept(curve, lambda);
        double rate = penalties[curve] * kept;
        double dropped = lambda * rate;
        double dropped1 = rate * kept;
        double dropped2 = -2 * rate * dropped1;
        error += squares[curve] * dropped * dropped;
        error1 += 2 * squares[curve] * dropped * dropped1;
        error2 += 2 * squares[curve] * (dropped1 * dropped1 + dropped * dropped2);
        left += dropped;
        left1 += dropped1;
        left2 += dropped2;
      }
      double slope = error1 * left - 2 * error * left1;
      double next = lambda - slope / (error2 * left - error1 * left1 - 2 * error * left2);
      if (Math.abs(next - lambda) <= TOLERANCE * lambda) {
        return next;
      }
      if (slope > 0) {
        high = lambda;
      } else {
        low = lambda;
      }
      lambda = next >= low && next < high ? next : (low + high) / 2;
    }
    return lambda;
  }
}
