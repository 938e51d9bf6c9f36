package org.outpost.river.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.Seed;
import org.outpost.geodata.crs.Crs;
import org.outpost.river.network.Network;
import org.outpost.river.network.Polyline;
import org.outpost.river.network.Reach;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Tree;

/**
 * Grows a river from its outlet by headward erosion: a random stream head cuts into a free point of
 * a triangular lattice. No two lattice edges cross, and the jitter and bends are too small to
 * change that.
 */
public final class Generator {
  /** The six neighbours, anticlockwise from east, in half columns and in rows. */
  private static final List<Cell> STEPS =
      List.of(
          new Cell(2, 0),
          new Cell(1, 1),
          new Cell(-1, 1),
          new Cell(-2, 0),
          new Cell(-1, -1),
          new Cell(1, -1));

  private static final int NORTH_EAST = 1;
  private static final double ROW_HEIGHT = Math.sqrt(3) / 2;
  private static final double JITTER = 0.25;
  private static final double BEND = 0.08;
  private static final int VERTICES = 7;

  private final RandomGenerator random;
  private final List<Head> heads = new ArrayList<>();
  private final List<Cut> frontier = new ArrayList<>();
  private final Set<Cell> taken = new HashSet<>();
  private final int[] inflows;
  private int highest;

  private record Cell(int column, int row) {
    /** A record's own hash puts a lattice's cells in few buckets. */
    @Override
    public int hashCode() {
      return column * 0x9e3779b1 + row;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Cell cell && column == cell.column && row == cell.row;
    }

    Cell step(int direction) {
      return new Cell(column + STEPS.get(direction).column, row + STEPS.get(direction).row);
    }
  }

  /** The upper end of an edge. */
  private record Head(Cell cell, Coordinate place, int downstream) {}

  private record Cut(int edge, int direction) {}

  private Generator(int segments, RandomGenerator random) {
    this.random = random;
    this.inflows = new int[segments];
  }

  /** The network for these keys, in time linear in its size. */
  public static Network generate(GenerateKeys keys) {
    Seed seed = new Seed(keys.seed());
    Generator generator = new Generator(keys.segments(), seed.child("shape").generator());
    generator.grow(keys.segments());
    List<String> names =
        IntStream.rangeClosed(1, keys.covariates()).mapToObj(i -> "X" + i).toList();
    List<Reach> reaches = new ArrayList<>();
    for (int edge = 0; edge < keys.segments(); edge++) {
      RandomGenerator random = seed.child("covariates").child(edge).generator();
      Map<String, Object> covariates = new LinkedHashMap<>();
      names.forEach(name -> covariates.put(name, random.nextGaussian()));
      reaches.add(generator.reach(edge, Collections.unmodifiableMap(covariates)));
    }
    return Network.byShreveOrder(
        reaches, Ruler.of(Crs.NONE, reaches.stream().map(Reach::line).toList()));
  }

  private void grow(int segments) {
    add(new Cell(1, 1), Tree.NONE, NORTH_EAST);
    while (heads.size() < segments) {
      if (frontier.isEmpty()) {
        // Every head is hemmed in or full, but above the highest there is always room.
        add(heads.get(highest).cell().step(NORTH_EAST), highest, NORTH_EAST);
        continue;
      }
      Collections.swap(frontier, random.nextInt(frontier.size()), frontier.size() - 1);
      Cut cut = frontier.remove(frontier.size() - 1);
      Cell cell = heads.get(cut.edge()).cell().step(cut.direction());
      if (inflows[cut.edge()] < 2 && inValley(cell) && !taken.contains(cell)) {
        add(cell, cut.edge(), cut.direction());
      }
    }
  }

  /** The basin narrows to its outlet at the origin. */
  private static boolean inValley(Cell cell) {
    return Math.abs(cell.column()) <= 2 * cell.row();
  }

  private void add(Cell cell, int downstream, int direction) {
    int edge = heads.size();
    double angle = random.nextDouble(2 * Math.PI);
    double shift = JITTER * Math.sqrt(random.nextDouble());
    Coordinate place =
        new Coordinate(
            cell.column() / 2.0 + shift * StrictMath.cos(angle),
            cell.row() * ROW_HEIGHT + shift * StrictMath.sin(angle));
    heads.add(new Head(cell, place, downstream));
    taken.add(cell);
    if (downstream != Tree.NONE) {
      inflows[downstream]++;
    }
    if (cell.row() > heads.get(highest).cell().row()) {
      highest = edge;
    }
    for (int turn = -1; turn <= 1; turn++) {
      frontier.add(new Cut(edge, Math.floorMod(direction + turn, STEPS.size())));
    }
  }

  private Reach reach(int edge, Map<String, Object> covariates) {
    Head head = heads.get(edge);
    Coordinate top = head.place();
    Coordinate foot =
        head.downstream() == Tree.NONE
            ? new Coordinate(0, 0)
            : heads.get(head.downstream()).place();
    double dx = foot.x - top.x;
    double dy = foot.y - top.y;
    double bend = random.nextDouble(-BEND, BEND);
    Coordinate[] points = new Coordinate[VERTICES];
    points[0] = top;
    points[VERTICES - 1] = foot;
    for (int i = 1; i < VERTICES - 1; i++) {
      double t = (double) i / (VERTICES - 1);
      // A bell that leaves both ends along the chord, and so keeps the angles at confluences.
      double aside = bend * 16 * t * t * (1 - t) * (1 - t);
      points[i] = new Coordinate(top.x + t * dx - aside * dy, top.y + t * dy + aside * dx);
    }
    Polyline line = Polyline.of(Crs.NONE, points);
    return new Reach(Integer.toString(edge + 1), line, head.downstream(), 0, covariates);
  }
}
