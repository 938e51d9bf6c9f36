package org.outpost.optimisers.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.optimisers.exchange.PointExchangeTest.row;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;
import org.outpost.api.space.Site;

class ShortlistTest {
  @Property(tries = 500, seed = "1")
  void takesAsManyDistinctCandidatesAsFit(
      @ForAll @IntRange(min = 1, max = 60) int candidates,
      @ForAll @IntRange(min = 2, max = 60) int most,
      @ForAll long seed) {
    List<Site> sites = row(candidates);

    assertThat(new Shortlist(() -> sites, most).around(sites.get(0), new Seed(seed).generator()))
        .hasSize(Math.min(most, candidates))
        .doesNotHaveDuplicates();
  }

  @Test
  void mixesTheNeighboursWithAFreshSpreadOfTheRest() {
    List<Site> sites = row(10_000);
    Shortlist shortlist = new Shortlist(() -> sites, 300);

    List<Site> chosen = shortlist.around(sites.get(5000), new Seed(1).generator());

    assertThat(chosen).containsAll(sites.subList(4985, 5016));
    assertThat(chosen.stream().map(site -> (int) site.x() / 1000).distinct()).hasSize(10);
    assertThat(shortlist.around(sites.get(5000), new Seed(2).generator())).isNotEqualTo(chosen);
  }
}
