package org.outpost.river.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.river.network.LineIndex;
import org.outpost.river.network.LineIndex.Hit;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;

/**
 * Joins lines into a graph. Ends with equal coordinates are one node. Then, narrowest gap first, a
 * node that water cannot pass through is joined to a line within the tolerance. No vertex moves.
 */
final class Joiner {
  private static final int MID_LINE = -1;

  /** A gap up to this share of the shorter line is a slip of the pen, whatever it connects. */
  private static final double SLIP = 0.05;

  private final Graph drawn;
  private final Ruler ruler;
  private final double tolerance;
  private final Troubles troubles;
  private final Groups junctions;
  private final Groups pieces;
  private final boolean[] entered;
  private final boolean[] left;
  private final boolean backwards;
  private final Map<Integer, List<Cut>> cuts = new HashMap<>();

  /** A way to join a node to a line: at the line's end node, or at {@link #MID_LINE}. */
  private record Gap(int node, Hit hit, int end, double width) {}

  private record Cut(double along, int node) {}

  private Joiner(Graph drawn, Ruler ruler, double tolerance, Troubles troubles) {
    this.drawn = drawn;
    this.ruler = ruler;
    this.tolerance = Math.max(tolerance, ruler.touch());
    this.troubles = troubles;
    junctions = new Groups(drawn.size());
    pieces = new Groups(drawn.size());
    entered = new boolean[drawn.size()];
    left = new boolean[drawn.size()];
    for (Link link : drawn.links()) {
      pieces.merge(link.from(), link.to());
      left[link.from()] = true;
      entered[link.to()] = true;
    }
    backwards =
        Arrays.stream(drawn.nodes()).filter(drawn::isSink).count()
            > 2 * Arrays.stream(drawn.nodes()).filter(drawn::isSource).count();
  }

  static List<Link> join(List<Line> lines, Ruler ruler, double tolerance, Troubles troubles) {
    Map<Coordinate, Integer> nodes = new HashMap<>();
    List<Link> links = new ArrayList<>();
    for (Line line : lines) {
      int from = nodes.computeIfAbsent(line.course().start(), point -> nodes.size());
      int to = nodes.computeIfAbsent(line.course().end(), point -> nodes.size());
      links.add(new Link(line, from, to));
    }
    Joiner joiner = new Joiner(new Graph(links), ruler, tolerance, troubles);
    for (Gap gap : joiner.gaps()) {
      if (joiner.shouldClose(gap)) {
        joiner.close(gap);
      }
    }
    return joiner.split();
  }

  private List<Gap> gaps() {
    LineIndex index = new LineIndex(drawn.links().stream().map(Link::course).toList(), ruler);
    List<Gap> gaps = new ArrayList<>();
    for (int node : drawn.nodes()) {
      double radius = drawn.isOpen(node) ? tolerance : ruler.touch();
      for (Hit hit : index.within(drawn.place(node), radius, line -> !meets(node, line))) {
        gaps.add(gap(node, hit));
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::width));
    return gaps;
  }

  /** Prefers the line's end where a split would leave only a stub. */
  private Gap gap(int node, Hit hit) {
    Link link = drawn.link(hit.line());
    int end = hit.along() < link.course().length() / 2 ? link.from() : link.to();
    double toEnd = ruler.distance(drawn.place(node), link.place(end));
    boolean stub =
        toEnd <= 2 * hit.distance() + ruler.grain()
            || (drawn.isOpen(end) && toEnd <= SLIP * link.course().length());
    return stub && toEnd <= tolerance
        ? new Gap(node, hit, end, toEnd)
        : new Gap(node, hit, MID_LINE, hit.distance());
  }

  private boolean meets(int node, int line) {
    Link link = drawn.link(line);
    return junctions.same(node, link.from()) || junctions.same(node, link.to());
  }

  private boolean shouldClose(Gap gap) {
    int junction = junctions.of(gap.node());
    if (meets(junction, gap.hit().line()) || collapsesALine(gap)) {
      return false;
    }
    if (gap.width() <= ruler.touch()) {
      return true;
    }
    if (entered[junction] && left[junction]) {
      return false;
    }
    Link target = drawn.link(gap.hit().line());
    double shorter = Math.min(drawn.line(gap.node()).course().length(), target.course().length());
    // A wide tolerance must not tie a spring to the stream that happens to pass it.
    boolean mouth = backwards ? left[junction] : entered[junction];
    return gap.width() <= Math.max(ruler.grain(), SLIP * shorter)
        || (mouth && !pieces.same(junction, target.from()));
  }

  private boolean collapsesALine(Gap gap) {
    return gap.end() != MID_LINE
        && drawn.at(gap.node()).stream().anyMatch(line -> meets(gap.end(), line));
  }

  private void close(Gap gap) {
    int junction = junctions.of(gap.node());
    Link target = drawn.link(gap.hit().line());
    String name = drawn.line(gap.node()).name();
    String width = ruler.length(gap.width());
    pieces.merge(junction, target.from());
    if (gap.end() == MID_LINE) {
      cuts.computeIfAbsent(gap.hit().line(), line -> new ArrayList<>())
          .add(new Cut(gap.hit().along(), junction));
      entered[junction] = true;
      left[junction] = true;
      String detail = "by " + name + (gap.width() > ruler.touch() ? ", from " + width : "");
      Coordinate place = target.course().at(gap.hit().along());
      troubles.add(Trouble.Kind.MID_LINE_JUNCTION, target.line().name(), place, detail);
    } else {
      int other = junctions.of(gap.end());
      junctions.merge(junction, other);
      entered[other] |= entered[junction];
      left[other] |= left[junction];
      String detail = width + " to " + target.line().name();
      troubles.add(Trouble.Kind.GAP, name, drawn.place(gap.node()), detail);
    }
  }

  private List<Link> split() {
    List<Link> links = new ArrayList<>();
    for (int index = 0; index < drawn.links().size(); index++) {
      Link link = drawn.link(index);
      List<Cut> ends = new ArrayList<>(cuts.getOrDefault(index, List.of()));
      if (ends.isEmpty()) {
        links.add(link);
        continue;
      }
      ends.sort(Comparator.comparingDouble(Cut::along));
      ends.add(new Cut(link.course().length(), link.to()));
      Cut start = new Cut(0, link.from());
      for (Cut end : ends) {
        if (end.along() - start.along() <= ruler.touch()) {
          junctions.merge(end.node(), start.node());
        } else {
          Line piece = link.line().with(link.course().slice(start.along(), end.along()));
          links.add(new Link(piece, start.node(), end.node()));
          start = end;
        }
      }
    }
    return links.stream()
        .map(link -> new Link(link.line(), junctions.of(link.from()), junctions.of(link.to())))
        .toList();
  }
}
