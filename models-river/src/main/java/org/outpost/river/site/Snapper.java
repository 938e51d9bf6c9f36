package org.outpost.river.site;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.InputException;
import org.outpost.river.network.Edge;
import org.outpost.river.network.LineIndex;
import org.outpost.river.network.LineIndex.Hit;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** Moves points onto the stream that they name, or else the nearest. */
public final class Snapper {
  private static final double DEFAULT_GRAINS = 500;

  /** Beyond this many times the limit, a point is in another place altogether. */
  private static final double ASTRAY = 1000;

  private final Network network;
  private final LineIndex index;
  private final double limit;
  private final NamedReaches reaches;
  private final Troubles troubles;

  /** Takes the farthest that a point may be moved, or null for the default. */
  public Snapper(Network network, @Nullable Double limit, Troubles troubles) {
    this.reaches = new NamedReaches(network);
    this.troubles = troubles;
    this.network = network;
    this.index = network.index();
    this.limit = Objects.requireNonNullElse(limit, DEFAULT_GRAINS * network.ruler().grain());
  }

  /** Whether a stream passes through the point. */
  boolean isOnStream(Coordinate point) {
    return !index.within(point, network.ruler().grain(), line -> true).isEmpty();
  }

  /**
   * The site nearest to a point.
   *
   * @param subject how a message names the point
   * @throws InputException if no stream is within the limit
   */
  RiverSite snap(
      Coordinate point, String subject, @Nullable String id, Map<String, Object> columns) {
    Hit nearest =
        index.nearest(point, limit, line -> true).orElseThrow(() -> tooFar(point, subject));
    Optional<Hit> named = named(point, columns);
    Hit hit = named.orElse(nearest);
    Edge edge = network.edges().get(hit.line());
    if (named.isEmpty()) {
      doubt(
          edge.line().at(hit.along()),
          edge,
          Objects.requireNonNullElse(id, "without an id"),
          columns);
    }
    return RiverSite.on(edge, edge.length() - hit.along(), network.ruler().crs(), id, columns);
  }

  /**
   * Where a point meets the edge that its columns name. A point that is on another stream has been
   * put there with care, and stays.
   */
  Optional<Hit> named(Coordinate point, Map<String, Object> columns) {
    return reaches
        .of(columns)
        .flatMap(
            named ->
                index.nearest(
                    point,
                    isOnStream(point) ? network.ruler().grain() : limit,
                    named.edges()::contains));
  }

  private void doubt(Coordinate place, Edge edge, String id, Map<String, Object> columns) {
    Optional<NamedReaches.Named> named = reaches.of(columns).filter(NamedReaches.Named::lasting);
    if (named.isPresent()) {
      troubles.add(
          Trouble.Kind.OTHER_REACH,
          id,
          place,
          "on edge %s, not %s %s".formatted(edge.id(), named.get().column(), named.get().id()));
    } else if (index.within(place, network.ruler().touch(), line -> true).stream()
            .map(Hit::line)
            .distinct()
            .count()
        > 2) {
      troubles.add(Trouble.Kind.AT_CONFLUENCE, id, place, "put on edge " + edge.id());
    }
  }

  private boolean fitsSwapped(Coordinate point) {
    try {
      return index.nearest(new Coordinate(point.y, point.x), limit, line -> true).isPresent();
    } catch (InputException offTheMap) {
      return false;
    }
  }

  private InputException tooFar(Coordinate point, String subject) {
    return new InputException(
        subject + " at " + network.ruler().place(point) + " " + problem(point));
  }

  private String problem(Coordinate point) {
    if (fitsSwapped(point)) {
      return "is far from the streams, but would be on them with its axes swapped. Put the easting"
          + " or longitude in x.";
    }
    Ruler ruler = network.ruler();
    Hit hit = index.nearest(point, ASTRAY * limit, line -> true).orElse(null);
    if (hit == null) {
      return ("is nowhere near the streams, which pass %s (CRS: %s). Check its coordinate"
              + " system, and that x is the easting or longitude.")
          .formatted(ruler.place(network.edges().get(0).line().end()), ruler.crs());
    }
    String edge = network.edges().get(hit.line()).id();
    return ("is %s from the nearest stream (edge %s), and sites are moved %s at most."
            + " Move or remove it, or raise `network.snap_distance`.")
        .formatted(ruler.length(hit.distance()), edge, ruler.length(limit));
  }
}
