package org.outpost.river.topology;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.outpost.river.network.Tree;

/**
 * The one link by which each node drains. Of the ways to an outlet it takes the one that goes
 * against the fewest lines, then keeps to the heaviest channels, then is shortest (Dijkstra).
 */
final class Drainage {
  private static final Comparator<Way> BEST =
      Comparator.comparingInt(Way::turns)
          .thenComparingInt(Way::lighter)
          .thenComparingDouble(Way::length)
          .thenComparingInt(Way::exit);

  private final int[] exit;
  private final int[] turns;

  private record Way(int node, int exit, int turns, int lighter, double length) {}

  Drainage(Graph graph, BitSet outlets) {
    exit = new int[graph.size()];
    turns = new int[graph.size()];
    Arrays.fill(exit, Tree.NONE);
    double[] heaviest = new double[graph.size()];
    for (Link link : graph.links()) {
      heaviest[link.from()] = Math.max(heaviest[link.from()], link.line().weight());
    }
    Queue<Way> ways = new PriorityQueue<>(BEST);
    outlets.stream().forEach(node -> ways.add(new Way(node, Tree.NONE, 0, 0, 0)));
    BitSet settled = new BitSet();
    while (!ways.isEmpty()) {
      Way way = ways.remove();
      if (settled.get(way.node())) {
        continue;
      }
      settled.set(way.node());
      exit[way.node()] = way.exit();
      turns[way.node()] = way.turns();
      for (int index : graph.at(way.node())) {
        Link link = graph.link(index);
        int above = link.across(way.node());
        if (!settled.get(above)) {
          ways.add(
              new Way(
                  above,
                  index,
                  way.turns() + (above == link.to() ? 1 : 0),
                  way.lighter() + (link.line().weight() < heaviest[above] ? 1 : 0),
                  way.length() + link.course().length()));
        }
      }
    }
  }

  /** The index of the link by which the node drains, or {@link Tree#NONE} at an outlet. */
  int exit(int node) {
    return exit[node];
  }

  /** The number of lines between the node and its outlet that were drawn the other way. */
  int turns(int node) {
    return turns[node];
  }
}
