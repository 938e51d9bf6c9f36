package org.outpost.reml;

import org.ojalgo.array.operation.AXPY;

/**
 * The full panel has the precision Q = R^-1 (x) S^-1. With o the read and m the unread cells, the
 * readings have the precision Q_oo - Q_om Q_mm^-1 Q_mo, and the determinant det Q_mm / det Q. R^-1
 * is tridiagonal, so the work is linear in the times, and exact whichever cells are unread.
 */
final class SeparablePrecision implements ReadingPrecision {
  private final Panel panel;
  private final TimeCovariance time;
  private final double[][] spaceInverse;
  private final UnreadCells unread;
  private final double logDeterminant;

  SeparablePrecision(Panel panel, double[][] space, TimeCovariance time) {
    HalfSolver factor = new HalfSolver(space);
    this.panel = panel;
    this.time = time;
    spaceInverse = factor.inverse().toRawCopy2D();
    unread = new UnreadCells(panel, spaceInverse, time);
    logDeterminant =
        panel.times() * factor.logDeterminant()
            + space.length * time.logDeterminant()
            + unread.logDeterminant();
  }

  @Override
  public double logDeterminantOfCovariance() {
    return logDeterminant;
  }

  @Override
  public double[] times(double[] x) {
    // Each row is S^-1 times the panel at one time: first with zeros in the unread cells.
    double[][] rows = new double[panel.times()][spaceInverse.length];
    for (int i = 0; i < x.length; i++) {
      AXPY.invoke(rows[panel.timeOf(i)], x[i], spaceInverse[panel.seriesOf(i)]);
    }
    double[][] pull = new double[rows.length][];
    for (int t = 0; t < rows.length; t++) {
      int[] cells = panel.unread(t);
      pull[t] = new double[cells.length];
      for (int i = 0; i < cells.length; i++) {
        pull[t][i] = overTime(rows, t, cells[i]);
      }
    }
    // Then with their conditional means, -Q_mm^-1 Q_mo x.
    unread.solve(pull);
    for (int t = 0; t < rows.length; t++) {
      for (int i = 0; i < pull[t].length; i++) {
        AXPY.invoke(rows[t], -pull[t][i], spaceInverse[panel.unread(t)[i]]);
      }
    }
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      product[i] = overTime(rows, panel.timeOf(i), panel.seriesOf(i));
    }
    return product;
  }

  @Override
  public double[] diagonal() {
    double[] diagonal = new double[panel.readings()];
    for (int i = 0; i < diagonal.length; i++) {
      int t = panel.timeOf(i);
      int series = panel.seriesOf(i);
      double whole = time.precision(t, t) * spaceInverse[series][series];
      diagonal[i] = whole - unread.lostPrecision(t, spaceInverse[series], whole);
    }
    return diagonal;
  }

  /** One cell of R^-1 times the rows. */
  private double overTime(double[][] rows, int t, int series) {
    double sum = 0;
    for (int near = Math.max(0, t - 1); near <= t + 1 && near < rows.length; near++) {
      sum += time.precision(t, near) * rows[near][series];
    }
    return sum;
  }
}
