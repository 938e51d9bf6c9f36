package org.outpost.river.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.river.network.Polyline;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/** Drops what joining shows to be no stream of its own: rings, and partial or inexact copies. */
final class Overlaps {
  private static final int SAMPLES = 16;

  private Overlaps() {}

  static List<Link> drop(List<Link> links, Ruler ruler, Troubles troubles) {
    Map<List<Integer>, List<Link>> byEnds = new HashMap<>();
    List<Link> kept = new ArrayList<>();
    for (Link link : links) {
      String name = link.line().name();
      if (link.from() == link.to()) {
        troubles.add(Trouble.Kind.CLOSED_LOOP, name, link.course().start(), "");
        continue;
      }
      List<Link> parallel =
          byEnds.computeIfAbsent(
              List.of(Math.min(link.from(), link.to()), Math.max(link.from(), link.to())),
              ends -> new ArrayList<>(1));
      Optional<Link> first = parallel.stream().filter(l -> coincide(l, link, ruler)).findFirst();
      if (first.isPresent()) {
        String detail = "of " + first.get().line().name();
        troubles.add(Trouble.Kind.DUPLICATE, name, link.course().middle(), detail);
      } else {
        parallel.add(link);
        kept.add(link);
      }
    }
    return kept;
  }

  private static boolean coincide(Link a, Link b, Ruler ruler) {
    Polyline other = b.course();
    return IntStream.range(1, SAMPLES)
        .allMatch(
            i -> {
              Coordinate point = a.course().at(a.course().length() * i / SAMPLES);
              return ruler.distance(point, other.at(other.project(point, ruler.crs())))
                  <= ruler.grain();
            });
  }
}
