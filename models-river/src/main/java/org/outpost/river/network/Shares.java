package org.outpost.river.network;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** How the edges that flow into a confluence divide the additive function value below it. */
public final class Shares {
  /** The share of an inflow of zero weight: its sites need a value to be compared by. */
  private static final double LEAST = 1e-9;

  /** Inflows may add up to this much of the value below before it is more than rounding. */
  private static final double ROUNDING = 1.001;

  private Shares() {}

  /**
   * In proportion to the number of sources above each.
   *
   * @param offshoots the edges that leave another stream, and so are no sources
   */
  public static double[] byShreveOrder(Tree tree, Set<Integer> offshoots) {
    double[] order = new double[tree.size()];
    for (int rank = tree.size() - 1; rank >= 0; rank--) {
      int edge = tree.at(rank);
      order[edge] += tree.count(edge) == 1 && !offshoots.contains(edge) ? 1 : 0;
      if (tree.parent(edge) != Tree.NONE) {
        order[tree.parent(edge)] += order[edge];
      }
    }
    return byWeight(tree, order);
  }

  /** In proportion to weights of zero or more; equally where all are zero. */
  public static double[] byWeight(Tree tree, double[] weights) {
    double[] sums = inflows(tree, weights);
    double[] raised = new double[weights.length];
    for (int edge = 0; edge < raised.length; edge++) {
      double sum = tree.parent(edge) == Tree.NONE ? 0 : sums[tree.parent(edge)];
      raised[edge] = sum == 0 ? 1 : Math.max(LEAST, weights[edge] / sum);
    }
    double[] totals = inflows(tree, raised);
    for (int edge = 0; edge < raised.length; edge++) {
      raised[edge] /= tree.parent(edge) == Tree.NONE ? 1 : totals[tree.parent(edge)];
    }
    return raised;
  }

  /**
   * As the given additive function values have it. Inflows may add up to less than the value below,
   * as in a clipped network. More would not give a valid covariance, so they are scaled down.
   */
  public static double[] byValue(
      Tree tree, double[] values, List<Reach> reaches, Troubles troubles) {
    double[] shares = byWeight(tree, values);
    double[] sums = inflows(tree, values);
    for (int edge = 0; edge < shares.length; edge++) {
      int below = tree.parent(edge);
      if (below != Tree.NONE && sums[below] > 0 && sums[below] < values[below]) {
        shares[edge] *= sums[below] / values[below];
      }
      if (sums[edge] > ROUNDING * values[edge]) {
        Reach reach = reaches.get(edge);
        String detail =
            String.format(Locale.ROOT, "it has %.4g, its inflows %.4g", values[edge], sums[edge]);
        troubles.add(Trouble.Kind.NOT_ADDITIVE, reach.id(), reach.line().start(), detail);
      }
    }
    return shares;
  }

  private static double[] inflows(Tree tree, double[] values) {
    double[] sums = new double[values.length];
    for (int edge = 0; edge < values.length; edge++) {
      if (tree.parent(edge) != Tree.NONE) {
        sums[tree.parent(edge)] += values[edge];
      }
    }
    return sums;
  }
}
