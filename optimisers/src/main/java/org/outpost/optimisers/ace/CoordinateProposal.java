package org.outpost.optimisers.ace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/** The proposal of the first phase: the emulator's best value for one coordinate of one sensor. */
final class CoordinateProposal {
  /** The intervals of the grid that spans the axis. */
  private static final int INTERVALS = 200;

  /** The parts into which the intervals beside the best value are cut, again and again. */
  private static final int PARTS = 10;

  /**
   * The intervals of the last cut. A sensor that is best at an end of the axis is offered the next
   * value, which a noisy test accepts half the time, so that step must be too small to matter.
   */
  private static final int FINEST = 20_000;

  private final Design design;
  private final int sensor;
  private final Axis axis;
  private final DoubleFunction<Site> line;
  private final Predicate<Design> allowed;

  private record Move(double fraction, Site site, double coordinate) {}

  CoordinateProposal(Design design, int sensor, Axis axis, Predicate<Design> allowed) {
    this.design = design;
    this.sensor = sensor;
    this.axis = axis;
    this.line = axis.through(design.site(sensor));
    this.allowed = allowed;
  }

  /** The design with the sensor moved along the axis, unless it has nowhere to go. */
  Optional<Design> propose(Sample sample, int points, RandomGenerator random) {
    List<Move> grid = moves(0, INTERVALS, INTERVALS);
    if (grid.isEmpty()) {
      return Optional.empty();
    }
    Emulator emulator = emulate(sample, latinHypercube(points, grid, random));
    // A flat emulator leaves this random move in place, so a plateau herds no sensors to one end.
    Move best = highest(emulator, grid.get(random.nextInt(grid.size())), grid);
    for (int steps = INTERVALS * PARTS; steps <= FINEST; steps *= PARTS) {
      int centre = (int) Math.round(best.fraction() * steps);
      List<Move> beside =
          moves(Math.max(0, centre - PARTS), Math.min(steps, centre + PARTS), steps);
      best = highest(emulator, best, beside);
    }
    return Optional.of(design.with(sensor, best.site()));
  }

  /** The feasible moves to the fractions from first / steps to last / steps. */
  private List<Move> moves(int first, int last, int steps) {
    List<Move> moves = new ArrayList<>();
    for (int step = first; step <= last; step++) {
      double fraction = (double) step / steps;
      Site site = line.apply(fraction);
      if (!site.equals(design.site(sensor)) && feasible(site)) {
        moves.add(new Move(fraction, site, axis.coordinate(site)));
      }
    }
    return moves;
  }

  /** One feasible site for each of so many equal parts of the axis. */
  private List<Site> latinHypercube(int points, List<Move> grid, RandomGenerator random) {
    List<Site> sites = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      Site site = line.apply((point + random.nextDouble()) / points);
      sites.add(feasible(site) ? site : nearestFeasible(axis.coordinate(site), grid));
    }
    return sites;
  }

  private Site nearestFeasible(double coordinate, List<Move> grid) {
    Site nearest = design.site(sensor);
    double least = Math.abs(axis.coordinate(nearest) - coordinate);
    for (Move move : grid) {
      double gap = Math.abs(move.coordinate() - coordinate);
      if (gap < least) {
        nearest = move.site();
        least = gap;
      }
    }
    return nearest;
  }

  private Emulator emulate(Sample sample, List<Site> sites) {
    List<Design> designs = new ArrayList<>();
    for (Site site : sites) {
      designs.add(design.with(sensor, site));
    }
    List<Estimate> estimates = sample.score(designs);
    double[] coordinates = new double[sites.size()];
    double[] utilities = new double[sites.size()];
    for (int point = 0; point < sites.size(); point++) {
      coordinates[point] = axis.coordinate(sites.get(point));
      utilities[point] = estimates.get(point).value();
    }
    return Emulator.fit(coordinates, utilities);
  }

  private static Move highest(Emulator emulator, Move first, List<Move> others) {
    Move best = first;
    double most = emulator.mean(first.coordinate());
    for (Move move : others) {
      double mean = emulator.mean(move.coordinate());
      if (mean > most) {
        best = move;
        most = mean;
      }
    }
    return best;
  }

  private boolean feasible(Site site) {
    return allowed.test(design.with(sensor, site));
  }
}
