package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;

/**
 * Races moves against the current design, on ever larger samples that many races share. A move runs
 * in a heat only if what the draws may reveal is worth their price.
 */
final class MoveRace implements AutoCloseable {
  private static final int COUNT = 5;
  private static final int GROWTH = 3;

  private final List<Sample> samples = new ArrayList<>();
  private final GainForecast forecast;
  private final int firstDraws;
  private long scorings;

  MoveRace(Search search, GainForecast forecast, Seed seed, int firstDraws) {
    this.forecast = forecast;
    this.firstDraws = firstDraws;
    for (int heat = 0; heat < COUNT; heat++) {
      samples.add(search.smoothSample(seed.child(heat), draws(heat)));
    }
  }

  /** The scorings so far. */
  long scorings() {
    return scorings;
  }

  /** Runs moves in the first heat only, for the forecast to learn from. */
  void survey(Design current, List<Move> moves) {
    run(0, current, contenders(moves));
  }

  /**
   * The move with the highest expected gain, if that is above 0.
   *
   * @param price the utility that one scoring must be expected to win
   */
  Optional<RacedMove> winner(Design current, List<Move> moves, double price) {
    List<RacedMove> all = contenders(moves);
    for (int heat = 0; heat < COUNT; heat++) {
      int next = heat;
      List<RacedMove> running = all.stream().filter(one -> pays(one, all, next, price)).toList();
      if (running.isEmpty()) {
        break;
      }
      run(heat, current, running);
    }
    return all.stream().max(Comparator.comparingDouble(RacedMove::mean)).filter(c -> c.mean() > 0);
  }

  @Override
  public void close() {
    samples.forEach(Sample::close);
  }

  /** One small heat may not be worth its price where it and the next together are. */
  private boolean pays(RacedMove one, List<RacedMove> all, int heat, double price) {
    double rival = 0;
    for (RacedMove other : all) {
      rival = other.equals(one) ? rival : Math.max(rival, other.mean());
    }
    long more = 0;
    for (int last = heat; last < COUNT; last++) {
      more += draws(last);
      if (one.worth(more, one.mean() - rival) > price * (double) more) {
        return true;
      }
    }
    return false;
  }

  private void run(int heat, Design current, List<RacedMove> running) {
    List<Design> designs =
        Stream.concat(Stream.of(current), running.stream().map(one -> one.move().design()))
            .toList();
    List<Estimate> utilities = samples.get(heat).score(designs);
    for (int i = 0; i < running.size(); i++) {
      running.get(i).add(utilities.get(i + 1).minus(utilities.get(0)), draws(heat));
    }
    scorings += (long) designs.size() * draws(heat);
  }

  private List<RacedMove> contenders(List<Move> moves) {
    return moves.stream().map(move -> new RacedMove(move, forecast)).toList();
  }

  private int draws(int heat) {
    return firstDraws * (int) Math.pow(GROWTH, heat);
  }
}
