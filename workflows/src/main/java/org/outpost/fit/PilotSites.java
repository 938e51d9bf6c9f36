package org.outpost.fit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.InputException;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;

/** Has the model place each row, once for each distinct point. */
final class PilotSites {
  /** A site that is moved farther than this, in metres, is reported. */
  private static final double NOTABLE_MOVE = 1;

  private final Family family;
  private final Crs crs;
  private final Map<Site, Site> located = new HashMap<>();
  private final Map<String, Double> moves = new LinkedHashMap<>();

  PilotSites(Family family, Crs crs) {
    this.family = family;
    this.crs = crs;
  }

  Site of(Feature row) {
    if (row.geometry().getNumPoints() != 1) {
      throw new InputException(row.place() + ": a site must be one point; correct or remove it");
    }
    Coordinate point = row.geometry().getCoordinate();
    return located.computeIfAbsent(Site.at(point.x, point.y), given -> locate(given, row));
  }

  Optional<String> warning() {
    return moves.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(
            farthest ->
                "%s: moved %d %s to the nearest place that the model has. It is the farthest of %d moved sites."
                    .formatted(
                        farthest.getKey(),
                        Math.round(farthest.getValue()),
                        crs.hasMetres() ? "m" : "units",
                        moves.size()));
  }

  private Site locate(Site given, Feature row) {
    try {
      Site site = family.locate(given);
      double moved = crs.position(site.x(), site.y()).distance(crs.position(given.x(), given.y()));
      if (moved > NOTABLE_MOVE) {
        moves.put(row.place(), moved);
      }
      return site;
    } catch (InputException e) {
      throw new InputException(row.place() + ": " + e.getMessage(), e);
    }
  }
}
