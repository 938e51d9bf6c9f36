package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.space.Design;
import org.outpost.optimisers.classical.MovableDesign;

/**
 * Designs along the trade-off between error and checking, found without draws. They come in two
 * ways, each with and without the wish to tell two sensors' faults apart.
 *
 * <p>A weight on checking suits stations, of which only some have a close neighbour. Where all
 * sites are alike it would jump from no groups to all. So there are also rungs, each of which
 * spreads fewer of the sensors, and puts the others where they check best.
 */
final class Ladder {
  /**
   * The rungs of a design of up to so many sensors. A larger one has half as many, rougher ones,
   * and no more.
   */
  private static final int RUNGS = 8;

  private static final int FEW_SENSORS = 25;
  private static final int SWEEPS = 4;

  /** On the last rung the groups have so many sensors. */
  private static final int LARGEST_GROUP = 4;

  /** The powers of the checking, from one that hardly moves a sensor to one that gathers all. */
  private static final double[] WEIGHTS = {0.2, 0.3, 0.45, 0.65, 1};

  private final MovableDesign movable;
  private final Blend blend;
  private final Checking checking;
  private final boolean few;
  private final List<Found> found = new ArrayList<>();

  /** A design with the logarithms of its error, and of its checking with and without that wish. */
  private record Found(Design design, double error, double apart, double together) {
    /** A gain in checking of under a hundredth is none. */
    boolean beats(Found other) {
      return error < other.error && apart < other.apart + 0.01 && together < other.together + 0.01;
    }
  }

  private Ladder(ClosedForms.Board board) {
    this.movable = board.movable();
    this.blend = board.blend().weigh(ClosedForms.EXPOSURE, 1);
    this.checking = (Checking) blend.part(ClosedForms.CHECKING);
    this.few = movable.design().size() <= FEW_SENSORS;
  }

  /**
   * The designs beyond the board's own, but for those that another beats on all counts.
   *
   * @param fixed the sensors that stand besides
   */
  static List<Design> from(ClosedForms.Board board, int fixed) {
    Ladder ladder = new Ladder(board);
    Design spread = ladder.note();
    ladder.climb(fixed);
    if (ladder.few) {
      ladder.weigh(spread, true);
      ladder.weigh(spread, false);
    }
    return ladder.found.stream()
        .filter(one -> ladder.found.stream().noneMatch(other -> other.beats(one)))
        .map(Found::design)
        .filter(design -> !design.equals(spread))
        .distinct()
        .toList();
  }

  private void climb(int fixed) {
    int sensors = movable.design().size();
    int fewest =
        Math.max(fixed > 0 ? 0 : 1, (sensors + fixed + LARGEST_GROUP / 2) / LARGEST_GROUP - fixed);
    int count = Math.min(few ? RUNGS : RUNGS / 2, sensors - fewest);
    for (int step = 1, centres = sensors; step <= count; step++) {
      int next = sensors - (sensors - fewest) * step / count;
      blend.weigh(ClosedForms.CHECKING, 0);
      movable.keep(centres).dropTo(next).exchange(few ? SWEEPS : 1);
      blend.weigh(ClosedForms.CHECKING, 2);
      if (few && 2 * next + fixed >= sensors) {
        checking.tellApart(false);
        movable.select(next);
        note();
      }
      checking.tellApart(true);
      movable.keep(next).select(next);
      note();
      centres = next;
    }
  }

  private void weigh(Design spread, boolean apart) {
    movable.moveTo(spread);
    for (double weight : WEIGHTS) {
      checking.tellApart(apart);
      blend.weigh(ClosedForms.CHECKING, weight);
      movable.exchange(SWEEPS);
      note();
    }
  }

  private Design note() {
    checking.tellApart(true);
    double[] values = blend.values();
    checking.tellApart(false);
    found.add(
        new Found(
            movable.design(),
            Math.log(values[0] * values[ClosedForms.EXPOSURE]),
            Math.log(values[ClosedForms.CHECKING]),
            Math.log(checking.value())));
    return movable.design();
  }
}
