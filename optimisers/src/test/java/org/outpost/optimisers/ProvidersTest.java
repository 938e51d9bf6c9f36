package org.outpost.optimisers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.api.Optimiser;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.ace.Ace;
import org.outpost.optimisers.baseline.RandomSearch;
import org.outpost.optimisers.baseline.SpaceFilling;
import org.outpost.optimisers.problem.LogDeterminant;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.NoisySearch.Row;
import org.outpost.optimisers.problem.Square;

class ProvidersTest {
  private static final List<Site> CANDIDATES = new Square(-1, 1).grid(12);

  static Stream<Named<Optimiser>> optimisers() {
    return Stream.of(
        Named.of("ace", new Ace().create(new Ace.Settings(2, 2, 10, 100, 100, 0))),
        Named.of("random-search", new RandomSearch().create(new RandomSearch.Settings(30, 100))),
        Named.of(
            "space-filling",
            new SpaceFilling()
                .create(new SpaceFilling.Settings(2, SpaceFilling.Distance.STRAIGHT))));
  }

  @Test
  void serviceLoaderFindsThem() {
    assertThat(
            ServiceLoader.load(Optimiser.Provider.class).stream()
                .map(provider -> provider.get().id()))
        .contains("ace", "exchange", "random-search", "space-filling");
  }

  @ParameterizedTest
  @MethodSource("optimisers")
  void theSeedAloneDecidesTheSearch(Optimiser optimiser) {
    NoisySearch first = search(1);
    NoisySearch again = search(1);

    Design design = optimiser.optimise(first);

    assertThat(optimiser.optimise(search(2))).isNotEqualTo(design);
    assertThat(optimiser.optimise(again)).isEqualTo(design);
    assertThat(again.calls).isEqualTo(first.calls);
  }

  @ParameterizedTest
  @MethodSource("optimisers")
  void plansTracesClosesAndReturnsAnAllowedDesign(Optimiser optimiser) {
    NoisySearch search = search(1);

    Design design = optimiser.optimise(search);

    assertThat(design).matches(search.space()::allows);
    assertThat(search.plans).containsExactly(search.scorings());
    assertThat(search.rows).isNotEmpty().extracting(Row::best).allMatch(search.space()::allows);
    assertThat(search.closed).containsExactlyInAnyOrderElementsOf(search.opened);
  }

  private static NoisySearch search(long seed) {
    return new NoisySearch(() -> CANDIDATES, 7, seed, LogDeterminant::of, 1);
  }
}
