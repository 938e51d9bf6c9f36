package org.outpost.river.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.outpost.api.settings.SettingException;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;

/** Places sites evenly along the streams. */
final class EvenSites {
  static final int MOST = 1_000_000;

  private EvenSites() {}

  /**
   * Walks up each main stem and then up its tributaries, carrying the distance still to go from one
   * to the next. Every length of stream thus gets its share of sites, however short its edges are.
   */
  static List<RiverSite> along(Network network, double spacing, String key) {
    double count = network.length() / spacing;
    if (!(count > 0.5 && count < MOST + 0.5)) {
      throw new SettingException(
          key,
          "the streams are %s long, so this spacing gives %s; change it, or give 'count'"
              .formatted(
                  network.ruler().length(network.length()),
                  count > 1 ? "more than " + MOST + " sites" : "no site"));
    }
    List<RiverSite> sites = new ArrayList<>();
    double walked = 0;
    for (int rank = 0; rank < network.edges().size(); rank++) {
      Edge edge = network.edges().get(network.tree().at(rank));
      while ((sites.size() + 0.5) * spacing < walked + edge.length()) {
        double position = (sites.size() + 0.5) * spacing - walked;
        String id = Integer.toString(sites.size() + 1);
        sites.add(RiverSite.on(edge, position, network.ruler().crs(), id, Map.of()));
      }
      walked += edge.length();
    }
    return sites;
  }
}
