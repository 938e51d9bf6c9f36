package org.outpost.optimisers.ace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.Square;

class ComparisonTest {
  private static final Design INCUMBENT = new Design(List.of(Site.at(0, 0)));
  private static final Design PROPOSAL = new Design(List.of(Site.at(1, 1)));
  private static final int TRIALS = 10_000;

  /** Three standard errors of a frequency near one half. */
  private static final double TOLERANCE = 1.5 / Math.sqrt(TRIALS);

  @Test
  void acceptsHalfTheTimeUnderNoTrueDifference() {
    NoisySearch search = new NoisySearch(new Square(0, 1), 1, 1, design -> 0, 1);

    assertThat(acceptance(trial -> search.sample(new Seed(trial), 1500)))
        .isCloseTo(0.5, within(TOLERANCE));
  }

  @Test
  void acceptsWithTheStudentProbabilityOfThePairedDifference() {
    // The differences 0 and 2 give t = 1 on one degree of freedom: 1/2 + atan(1)/π = 3/4.
    Sample sample = designs -> List.of(Estimate.mean(-50, 50), Estimate.mean(-50, 52));

    assertThat(acceptance(trial -> sample)).isCloseTo(0.75, within(TOLERANCE));
  }

  @Test
  void neverAcceptsACertainLoss() {
    Sample sample = designs -> List.of(Estimate.mean(1, 5), Estimate.mean(0, 4));

    assertThat(acceptance(trial -> sample)).isZero();
  }

  private static double acceptance(IntFunction<Sample> samples) {
    long accepted =
        IntStream.range(0, TRIALS)
            .mapToObj(
                trial ->
                    Comparison.of(samples.apply(trial), INCUMBENT, PROPOSAL)
                        .winner(new Seed(trial)))
            .filter(winner -> winner.design().equals(PROPOSAL))
            .count();
    return (double) accepted / TRIALS;
  }
}
