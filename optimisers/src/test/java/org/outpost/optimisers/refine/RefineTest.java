package org.outpost.optimisers.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.ace.Ace;
import org.outpost.optimisers.problem.LogDeterminant;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.Square;

/** Searches with no closed form, against utilities that spreading the sensors does not serve. */
class RefineTest {
  private static final Optimiser REFINE = new Refine().create(new Refine.Settings(1, 20, null));
  private static final Optimiser ACE = new Ace().create(new Ace.Settings(1, 6, 20, 1000, 3000, 0));

  @Tag("slow")
  @Test
  void doesAsWellAsAceOnADOptimalDesign() {
    Estimate gain = mean(REFINE, LogDeterminant::of, 1).minus(mean(ACE, LogDeterminant::of, 1));
    assertThat(gain.value()).isGreaterThan(-2 * gain.se());
  }

  /**
   * The best place lies between the candidates, which are 0.05 apart, where they would lose 0.0075.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 50})
  @Tag("slow")
  void gathersTheSensorsBetweenCandidatesWhateverTheLevelOfTheUtility(double level) {
    ToDoubleFunction<Design> utility =
        design -> level - design.sites().stream().mapToDouble(RefineTest::squaredMiss).sum();
    assertThat(mean(REFINE, utility, 0).value()).isGreaterThan(level - 0.003);
  }

  @Test
  void tracesAndClosesItsSamplesAndTheSeedAloneDecides() {
    NoisySearch search = search(1, LogDeterminant::of, 1);
    Design design = REFINE.optimise(search);
    assertThat(search.rows.get(search.rows.size() - 1).best()).isEqualTo(design);
    assertThat(search.closed).containsExactlyInAnyOrderElementsOf(search.opened);
    assertThat(REFINE.optimise(search(1, LogDeterminant::of, 1))).isEqualTo(design);
    assertThat(REFINE.optimise(search(2, LogDeterminant::of, 1))).isNotEqualTo(design);
  }

  @Test
  void spendsDrawsOnlyWhereNoiseHidesTheAnswer() {
    NoisySearch noisy = search(1, LogDeterminant::of, 3);
    NoisySearch exact = search(1, LogDeterminant::of, 0);
    REFINE.optimise(noisy);
    REFINE.optimise(exact);
    assertThat(exact.scorings()).isLessThan(noisy.scorings() / 2);
    assertThat(noisy.calls).anyMatch(call -> call.draws() > 10_000 && call.designs().size() < 5);
  }

  private static double squaredMiss(Site site) {
    return Math.pow(site.x() - 0.625, 2) + Math.pow(site.y() + 0.325, 2);
  }

  private static Estimate mean(Optimiser optimiser, ToDoubleFunction<Design> utility, double sd) {
    return Estimate.mean(
        LongStream.range(0, 4)
            .mapToObj(seed -> optimiser.optimise(search(seed, utility, sd)))
            .mapToDouble(utility)
            .toArray());
  }

  private static NoisySearch search(long seed, ToDoubleFunction<Design> utility, double sd) {
    return new NoisySearch(new Square(-1, 1), 6, seed, utility, sd);
  }
}
