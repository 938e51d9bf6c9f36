package org.outpost.optimisers.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.NoisySearch.Call;

class RaceTest {
  private static final List<Site> SITES = PointExchangeTest.row(361);
  private static final List<Design> DESIGNS =
      SITES.stream().map(site -> new Design(List.of(site))).toList();

  @Test
  void aCloseFieldShrinksAsTheDrawsGrow() {
    NoisySearch search = new NoisySearch(() -> SITES, 1, 1, design -> 0, 1);

    winner(search);

    assertThat(search.calls).extracting(Call::draws).containsExactly(100, 400, 1600);
    assertThat(search.calls.get(1).designs()).hasSizeLessThanOrEqualTo(61);
    assertThat(search.calls.get(2).designs()).hasSizeLessThanOrEqualTo(11);
    assertThat(search.calls).allMatch(call -> call.designs().contains(DESIGNS.get(0)));
  }

  @Test
  void aClearLeaderEndsTheRaceAfterOneRound() {
    NoisySearch search = new NoisySearch(() -> SITES, 1, 1, design -> 10 * design.site(0).x(), 1);

    assertThat(winner(search)).isEqualTo(DESIGNS.get(360));
    assertThat(search.calls)
        .extracting(Call::draws, call -> call.designs().size())
        .containsExactly(tuple(100, 361));
  }

  @Test
  void theIncumbentWinsTies() {
    assertThat(winner(new NoisySearch(() -> SITES, 1, 1, design -> 0, 0)))
        .isEqualTo(DESIGNS.get(0));
  }

  private static Design winner(NoisySearch search) {
    try (Race race = new Race(search, search.seed(), 100)) {
      return race.winner(DESIGNS.get(0), DESIGNS.subList(1, DESIGNS.size()));
    }
  }
}
