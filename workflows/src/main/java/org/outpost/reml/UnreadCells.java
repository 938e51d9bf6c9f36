package org.outpost.reml;

import java.util.Arrays;
import org.ojalgo.array.operation.AXPY;
import org.ojalgo.array.operation.DOT;

/**
 * The block Cholesky factor of Q_mm, the precision among a panel's unread cells. It has a block for
 * each time, and one beside it that links it to the time before.
 */
final class UnreadCells {
  private static final double NEGLIGIBLE = 1e-18;

  private final Panel panel;
  private final TimeCovariance time;
  private final HalfSolver[] blocks;
  private final double[][][] links;

  UnreadCells(Panel panel, double[][] spaceInverse, TimeCovariance time) {
    this.panel = panel;
    this.time = time;
    blocks = new HalfSolver[panel.times()];
    links = new double[panel.times()][][];
    for (int t = 0; t < blocks.length; t++) {
      int[] cells = panel.unread(t);
      double[][] block = new double[cells.length][];
      links[t] = new double[cells.length][];
      for (int i = 0; i < cells.length; i++) {
        double[] row = spaceInverse[cells[i]];
        links[t][i] = t == 0 ? new double[0] : blocks[t - 1].forward(between(t, row, t - 1));
        block[i] = between(t, row, t);
        for (int j = 0; j <= i; j++) {
          block[i][j] -= DOT.invoke(links[t][i], 0, links[t][j], 0, 0, links[t][i].length);
        }
      }
      blocks[t] = cells.length == 0 ? HalfSolver.EMPTY : new HalfSolver(block);
    }
  }

  double logDeterminant() {
    return Arrays.stream(blocks).mapToDouble(HalfSolver::logDeterminant).sum();
  }

  /** Replaces x, which has a row for each time, by Q_mm^-1 x. */
  void solve(double[][] x) {
    for (int t = 0; t < x.length; t++) {
      forward(t, x[t], t == 0 ? new double[0] : x[t - 1]);
    }
    for (int t = x.length - 1; t >= 0; t--) {
      blocks[t].backward(x[t]);
      for (int i = 0; t > 0 && i < x[t].length; i++) {
        AXPY.invoke(x[t - 1], -x[t][i], links[t][i]);
      }
    }
  }

  /**
   * Q_im Q_mm^-1 Q_mi for the cell i at this time.
   *
   * @param row its series' row of S^-1
   * @param whole Q_ii; the sum stops where the rest is lost beside it
   */
  double lostPrecision(int at, double[] row, double whole) {
    int first = Math.max(0, at - 1);
    double[] before = new double[first == 0 ? 0 : panel.unread(first - 1).length];
    double sum = 0;
    for (int t = first; t < blocks.length; t++) {
      double[] x = t <= at + 1 ? between(at, row, t) : new double[panel.unread(t).length];
      before = forward(t, x, before);
      double term = DOT.invoke(before, 0, before, 0, 0, before.length);
      sum += term;
      if (t > at && term <= NEGLIGIBLE * whole) {
        break;
      }
    }
    return sum;
  }

  private double[] forward(int t, double[] x, double[] before) {
    for (int i = 0; i < x.length; i++) {
      x[i] -= DOT.invoke(links[t][i], 0, before, 0, 0, before.length);
    }
    return blocks[t].forward(x);
  }

  /** Q between one cell, given by its time and its row of S^-1, and a time's unread cells. */
  private double[] between(int at, double[] row, int t) {
    int[] cells = panel.unread(t);
    double overTime = time.precision(at, t);
    double[] entries = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      entries[i] = overTime * row[cells[i]];
    }
    return entries;
  }
}
