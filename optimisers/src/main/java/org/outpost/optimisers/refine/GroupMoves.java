package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.optimisers.classical.MovableDesign;

/**
 * Moves of sensors that stand together. One of them alone could not leave without losing its check.
 */
final class GroupMoves {
  /** Sensors stand together within this share of the reach. */
  private static final double NEAR = 0.4;

  /** The places that are tried for the first of them. */
  private static final int PLACES = 4;

  /** A larger crowd is no group. */
  private static final int MOST = 5;

  private GroupMoves() {}

  /**
   * The moves of the group that a sensor is the first of; none if there is no such group. The first
   * goes to a good place for the error, and the others follow to where they check best.
   */
  static List<Move> of(
      DesignSpace space, ClosedForms.Board board, int first, double reach, RandomGenerator random) {
    MovableDesign movable = board.movable();
    Design design = movable.design();
    int[] group =
        IntStream.range(0, design.size())
            .filter(
                sensor ->
                    space.domain().distance(design.site(first), design.site(sensor))
                        <= NEAR * reach)
            .toArray();
    if (group.length < 2 || group.length > MOST || group[0] != first) {
      return List.of();
    }
    Blend blend = board.blend();
    double[] before = blend.values();
    Arrays.stream(group).forEach(sensor -> blend.remove(movable.index(design.site(sensor))));
    double[] errors = blend.weigh(ClosedForms.CHECKING, 0).ifAdded();
    List<Site> ranked =
        movable.sites().stream()
            .sorted(Comparator.comparingDouble(site -> errors[movable.index(site)]))
            .toList();
    blend.weigh(ClosedForms.CHECKING, 2);
    List<Move> moves = new ArrayList<>();
    for (int place = 0; place < PLACES; place++) {
      // The best place, and then ever less likely ones.
      int rank =
          place == 0
              ? 0
              : Math.min(ranked.size() - 1, (int) Math.pow(3, place - random.nextDouble()));
      Design moved = design.with(first, ranked.get(rank));
      blend.add(movable.index(moved.site(first)));
      for (int i = 1; i < group.length; i++) {
        moved = movable.best(moved, group[i], blend.ifAdded());
        blend.add(movable.index(moved.site(group[i])));
      }
      double[] losses = blend.values();
      Arrays.setAll(losses, part -> Moves.loss(before[part], losses[part]));
      for (int sensor : group) {
        blend.remove(movable.index(moved.site(sensor)));
      }
      if (!moved.equals(design) && space.allows(moved)) {
        moves.add(
            new Move(
                moved,
                losses,
                group.length
                    * Moves.size(
                        space.domain().distance(design.site(first), moved.site(first)), reach),
                0));
      }
    }
    Arrays.stream(group).forEach(sensor -> blend.add(movable.index(design.site(sensor))));
    return moves;
  }
}
