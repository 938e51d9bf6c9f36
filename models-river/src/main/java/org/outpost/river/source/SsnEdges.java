package org.outpost.river.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.river.network.Polyline;
import org.outpost.river.network.Reach;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Tree;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;
import org.outpost.river.topology.Line;
import org.outpost.river.topology.SettledReaches;

/** Connects the edges of a .ssn folder by their binary ids. */
final class SsnEdges {
  private SsnEdges() {}

  /** Empty unless each edge is one line with a binary id of its own. */
  static Optional<SettledReaches> connect(
      Path folder, List<Line> lines, Ruler ruler, Troubles troubles) {
    List<String> rids = lines.stream().map(Line::name).toList();
    return BinaryIds.read(folder, rids, troubles)
        .map(ids -> reaches(lines, ids, ids.downstream(rids), ruler, troubles))
        .map(
            reaches ->
                new SettledReaches(reaches, lines.stream().map(Line::weight).toList(), Set.of()));
  }

  private static List<Reach> reaches(
      List<Line> lines, BinaryIds ids, int[] downstream, Ruler ruler, Troubles troubles) {
    int[] inflow = new int[lines.size()];
    Arrays.fill(inflow, Tree.NONE);
    for (int edge = 0; edge < downstream.length; edge++) {
      if (downstream[edge] != Tree.NONE) {
        inflow[downstream[edge]] = edge;
      }
    }
    List<Reach> reaches = new ArrayList<>();
    for (int edge = 0; edge < downstream.length; edge++) {
      Line line = lines.get(edge);
      Polyline course = line.course();
      boolean outlet = downstream[edge] == Tree.NONE;
      int neighbour = outlet ? inflow[edge] : downstream[edge];
      if (neighbour != Tree.NONE) {
        Polyline other = lines.get(neighbour).course();
        double atStart = gap(course.start(), other, ruler);
        double atEnd = gap(course.end(), other, ruler);
        if (outlet ? atEnd + ruler.touch() < atStart : atStart + ruler.touch() < atEnd) {
          course = course.reversed();
          troubles.add(Trouble.Kind.REVERSED_LINE, line.name(), course.middle(), "");
        }
        if (!outlet && Math.min(atStart, atEnd) > ruler.grain()) {
          String detail =
              ruler.length(Math.min(atStart, atEnd)) + " from " + lines.get(neighbour).name();
          troubles.add(Trouble.Kind.DETACHED, line.name(), course.end(), detail);
        }
      }
      if (outlet && !ids.isOutlet(line.name())) {
        troubles.add(Trouble.Kind.CLIPPED, line.name(), course.end(), "");
      }
      reaches.add(
          new Reach(line.name(), course, downstream[edge], edge, line.feature().attributes()));
    }
    return reaches;
  }

  private static double gap(Coordinate point, Polyline line, Ruler ruler) {
    return Math.min(ruler.distance(point, line.start()), ruler.distance(point, line.end()));
  }
}
