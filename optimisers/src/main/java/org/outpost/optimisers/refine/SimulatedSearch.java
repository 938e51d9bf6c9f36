package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.optimisers.classical.Descent;
import org.outpost.optimisers.classical.MovableDesign;

/** The part of {@code refine} that simulates: the choice among the starts, and then the sweeps. */
final class SimulatedSearch {
  /** Ranking one sensor's moves in closed form is priced as so many scorings. */
  private static final int RANKING = 2000;

  private static final int SURVEYED_SENSORS = 2;
  private static final int MOVES = 12;

  /**
   * The starts may take one part in so many of the budget, and a sweep one in so many of what is
   * left.
   */
  private static final int PARTS = 3;

  private final Search search;
  private final DesignSpace space;
  private final ClosedForms forms;
  private final Purse purse;
  private final GainForecast forecast = new GainForecast();
  private final double[] bonuses;

  SimulatedSearch(Search search, ClosedForms forms, Purse purse) {
    this.search = search;
    this.space = search.space();
    this.forms = forms;
    this.purse = purse;
    this.bonuses = new double[space.sensors()];
  }

  /** Improves on the best of some designs, of which the first is best in closed form. */
  Design run(List<Design> starts, int sweeps) {
    Design design = starts.get(0);
    // The trace has draws of its own, so the luck that won a move does not flatter it.
    try (Sample trace = search.smoothSample(search.seed().child("trace"), purse.firstDraws())) {
      purse.lowerScale(Math.abs(trace(trace, 0, design)));
      try (Heats heats = new Heats(search, purse, search.seed().child("starts"))) {
        design = StartRace.winner(heats, purse, starts, purse.left() / PARTS);
      }
      boolean paid = true;
      for (int sweep = 1; sweep <= sweeps && paid; sweep++) {
        Seed seed = search.seed().child("sweep").child(sweep);
        ClosedForms.Board board = forms.board(design, Descent.PRIOR_POINTS, seed);
        try (Heats heats = new Heats(search, purse, seed.child("heats"))) {
          MoveRace race = new MoveRace(heats, forecast, purse);
          long before = purse.spent();
          if (sweep == 1) {
            survey(board, race);
          }
          double gain = sweep(board, race, seed.child("moves").generator());
          paid =
              gain
                      > purse.price()
                          * (double) (purse.spent() - before + (long) RANKING * bonuses.length)
                  && purse.left() >= leastSweep();
        }
        design = board.movable().design();
        trace(trace, sweep, design);
      }
    }
    return design;
  }

  private double trace(Sample sample, int step, Design design) {
    Estimate utility = purse.score(sample, purse.firstDraws(), List.of(design)).get(0);
    search.trace(1, step, design, utility);
    return utility.value();
  }

  /** The scorings of a sweep in which a few moves of each sensor get a first heat. */
  private long leastSweep() {
    return (long) MOVES / 2 * purse.firstDraws() * bonuses.length;
  }

  /** Teaches the forecast on a few moves. */
  private void survey(ClosedForms.Board board, MoveRace race) {
    Design design = board.movable().design();
    for (int i = 0; i < Math.min(SURVEYED_SENSORS, design.size()); i++) {
      race.survey(
          design, new Moves(space, board, design.size() - 1 - i, forms.reach(), 0).spread(MOVES));
    }
    forecast.update();
    purse.lowerScale(20 * design.size() * forecast.largest());
  }

  /** Visits every sensor, and gives the gain that the moves are expected to have won. */
  private double sweep(ClosedForms.Board board, MoveRace race, RandomGenerator random) {
    MovableDesign movable = board.movable();
    board.blend().weigh(ClosedForms.EXPOSURE, 1);
    long end =
        purse.spent() + Math.min(purse.left(), Math.max(2 * leastSweep(), purse.left() / PARTS));
    double gain = 0;
    for (int sensor = 0; sensor < bonuses.length; sensor++) {
      forecast.update();
      List<Move> moves =
          new ArrayList<>(
              new Moves(space, board, sensor, forms.reach(), bonuses[sensor])
                  .promising(MOVES, forecast, random));
      moves.addAll(GroupMoves.of(space, board, sensor, forms.reach(), random));
      // A close race may take twice its share.
      long left = Math.max(0, end - purse.spent());
      RacedMove winner =
          race.winner(movable.design(), moves, Math.min(left, 2 * left / (bonuses.length - sensor)))
              .orElse(null);
      if (winner != null) {
        movable.moveTo(winner.move().design());
        bonuses[sensor] += winner.mean() - forecast.mean(winner.move().losses(), 0);
        gain += winner.mean();
      }
    }
    return gain;
  }
}
