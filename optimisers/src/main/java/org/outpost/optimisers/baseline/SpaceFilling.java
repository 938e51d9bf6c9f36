package org.outpost.optimisers.baseline;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/** A maximin design. */
@AutoService(Optimiser.Provider.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic interface.
@Doc(
    "Spreads the sensors so that the closest two are as far apart as it can make them, whatever"
        + " the utility. Each start places the sensors in turn at the farthest candidate, then"
        + " moves one at a time until none can get farther from its nearest neighbour. Distances"
        + " are straight, also on rivers. Johnson, Moore and Ylvisaker (1990), Minimax and maximin"
        + " distance designs, Journal of Statistical Planning and Inference 26, 131-148.")
public final class SpaceFilling implements Optimiser.Provider<SpaceFilling.Settings> {
  /** The draws for the utilities in the trace, which play no part in the choice. */
  private static final int TRACE_DRAWS = 200;

  /** A start sees about this many candidates at most; only the winner is polished on them all. */
  private static final int START_CANDIDATES = 5000;

  /** The keys of {@code space-filling}. */
  public record Settings(
      @Doc("Independent searches from random designs; the most spread result is kept")
          @Default("10")
          @Range(min = 1)
          int starts) {}

  @Override
  public String id() {
    return "space-filling";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> optimise(search, settings);
  }

  private static Design optimise(Search search, Settings settings) {
    search.plan((long) settings.starts() * TRACE_DRAWS);
    DesignSpace space = search.space();
    List<Site> candidates = space.domain().candidates();
    List<Design> designs = new ArrayList<>();
    try (Sample sample = search.sample(search.seed().child("trace"), TRACE_DRAWS)) {
      for (int start = 1; start <= settings.starts(); start++) {
        Seed seed = search.seed().child("start").child(start);
        Design design =
            new Maximin(space, thinned(candidates, seed.child("candidates").generator()))
                .spread(space.randomDesign(seed.child("design").generator()));
        search.trace(start, 1, design, sample.score(List.of(design)).get(0));
        designs.add(design);
      }
    }
    Maximin maximin = new Maximin(space, candidates);
    return maximin.polish(
        Collections.max(designs, Comparator.comparing(maximin::gaps, Arrays::compare)));
  }

  private static List<Site> thinned(List<Site> candidates, RandomGenerator random) {
    double share = (double) START_CANDIDATES / candidates.size();
    return candidates.stream().filter(site -> random.nextDouble() < share).toList();
  }
}
