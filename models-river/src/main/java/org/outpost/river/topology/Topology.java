package org.outpost.river.topology;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.settings.SettingException;
import org.outpost.river.network.Network;
import org.outpost.river.network.Reach;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** Makes a forest of plain lines, and reports each repair that takes. */
public record Topology(Ruler ruler, Troubles troubles) {

  /**
   * Settles which line flows into which.
   *
   * @param tolerance the widest gap to close
   * @param outlets points at or near the ends where rivers leave the map; may be empty
   */
  public SettledReaches settle(List<Line> lines, double tolerance, List<Coordinate> outlets) {
    List<Link> joined =
        Joiner.join(Lines.distinct(lines, ruler, troubles), ruler, tolerance, troubles);
    Graph drawn = new Graph(Overlaps.drop(joined, ruler, troubles));
    if (drawn.links().isEmpty()) {
      throw new SettingException(
          "network", "every line has no length or is a ring. Name the streams' centre lines.");
    }
    BitSet known = FlowEvidence.knownOutlets(drawn, outlets, ruler);
    Graph facing = FlowEvidence.turnPieces(drawn, known, troubles);
    Graph cut = Braids.cutMarked(facing);
    Drainage drainage = Outlets.drain(cut, known, ruler);
    List<Link> links = withTheFlow(cut, drainage);
    List<Reach> reaches = reaches(links, drainage);
    Graph flowing = new Graph(Braids.rejoin(links, facing));
    reportSharedOutlets(flowing, drainage);
    Set<Integer> offshoots = Braids.report(flowing, reaches, drainage, troubles);
    return new SettledReaches(reaches, Braids.weights(flowing, Network.treeOf(reaches)), offshoots);
  }

  /** Turns each link that would carry water back to a node that it has passed. */
  private List<Link> withTheFlow(Graph graph, Drainage drainage) {
    int[] below = new int[graph.size()];
    Arrays.setAll(
        below,
        n -> drainage.exit(n) == Tree.NONE ? Tree.NONE : graph.link(drainage.exit(n)).across(n));
    Tree nodes = new Tree(below);
    List<Link> links = new ArrayList<>();
    for (Link link : graph.links()) {
      boolean backwards = nodes.flowsThrough(link.to(), link.from());
      if (backwards) {
        troubles.add(Trouble.Kind.REVERSED_LINE, link.line().name(), link.course().middle(), "");
      }
      links.add(backwards ? link.turned() : link);
    }
    return links;
  }

  /** The pieces of one feature are told apart as 17/1, 17/2 and so on. */
  private static List<Reach> reaches(List<Link> links, Drainage drainage) {
    Map<String, Long> pieces = links.stream().collect(groupingBy(l -> l.line().name(), counting()));
    Map<String, Integer> counted = new HashMap<>();
    List<Reach> reaches = new ArrayList<>();
    for (Link link : links) {
      String name = link.line().name();
      String id =
          pieces.getOrDefault(name, 1L) == 1
              ? name
              : name + "/" + counted.merge(name, 1, Integer::sum);
      Map<String, Object> attributes = link.line().feature().attributes();
      reaches.add(new Reach(id, link.course(), drainage.exit(link.to()), link.to(), attributes));
    }
    return reaches;
  }

  private void reportSharedOutlets(Graph graph, Drainage drainage) {
    for (int node : graph.nodes()) {
      if (drainage.exit(node) == Tree.NONE && graph.inflows(node) > 1) {
        String detail = graph.inflows(node) + " lines at " + ruler.place(graph.place(node));
        troubles.add(
            Trouble.Kind.SHARED_OUTLET, graph.line(node).name(), graph.place(node), detail);
      }
    }
  }
}
