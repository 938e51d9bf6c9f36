package org.outpost.optimisers.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outpost.api.space.Design;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.NoisySearch.Call;
import org.outpost.optimisers.problem.Square;

class RandomSearchTest {
  @Test
  void scoresAllOnOneSampleAndTheLeadersOnAFreshLargerOne() {
    NoisySearch search = search(1, 0);

    Design design = optimise(search, 55);

    List<Call> batches = search.calls.subList(0, search.calls.size() - 1);
    Call playoff = search.calls.get(batches.size());
    List<Design> ranked =
        batches.stream()
            .flatMap(call -> call.designs().stream())
            .sorted(Comparator.comparingDouble(each -> -each.site(0).x()))
            .toList();
    assertThat(ranked).hasSize(55).doesNotHaveDuplicates().startsWith(design);
    assertThat(batches)
        .extracting(Call::sample)
        .containsOnly(batches.get(0).sample())
        .doesNotContain(playoff.sample());
    assertThat(playoff.designs()).isEqualTo(ranked.subList(0, 10));
    assertThat(playoff.draws()).isEqualTo(1000);
    assertThat(search.plans).containsExactly(search.scorings());
  }

  @Test
  void thePlayoffImprovesOnTheLuckyLeader() {
    double gain = 0;
    for (int seed = 0; seed < 50; seed++) {
      NoisySearch search = search(seed, 3);
      Design design = optimise(search, 100);
      gain += design.site(0).x() - search.rows.get(search.rows.size() - 1).best().site(0).x();
    }

    assertThat(gain / 50).isGreaterThan(0.02);
  }

  @Test
  void oneDesignOwesNothingToTheUtility() {
    NoisySearch opposite = new NoisySearch(new Square(0, 1), 2, 1, each -> -each.site(0).x(), 0);

    assertThat(optimise(opposite, 1)).isEqualTo(optimise(search(1, 0), 1));
    assertThat(opposite.scorings()).isEqualTo(100);
  }

  private static NoisySearch search(long seed, double sd) {
    return new NoisySearch(new Square(0, 1), 2, seed, design -> design.site(0).x(), sd);
  }

  private static Design optimise(NoisySearch search, int designs) {
    return new RandomSearch().create(new RandomSearch.Settings(designs, 100)).optimise(search);
  }
}
