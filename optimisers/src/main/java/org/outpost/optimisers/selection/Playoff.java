package org.outpost.optimisers.selection;

import java.util.List;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;

/**
 * The last choice of a search. The finalists are close, and each owes its place partly to luck, so
 * they meet on a sample that is fresh and larger than those that chose them.
 */
public final class Playoff {
  /** The most draws that an earlier sample may have, so that the playoff's still fit an int. */
  public static final int MAX_DRAWS = 100_000_000;

  private static final int ENLARGEMENT = 10;

  private final int draws;

  /** The playoff for finalists that were chosen on samples of this many draws. */
  public Playoff(int earlierDraws) {
    this.draws = Math.multiplyExact(ENLARGEMENT, earlierDraws);
  }

  /** The scorings that {@link #winner} spends on this many finalists. */
  public long scorings(int finalists) {
    return finalists == 1 ? 0 : (long) finalists * draws;
  }

  /** The best of the finalists. */
  public Design winner(Search search, List<Design> finalists) {
    if (finalists.size() == 1) {
      return finalists.get(0);
    }
    try (Sample sample = search.sample(search.seed().child("playoff"), draws)) {
      return Scored.best(sample, finalists).design();
    }
  }
}
