package org.outpost.optimisers.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.optimisers.selection.Playoff;
import org.outpost.optimisers.selection.Scored;

/**
 * Finds the best of many designs in rounds of ever fewer designs on ever more draws. The rounds are
 * few and steep because a design costs nearly as much on a very small sample as on a modest one.
 */
final class Race implements AutoCloseable {
  private static final int ROUNDS = 3;
  private static final int GROWTH = 4;

  /** The most draws of a first round, so that the last round's still fit an int. */
  static final int MAX_DRAWS = Playoff.MAX_DRAWS / (GROWTH * GROWTH);

  /** One challenger in so many may go on to the next round. */
  private static final int THINNING = 6;

  /** A small field is cheap, so it is not thinned by rank alone. */
  private static final int LEAST_PLACES = 4;

  /** A design that trails the leader by more paired standard errors than this is beaten. */
  private static final double BEATEN = 3;

  private final List<Sample> rounds = new ArrayList<>();

  /** Takes one independent sample for each round, to be used for any number of races. */
  Race(Search search, Seed seed, int firstDraws) {
    for (int round = 0; round < ROUNDS; round++) {
      rounds.add(search.sample(seed.child(round), draws(firstDraws, round)));
    }
  }

  /** The scorings that {@link #winner} spends if no challenger is beaten early. */
  static long mostScorings(int challengers, int firstDraws) {
    long scorings = 0;
    int left = challengers;
    for (int round = 0; round < ROUNDS; round++) {
      scorings += (left + 1L) * draws(firstDraws, round);
      left = places(left);
    }
    return scorings;
  }

  /** The leader of the last round run. The incumbent runs in every round, and wins ties. */
  Design winner(Design incumbent, List<Design> challengers) {
    Design winner = incumbent;
    List<Design> left = challengers;
    for (int round = 0; round < ROUNDS && !left.isEmpty(); round++) {
      List<Design> field = Stream.concat(Stream.of(incumbent), left.stream()).toList();
      List<Scored> scores = Scored.all(rounds.get(round), field);
      Scored leader = Collections.min(scores, Scored.BEST_FIRST);
      winner = leader.design();
      left =
          scores.stream()
              .skip(1)
              .sorted(Scored.BEST_FIRST)
              .filter(scored -> !isBeaten(scored, leader))
              .limit(places(left.size()))
              .map(Scored::design)
              .toList();
      if (left.equals(List.of(winner))) {
        break;
      }
    }
    return winner;
  }

  @Override
  public void close() {
    rounds.forEach(Sample::close);
  }

  private static boolean isBeaten(Scored scored, Scored leader) {
    Estimate lag = leader.utility().minus(scored.utility());
    return lag.value() > BEATEN * lag.se();
  }

  private static int places(int challengers) {
    return Math.min(challengers, Math.max(LEAST_PLACES, challengers / THINNING));
  }

  private static int draws(int firstDraws, int round) {
    return firstDraws * (int) Math.pow(GROWTH, round);
  }
}
