package org.outpost.optimisers.refine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;

/**
 * Races moves against the current design. A move runs in a heat only if what the draws may reveal
 * is worth their price.
 */
record MoveRace(Heats heats, GainForecast forecast, Purse purse) {
  /** Runs moves in the first heat only, for the forecast to learn from. */
  void survey(Design current, List<Move> moves) {
    run(0, current, contenders(moves));
  }

  /**
   * The move with the highest expected gain, if that is above 0.
   *
   * @param most the scorings that the race may take. Where they do not suffice, the best moves run
   */
  Optional<RacedMove> winner(Design current, List<Move> moves, long most) {
    List<RacedMove> all = contenders(moves);
    long end = purse.spent() + most;
    for (int heat = 0; heat < Heats.COUNT; heat++) {
      int next = heat;
      // Half is kept back, as a few moves on many draws tell more than many on a few.
      long affordable = (end - purse.spent()) / heats.draws(heat) - 1;
      List<RacedMove> running =
          all.stream()
              .filter(one -> pays(one, all, next))
              .sorted(
                  Comparator.comparingDouble(
                      one ->
                          -one.worth(heats.draws(next), Math.min(0, one.mean() - rival(one, all)))))
              .limit(Math.max(0, affordable > 4 ? affordable / 2 : affordable))
              .toList();
      if (running.isEmpty()) {
        break;
      }
      run(heat, current, running);
    }
    return all.stream()
        .max(Comparator.comparingDouble(RacedMove::mean))
        .filter(one -> one.mean() > 0);
  }

  /** One small heat may not be worth its price where it and the next together are. */
  private boolean pays(RacedMove one, List<RacedMove> all, int heat) {
    double gap = one.mean() - rival(one, all);
    long more = 0;
    for (int last = heat; last < Heats.COUNT; last++) {
      more += heats.draws(last);
      if (one.worth(more, gap) > purse.price() * (double) more) {
        return true;
      }
    }
    return false;
  }

  private static double rival(RacedMove one, List<RacedMove> all) {
    double rival = 0;
    for (RacedMove other : all) {
      rival = other.equals(one) ? rival : Math.max(rival, other.mean());
    }
    return rival;
  }

  private void run(int heat, Design current, List<RacedMove> running) {
    List<Estimate> utilities =
        heats.score(
            heat,
            Stream.concat(Stream.of(current), running.stream().map(one -> one.move().design()))
                .toList());
    for (int i = 0; i < running.size(); i++) {
      running.get(i).add(utilities.get(i + 1).minus(utilities.get(0)), heats.draws(heat));
    }
  }

  private List<RacedMove> contenders(List<Move> moves) {
    return moves.stream().map(move -> new RacedMove(move, forecast)).toList();
  }
}
