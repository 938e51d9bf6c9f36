package org.outpost.river.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.settings.SettingException;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** The evidence on which way a whole piece flows: outlets given, weights, and its shape. */
final class FlowEvidence {
  /** An outlet may be given this share of its line's length away from the line's end. */
  private static final double AIM = 0.5;

  private FlowEvidence() {}

  /** The nodes known to be outlets, from the user's points or else from the weights. */
  static BitSet knownOutlets(Graph graph, List<Coordinate> given, Ruler ruler) {
    BitSet outlets = new BitSet();
    given.forEach(point -> outlets.set(nearestEnd(graph, point, ruler)));
    for (List<Integer> piece : pieces(graph).values()) {
      long sinks = piece.stream().filter(graph::isSink).count();
      if (sinks != 1 && piece.stream().noneMatch(outlets::get)) {
        double most = piece.stream().mapToDouble(n -> heaviest(graph, n)).max().orElse(0);
        List<Integer> ends =
            piece.stream().filter(n -> graph.degree(n) == 1 && heaviest(graph, n) == most).toList();
        if (most > 0 && ends.size() == 1) {
          outlets.set(ends.get(0));
        }
      }
    }
    return outlets;
  }

  /**
   * Turns the pieces that were drawn against the flow. A river has more sources than mouths; a
   * piece with as many of each follows the rest of the file.
   */
  static Graph turnPieces(Graph graph, BitSet outlets, Troubles troubles) {
    int[] surplus = new int[graph.size()];
    for (int node : graph.nodes()) {
      surplus[graph.piece(node)] += (graph.isSink(node) ? 1 : 0) - (graph.isSource(node) ? 1 : 0);
    }
    for (Link link : graph.links()) {
      // A marked minor channel explains a fork, so a delta is not taken for a reversed river.
      if (link.line().minor()) {
        surplus[graph.piece(link.to())] +=
            (graph.inflows(link.to()) > 1 ? 1 : 0) - (graph.outflows(link.from()) > 1 ? 1 : 0);
      }
    }
    boolean fileBackwards = Arrays.stream(surplus).sum() > 0;
    BitSet turned = new BitSet();
    pieces(graph)
        .forEach(
            (piece, nodes) -> {
              List<Integer> known = nodes.stream().filter(outlets::get).toList();
              boolean backwards =
                  known.isEmpty()
                      ? surplus[piece] > 0 || (surplus[piece] == 0 && fileBackwards)
                      : surplus[piece] >= 0 && known.stream().allMatch(graph::isSource);
              if (backwards) {
                turned.set(piece);
                int mouth = nodes.stream().filter(graph::isSource).findFirst().orElse(piece);
                String name = graph.line(mouth).name();
                troubles.add(Trouble.Kind.REVERSED_NETWORK, name, graph.place(mouth), "");
              }
            });
    return new Graph(
        graph.links().stream().map(l -> turned.get(graph.piece(l.to())) ? l.turned() : l).toList());
  }

  /** The nodes of each piece. */
  static Map<Integer, List<Integer>> pieces(Graph graph) {
    Map<Integer, List<Integer>> pieces = new TreeMap<>();
    for (int node : graph.nodes()) {
      pieces.computeIfAbsent(graph.piece(node), piece -> new ArrayList<>()).add(node);
    }
    return pieces;
  }

  private static double heaviest(Graph graph, int node) {
    return graph.at(node).stream().mapToDouble(i -> graph.link(i).line().weight()).max().orElse(0);
  }

  /** A ring has no ends, so any of its nodes may be named. */
  private static int nearestEnd(Graph graph, Coordinate point, Ruler ruler) {
    Comparator<Integer> nearer =
        Comparator.comparingDouble(node -> ruler.distance(point, graph.place(node)));
    List<Integer> nodes = Arrays.stream(graph.nodes()).boxed().toList();
    int nearest = nodes.stream().min(nearer).orElseThrow();
    int end =
        ruler.distance(point, graph.place(nearest)) <= ruler.grain()
            ? nearest
            : nodes.stream().filter(graph::isOpen).min(nearer).orElse(nearest);
    double distance = ruler.distance(point, graph.place(end));
    if (distance > Math.max(1000 * ruler.grain(), AIM * graph.line(end).course().length())) {
      throw new SettingException(
          "network.outlet",
          ("%s is %s from the nearest end of a stream, that of feature %s at %s. Give the outlet as"
                  + " [x, y] in the network's own coordinates.")
              .formatted(
                  ruler.place(point),
                  ruler.length(distance),
                  graph.line(end).name(),
                  ruler.place(graph.place(end))));
    }
    return end;
  }
}
