package org.outpost.optimisers.ace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.problem.Square;

class CoordinateProposalTest {
  private static final Axis CONTINUOUS = new Square(0, 1).axis(true);

  private final List<Double> scored = new ArrayList<>();
  private long seed;

  @Test
  void scoresOnePointInEachPartOfTheAxis() {
    propose(CONTINUOUS, 0.9, x -> x, x -> true);

    assertThat(scored).map(x -> (int) (20 * x)).isEqualTo(IntStream.range(0, 20).boxed().toList());
  }

  @Test
  void findsAMaximumBetweenTheGridsValuesInAFewHundredCalls() {
    List<Double> asked = new ArrayList<>();
    Axis counting =
        new Axis() {
          @Override
          public DoubleFunction<Site> through(Site site) {
            return fraction -> {
              asked.add(fraction);
              return Site.at(fraction, 0);
            };
          }

          @Override
          public double coordinate(Site site) {
            return 7e6 + 3000 * site.x();
          }
        };

    assertThat(propose(counting, 0.9, x -> Math.cos(3 * (x - 0.3125)), x -> true).orElseThrow())
        .isCloseTo(0.3125, within(5e-4));
    assertThat(asked).hasSizeLessThan(300).allMatch(fraction -> fraction >= 0 && fraction <= 1);
  }

  @Test
  void reachesBothEnds() {
    assertThat(propose(CONTINUOUS, 0.5, x -> x, x -> true)).contains(1.0);
    assertThat(propose(CONTINUOUS, 0.5, x -> -x, x -> true)).contains(0.0);
  }

  @Test
  void offersASensorAtTheBestEndOnlyATinyStep() {
    assertThat(propose(CONTINUOUS, 1, x -> x, x -> true).orElseThrow())
        .isStrictlyBetween(0.9999, 1.0);
  }

  @Test
  void stopsAtTheEdgeOfAForbiddenStretch() {
    DoublePredicate feasible = x -> x <= 0.4321 || x >= 0.8;

    assertThat(propose(CONTINUOUS, 0.9, x -> Math.cos(3 * (x - 0.5)), feasible).orElseThrow())
        .isBetween(0.432, 0.4321);
    assertThat(scored).hasSize(20).allMatch(feasible::test);
  }

  @Test
  void scoresRepeatsAndTakesTheNearestFeasibleCandidate() {
    Axis axis = discrete(0, 1, 9, 10);

    assertThat(propose(axis, 10, x -> x, x -> x != 1)).contains(9.0);
    assertThat(scored).hasSize(20).filteredOn(x -> x == 0).hasSize(10);
  }

  @Test
  void proposesAndScoresNothingWhereNoOtherValueIsFeasible() {
    assertThat(propose(discrete(3), 3, x -> x, x -> true)).isEmpty();
    assertThat(propose(CONTINUOUS, 0.5, x -> x, x -> x == 0.5)).isEmpty();
    assertThat(scored).isEmpty();
  }

  @Test
  void favoursNoPartOfAPlateau() {
    List<Integer> quarters = new ArrayList<>();
    for (int trial = 0; trial < 40; trial++) {
      quarters.add((int) (4 * propose(CONTINUOUS, 0.5, x -> 0.1, x -> true).orElseThrow()));
    }

    assertThat(quarters).contains(0, 1, 2, 3);
  }

  private static Axis discrete(int... values) {
    return Axis.over(IntStream.of(values).mapToObj(x -> Site.at(x, 0)).toList(), Site::x);
  }

  private Optional<Double> propose(
      Axis axis, double from, DoubleUnaryOperator utility, DoublePredicate feasible) {
    Sample sample =
        designs -> {
          List<Estimate> estimates = new ArrayList<>();
          for (Design design : designs) {
            scored.add(design.site(0).x());
            double value = utility.applyAsDouble(design.site(0).x());
            estimates.add(Estimate.mean(value, value));
          }
          return estimates;
        };
    Design start = new Design(List.of(Site.at(from, 0)));
    return new CoordinateProposal(start, 0, axis, design -> feasible.test(design.site(0).x()))
        .propose(sample, 20, new Seed(seed++).generator())
        .map(design -> design.site(0).x());
  }
}
