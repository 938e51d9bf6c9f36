package org.outpost.river.topology;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.river.network.Edge;
import org.outpost.river.network.LineIndex;
import org.outpost.river.network.Network;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** Points out rivers that stop just short of another, as where a line ends at a wide bank. */
public final class NearMisses {
  /** A gap is suspect up to this share of the river's longest course. */
  private static final double SUSPECT = 0.05;

  private NearMisses() {}

  public static void report(Network network, Troubles troubles) {
    if (network.outlets() == 1) {
      return;
    }
    List<Edge> edges = network.edges();
    double[] longest = new double[network.outlets()];
    edges.forEach(edge -> longest[edge.outlet()] = Math.max(longest[edge.outlet()], edge.top()));
    LineIndex index = network.index();
    for (Edge edge : edges) {
      if (network.tree().parent(edge.index()) == Tree.NONE) {
        Coordinate mouth = edge.line().end();
        index
            .nearest(
                mouth,
                SUSPECT * longest[edge.outlet()],
                i -> edges.get(i).outlet() != edge.outlet())
            .filter(hit -> hit.distance() > network.ruler().touch())
            .map(
                hit ->
                    network.ruler().length(hit.distance()) + " from " + edges.get(hit.line()).id())
            .ifPresent(detail -> troubles.add(Trouble.Kind.NEAR_MISS, edge.id(), mouth, detail));
      }
    }
  }
}
