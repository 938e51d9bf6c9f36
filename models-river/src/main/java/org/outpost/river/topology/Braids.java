package org.outpost.river.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outpost.river.network.Reach;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** Where a stream forks, all its water takes the main channel, and the minor ones start afresh. */
final class Braids {
  private Braids() {}

  /** Gives each marked minor channel a new node to start from, if a main one leaves its fork. */
  static Graph cutMarked(Graph graph) {
    List<Link> links = new ArrayList<>();
    int next = graph.size();
    for (Link link : graph.links()) {
      boolean cut =
          link.line().minor()
              && graph.leaving(link.from()).stream().anyMatch(other -> !other.line().minor());
      links.add(cut ? new Link(link.line(), next++, link.to()) : link);
    }
    return new Graph(links);
  }

  /** Undoes {@link #cutMarked}, to show the forks again. */
  static List<Link> rejoin(List<Link> links, Graph uncut) {
    List<Link> joined = new ArrayList<>();
    for (Link link : links) {
      int fork = uncut.link(joined.size()).from();
      joined.add(link.from() < uncut.size() ? link : new Link(link.line(), fork, link.to()));
    }
    return joined;
  }

  /** Reports the channels that were cut, and returns them. */
  static Set<Integer> report(
      Graph graph, List<Reach> reaches, Drainage drainage, Troubles troubles) {
    Set<Integer> cut = new HashSet<>();
    for (int index = 0; index < reaches.size(); index++) {
      Link link = graph.link(index);
      int main = drainage.exit(link.from());
      if (main != index) {
        String detail = main == Tree.NONE ? "" : "from " + reaches.get(main).id();
        troubles.add(Trouble.Kind.BRAID, link.line().name(), link.course().start(), detail);
        cut.add(index);
      }
    }
    return cut;
  }

  /**
   * The lines' weights, added up anew from each fork down out of what each line adds to those that
   * enter it. A total catchment area counts the land above a fork on both channels, which would
   * halve the main one's share wherever they meet again.
   */
  static List<Double> weights(Graph graph, Tree tree) {
    double[] weights = new double[tree.size()];
    boolean[] belowFork = new boolean[tree.size()];
    for (int rank = tree.size() - 1; rank >= 0; rank--) {
      int index = tree.at(rank);
      Link link = graph.link(index);
      belowFork[index] |= graph.outflows(link.from()) > 1;
      double given = link.line().weight();
      double entering =
          graph.entering(link.from()).stream().mapToDouble(l -> l.line().weight()).sum();
      weights[index] = belowFork[index] ? weights[index] + Math.max(0, given - entering) : given;
      int below = tree.parent(index);
      if (below != Tree.NONE) {
        weights[below] += weights[index];
        belowFork[below] |= belowFork[index];
      }
    }
    return Arrays.stream(weights).boxed().toList();
  }
}
