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

/** Ranks the moves of one sensor on a board in closed form, and picks some for a race. */
final class Moves {
  /** Even the shortest step may cross a confluence, or change who is whose neighbour. */
  private static final double LEAST_SIZE = 1.0 / 64;

  private final DesignSpace space;
  private final MovableDesign movable;
  private final int sensor;

  /** For each site, those of a {@link Move} there. */
  private final double[][] losses;

  private final double[] sizes;
  private final double bonus;

  /**
   * The moves of one sensor.
   *
   * @param reach the distance at which a sensor has left its neighbourhood
   * @param bonus the gain beyond the closed form that its present site has won
   */
  Moves(DesignSpace space, ClosedForms.Board board, int sensor, double reach, double bonus) {
    this.space = space;
    this.movable = board.movable();
    this.sensor = sensor;
    this.bonus = bonus;
    double[] now = board.blend().values();
    Site from = movable.design().site(sensor);
    double[][] values = board.blend().ifMoved(movable.index(from));
    this.losses = new double[values[0].length][now.length];
    this.sizes = new double[losses.length];
    for (int i = 0; i < losses.length; i++) {
      for (int part = 0; part < now.length; part++) {
        losses[i][part] = loss(now[part], values[part][i]);
      }
      sizes[i] = size(space.domain().distance(from, movable.sites().get(i)), reach);
    }
  }

  /** A criterion may come down to 0, where a plain ratio has no meaning. */
  static double loss(double before, double after) {
    double floor = 1e-3 * Math.max(Math.abs(before), Math.abs(after)) + Double.MIN_NORMAL;
    return Math.log((Math.max(0, after) + floor) / (Math.max(0, before) + floor));
  }

  static double size(double distance, double reach) {
    return distance >= reach ? 1 : Math.max(LEAST_SIZE, distance / reach);
  }

  /**
   * So many allowed moves from all through the ranking by error, with ranks that grow
   * geometrically; and the best move to a neighbour.
   */
  List<Move> spread(int count) {
    List<Move> moves = new ArrayList<>();
    int[] ranked =
        IntStream.range(0, losses.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> losses[i][0]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int rank = 0; rank < ranked.length && moves.size() < count; rank++) {
      if (rank + 1 >= Math.pow(ranked.length / 2.0, (moves.size() + 1.0) / count)) {
        add(ranked[rank], moves);
      }
    }
    toNeighbour(moves);
    return moves;
  }

  /** Adds the move that does most for the checking, beside what it costs in error. */
  private void toNeighbour(List<Move> moves) {
    takeBest(
        Arrays.stream(losses)
            .mapToDouble(
                own ->
                    own[ClosedForms.CHECKING] < 0
                        ? -own[0] - own[ClosedForms.CHECKING]
                        : Double.NaN)
            .toArray(),
        1,
        moves);
  }

  /**
   * The allowed moves that look best when each is given a random share of the surprise (Thompson
   * sampling): so many of any size, and the best of each smaller size, halving down to the least.
   * The best move to a neighbour is among them.
   */
  List<Move> promising(int count, GainForecast forecast, RandomGenerator random) {
    double[] hopes = new double[losses.length];
    Arrays.setAll(
        hopes,
        i ->
            forecast.mean(losses[i], bonus * sizes[i])
                + Math.sqrt(sizes[i] * forecast.surprise()) * random.nextGaussian());
    List<Move> moves = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      takeBest(hopes, 1, moves);
    }
    for (double most = 0.5; most >= LEAST_SIZE; most /= 2) {
      takeBest(hopes, most, moves);
    }
    toNeighbour(moves);
    return moves;
  }

  private void takeBest(double[] hopes, double mostSize, List<Move> moves) {
    int best;
    do {
      best = -1;
      for (int i = 0; i < hopes.length; i++) {
        if (sizes[i] <= mostSize
            && !Double.isNaN(hopes[i])
            && (best < 0 || hopes[i] > hopes[best])) {
          best = i;
        }
      }
      if (best < 0) {
        return;
      }
      hopes[best] = Double.NaN;
    } while (!add(best, moves));
  }

  private boolean add(int site, List<Move> moves) {
    Design moved = movable.design().with(sensor, movable.sites().get(site));
    return !moved.equals(movable.design())
        && moves.stream().noneMatch(move -> move.design().equals(moved))
        && space.allows(moved)
        && moves.add(new Move(moved, losses[site], sizes[site], bonus * sizes[site]));
  }
}
