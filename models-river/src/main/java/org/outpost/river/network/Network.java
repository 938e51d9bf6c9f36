package org.outpost.river.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One or more rivers, each a tree of edges. Lengths are in metres where the CRS is known.
 *
 * @param tree which edge flows into which, by {@link Edge#index}
 * @param outlets the number of separate rivers
 */
public record Network(List<Edge> edges, Tree tree, Ruler ruler, int outlets) {

  /**
   * Measures the reaches.
   *
   * @param tree the reaches' {@link #treeOf tree}
   * @param shares each reach's additive function value over that of the reach below it
   */
  public static Network of(List<Reach> reaches, Tree tree, double[] shares, Ruler ruler) {
    Edge[] made = new Edge[reaches.size()];
    Map<Integer, Integer> mouths = new HashMap<>();
    for (int rank = 0; rank < made.length; rank++) {
      int index = tree.at(rank);
      Reach reach = reaches.get(index);
      int outlet;
      double base = 0;
      double logAdditive = 0;
      if (reach.downstream() == Tree.NONE) {
        outlet = mouths.computeIfAbsent(reach.mouth(), mouth -> mouths.size());
      } else {
        Edge below = made[reach.downstream()];
        outlet = below.outlet();
        base = below.top();
        logAdditive = below.logAdditive() + Math.log(shares[index]);
      }
      made[index] =
          new Edge(index, reach.id(), reach.line(), outlet, base, logAdditive, reach.attributes());
    }
    return new Network(List.of(made), tree, ruler, mouths.size());
  }

  /** The network whose additive function comes from Shreve order. */
  public static Network byShreveOrder(List<Reach> reaches, Ruler ruler) {
    Tree tree = treeOf(reaches);
    return of(reaches, tree, Shares.byShreveOrder(tree, Set.of()), ruler);
  }

  /** Which reach flows into which. */
  public static Tree treeOf(List<Reach> reaches) {
    return new Tree(reaches.stream().mapToInt(Reach::downstream).toArray());
  }

  /** The length of all streams together. */
  public double length() {
    return edges.stream().mapToDouble(Edge::length).sum();
  }

  /** An index of the edges' lines, built anew. */
  public LineIndex index() {
    return new LineIndex(edges.stream().map(Edge::line).toList(), ruler);
  }

  /**
   * Whether water flows from one site to the other. A site belongs to its edge even at the very
   * end, so the mouth of a tributary is not connected to the branch beside it.
   */
  public boolean flowConnected(RiverSite a, RiverSite b) {
    int first = a.edge().index();
    int second = b.edge().index();
    return tree.flowsThrough(first, second) || tree.flowsThrough(second, first);
  }

  /**
   * The distance from the outlet to the first point that both sites flow through; minus infinity if
   * they are on separate rivers.
   */
  public double junction(RiverSite a, RiverSite b) {
    if (a.edge().outlet() != b.edge().outlet()) {
      return Double.NEGATIVE_INFINITY;
    }
    int common = tree.junction(a.edge().index(), b.edge().index());
    return common == Tree.NONE
        ? 0
        : Math.min(edges.get(common).top(), Math.min(a.upstreamDistance(), b.upstreamDistance()));
  }

  /** The distance along the streams; infinite between separate rivers. */
  public double streamDistance(RiverSite a, RiverSite b) {
    double junction = junction(a, b);
    return (a.upstreamDistance() - junction) + (b.upstreamDistance() - junction);
  }
}
