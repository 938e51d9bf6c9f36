package org.outpost.river.network;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the lines near a point. */
public final class LineIndex {
  /** Long lines are indexed in stretches of this many segments. */
  private static final int STRETCH = 16;

  private final List<Polyline> lines;
  private final Ruler ruler;
  private final STRtree stretches = new STRtree();

  /**
   * A line's nearest point.
   *
   * @param along its distance from the line's start
   * @param distance its distance from the point asked about
   */
  public record Hit(int line, double along, double distance) {}

  private record Stretch(int line, int first, int last) {}

  public LineIndex(List<Polyline> lines, Ruler ruler) {
    this.lines = List.copyOf(lines);
    this.ruler = ruler;
    for (int index = 0; index < lines.size(); index++) {
      Polyline line = lines.get(index);
      for (int first = 0; first < line.size() - 1; first += STRETCH) {
        int last = Math.min(first + STRETCH, line.size() - 1);
        Envelope box = new Envelope();
        for (int i = first; i <= last; i++) {
          box.expandToInclude(line.vertex(i));
        }
        stretches.insert(box, new Stretch(index, first, last));
      }
    }
    stretches.build();
  }

  /** One hit for each wanted line within the radius, in the order of the lines. */
  public Collection<Hit> within(Coordinate point, double radius, IntPredicate wanted) {
    double[] scale = ruler.crs().metresPerUnit(point.x, point.y);
    Envelope box = new Envelope(point);
    box.expandBy(radius / Math.abs(scale[0]), radius / Math.abs(scale[1]));
    Map<Integer, Hit> hits = new TreeMap<>();
    stretches.query(
        box,
        item -> {
          if (item instanceof Stretch stretch && wanted.test(stretch.line())) {
            Polyline line = lines.get(stretch.line());
            double along = line.project(point, scale, stretch.first(), stretch.last());
            Hit hit = new Hit(stretch.line(), along, ruler.distance(point, line.at(along)));
            if (hit.distance() <= radius) {
              hits.merge(hit.line(), hit, (a, b) -> a.distance() <= b.distance() ? a : b);
            }
          }
        });
    return hits.values();
  }

  /** The nearest of the wanted lines within the limit. */
  public Optional<Hit> nearest(Coordinate point, double limit, IntPredicate wanted) {
    for (double radius = ruler.grain(); ; radius *= 4) {
      Collection<Hit> hits = within(point, Math.min(radius, limit), wanted);
      if (!hits.isEmpty() || radius >= limit) {
        return hits.stream().min(Comparator.comparingDouble(Hit::distance));
      }
    }
  }
}
