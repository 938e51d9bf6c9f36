package org.outpost.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Design;

/**
 * Designs that are scored beside an evaluation, on its first blocks, while those are at hand. They
 * are not counted as work, and the evaluation goes on if one of them fails.
 */
public final class Rivals {
  /** The readings that each rival may cost. Some tenths of a per cent are resolved with so many. */
  private static final double READINGS = 2e6;

  private static final int FEWEST_BLOCKS = 100;

  private final List<Design> designs;
  private final NeededSteps needs;
  private final List<ConcurrentSkipListMap<Integer, RuntimeException>> failures = new ArrayList<>();
  private Tally[][] tallies = new Tally[0][];

  /** Designs of which only these metrics are wanted. */
  public Rivals(List<Design> designs, Set<Metric> metrics) {
    this.designs = designs;
    this.needs = NeededSteps.forUtility(metrics);
    designs.forEach(design -> failures.add(new ConcurrentSkipListMap<>()));
  }

  /** No rivals. */
  public static Rivals none() {
    return new Rivals(List.of(), Set.of());
  }

  /** One rival's scores, once the evaluation is over. It throws that rival's first failure. */
  public Scores scores(int rival) {
    Map.Entry<Integer, RuntimeException> failure = failures.get(rival).firstEntry();
    if (failure != null) {
      throw failure.getValue();
    }
    return new Scores(tallies[rival]);
  }

  /** Chooses their share of an evaluation that takes so many readings of each sensor. */
  void prepare(int blocks, double readings) {
    int sensors = designs.stream().mapToInt(Design::size).max().orElse(1);
    double affordable = Math.max(FEWEST_BLOCKS, blocks * READINGS / readings / sensors);
    tallies = new Tally[designs.size()][(int) Math.min(blocks, affordable)];
  }

  void score(BlockRun run, int block) {
    for (int rival = 0; rival < tallies.length && block < tallies[rival].length; rival++) {
      try {
        tallies[rival][block] = run.score(List.of(designs.get(rival).sites()), needs)[0];
      } catch (RuntimeException e) {
        failures.get(rival).put(block, e);
      }
    }
  }
}
