package org.outpost.river;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Troubles;
import org.outpost.river.site.SiteKeys;
import org.outpost.river.site.SiteReader;
import org.outpost.river.site.Snapper;
import org.outpost.river.source.NetworkKeys;
import org.outpost.river.source.Networks;

/** A network with what was reported while it was opened. */
public record Opened(NetworkKeys keys, Network network, Troubles troubles) {
  public static Opened of(NetworkKeys keys) {
    Troubles troubles = new Troubles();
    return new Opened(keys, Networks.open(keys, troubles), troubles);
  }

  public static Opened of(Keys keys) {
    return of(keys.build());
  }

  public List<RiverSite> sites(SiteKeys sites) {
    return new SiteReader(keys, network, new Snapper(network, null, troubles), troubles)
        .read("targets", sites);
  }

  public Edge edge(String id) {
    return network.edges().stream().filter(edge -> edge.id().equals(id)).findFirst().orElseThrow();
  }

  public double additive(String id) {
    return Math.exp(edge(id).logAdditive());
  }

  /** The id of the edge that each flows into; "sea" at an outlet. */
  public Map<String, String> downstream() {
    Map<String, String> below = new TreeMap<>();
    for (Edge edge : network.edges()) {
      int parent = network.tree().parent(edge.index());
      below.put(edge.id(), parent == Tree.NONE ? "sea" : network.edges().get(parent).id());
    }
    return below;
  }

  /** The topology as "a>b b>sea". */
  public String flow() {
    return String.join(
        " ", downstream().entrySet().stream().map(e -> e.getKey() + ">" + e.getValue()).toList());
  }

  /** Each report as "kind feature". */
  public List<String> reports() {
    return troubles.spots().stream().map(spot -> spot.kind().key() + " " + spot.feature()).toList();
  }
}
