package org.outpost.river.topology;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.text.Names;
import org.outpost.river.network.Ruler;

/** Gives each piece without a known outlet the one for which the fewest lines must be turned. */
final class Outlets {
  /** A rival outlet must need more than this many times the turns that the chosen one needs. */
  private static final double MARGIN = 1.5;

  private static final int LISTED = 6;

  private final Graph graph;
  private final Ruler ruler;
  private final int[] level;

  private Outlets(Graph graph, Ruler ruler) {
    this.graph = graph;
    this.ruler = ruler;
    this.level = new int[graph.size()];
  }

  /**
   * Drains every node to an outlet.
   *
   * @throws SettingException where the lines do not settle which end is the outlet
   */
  static Drainage drain(Graph graph, BitSet known, Ruler ruler) {
    Outlets choice = new Outlets(graph, ruler);
    BitSet outlets = (BitSet) known.clone();
    BitSet seen = new BitSet();
    List<List<Integer>> sinks =
        FlowEvidence.pieces(graph).values().stream()
            .filter(piece -> piece.stream().noneMatch(known::get))
            .map(piece -> choice.lowestFirst(piece, seen))
            .toList();
    sinks.forEach(ends -> outlets.set(ends.get(0)));
    Drainage drainage = new Drainage(graph, outlets);
    sinks.forEach(ends -> choice.requireNoRival(ends, drainage));
    return drainage;
  }

  /** The piece's sinks. Each line passed with its direction is one fewer to turn. */
  private List<Integer> lowestFirst(List<Integer> piece, BitSet seen) {
    Deque<Integer> queue = new ArrayDeque<>(List.of(piece.get(0)));
    seen.set(piece.get(0));
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int index : graph.at(node)) {
        Link link = graph.link(index);
        int next = link.across(node);
        if (!seen.get(next)) {
          seen.set(next);
          level[next] = level[node] + (next == link.to() ? -1 : 1);
          queue.add(next);
        }
      }
    }
    List<Integer> sinks =
        piece.stream()
            .filter(graph::isSink)
            .sorted(Comparator.<Integer>comparingInt(n -> level[n]).thenComparingInt(graph::degree))
            .toList();
    if (sinks.isEmpty()) {
      List<Integer> loop = piece.stream().filter(node -> !graph.isSource(node)).toList();
      throw new SettingException(
          "network",
          "the lines run in a circle and have no outlet; they include %s. Set `outlet: [x, y]`, or correct the lines."
              .formatted(list(loop)));
    }
    return sinks;
  }

  /** Where lines meet head on, one of them was drawn backwards sooner than the river ends there. */
  private void requireNoRival(List<Integer> sinks, Drainage drainage) {
    int best = sinks.get(0);
    List<Integer> rivals =
        sinks.stream()
            .filter(node -> graph.degree(node) == 1 || graph.degree(best) > 1)
            .filter(
                node -> {
                  int turns = drainage.turns(node);
                  return turns + level[node] - level[best] <= MARGIN * turns;
                })
            .toList();
    if (rivals.size() > 1) {
      throw new SettingException(
          "network",
          ("the lines do not settle where the river ends: it may be at %s. Set `outlet: [x, y]` to"
                  + " the true one, or `outlets: [[x, y], [x, y]]` if it has several.")
              .formatted(list(rivals)));
    }
  }

  private String list(List<Integer> nodes) {
    return Names.first(
        LISTED, nodes, n -> "feature " + graph.line(n).name() + " " + ruler.place(graph.place(n)));
  }
}
