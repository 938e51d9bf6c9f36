package org.outpost.optimisers.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.exchange.PointExchange.Settings;
import org.outpost.optimisers.problem.LogDeterminant;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.NoisySearch.Call;
import org.outpost.optimisers.problem.NoisySearch.Row;
import org.outpost.optimisers.problem.Square;

class PointExchangeTest {
  /** The optima are those of Box and Draper (1971); 0.06 is a D-efficiency of 99 %. */
  @ParameterizedTest
  @CsvSource({"6, 5.590", "7, 6.888", "8, 7.767", "9, 8.553"})
  void nearsTheLargestLogDeterminant(int points, double optimum) {
    NoisySearch search = new NoisySearch(new Square(-1, 1), points, 1, LogDeterminant::of, 1);

    Design design = optimise(search, new Settings(3, 8, 300, 200, 3000));

    assertThat(LogDeterminant.of(design)).isBetween(optimum - 0.06, optimum + 0.0005);
  }

  /** The best lead by 0.25: 2.5 standard errors of a first-round difference, and 10 of a test's. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void findsTheBestSubsetInNoiseThoughNothingLeadsToIt(long seed) {
    List<Site> sites = row(600);
    List<Site> best = IntStream.of(17, 18, 230, 411, 590).mapToObj(sites::get).toList();
    NoisySearch search =
        new NoisySearch(
            () -> sites,
            5,
            seed,
            design -> 0.25 * design.sites().stream().filter(best::contains).count(),
            1);

    Design design = optimise(search, new Settings(1, 8, 600, 200, 3000));

    assertThat(design.sites()).containsExactlyInAnyOrderElementsOf(best);
  }

  @Test
  void reachesOneCandidateOfVeryManyThroughSmallRaces() {
    List<Site> sites = row(100_000);
    NoisySearch search =
        new NoisySearch(() -> sites, 1, 1, design -> -Math.abs(design.site(0).x() - 61_803), 0);

    Design design = optimise(search, new Settings(1, 8, 100, 200, 3000));

    assertThat(design.sites()).containsExactly(sites.get(61_803));
    assertThat(search.calls).allMatch(call -> call.designs().size() <= 101);
  }

  @Test
  void stopsAfterASweepThatMovesNothingAndTracesEachSweep() {
    NoisySearch search = new NoisySearch(() -> row(30), 3, 1, PointExchangeTest::eastness, 0);

    Design design = optimise(search, new Settings(1, 50, 30, 200, 3000));

    assertThat(design.sites()).extracting(Site::x).containsExactlyInAnyOrder(27.0, 28.0, 29.0);
    assertThat(search.rows).extracting(Row::step).containsExactly(0, 1, 2);
    assertThat(search.rows)
        .allSatisfy(row -> assertThat(row.utility()).isCloseTo(eastness(row.best()), within(1e-9)));
  }

  @Test
  void spendsItsPlanWhenNoCandidateCanBeToldFromAnother() {
    NoisySearch search = new NoisySearch(() -> row(2000), 4, 1, design -> 0, 1);

    optimise(search, new Settings(1, 1, 300, 200, 3000));

    assertThat(search.plans).hasSize(1);
    assertThat((double) search.scorings() / search.plans.get(0)).isBetween(0.8, 1.0);
  }

  @Test
  void sharesEachSampleAcrossOneSweepAndClosesIt() {
    NoisySearch search = new NoisySearch(() -> row(50), 6, 1, PointExchangeTest::eastness, 1);

    optimise(search, new Settings(2, 2, 50, 200, 3000));

    long sweeps = search.rows.stream().filter(row -> row.step() > 0).count();
    assertThat(search.opened).hasSize(4 * (int) sweeps + 2).doesNotHaveDuplicates();
    assertThat(search.closed).containsExactlyInAnyOrderElementsOf(search.opened);
  }

  @Test
  void returnsTheBestOfItsStarts() {
    NoisySearch search = new NoisySearch(() -> row(500), 3, 1, PointExchangeTest::eastness, 0);

    Design design = optimise(search, new Settings(5, 1, 2, 200, 3000));

    List<Design> finalists =
        search.rows.stream().filter(row -> row.step() == 1).map(Row::best).toList();
    assertThat(finalists).hasSize(5).doesNotHaveDuplicates();
    assertThat(design)
        .isEqualTo(
            Collections.max(finalists, Comparator.comparingDouble(PointExchangeTest::eastness)));
  }

  @Property(tries = 60, seed = "1")
  void scoresOnlyAllowedDesignsWithinItsPlanAndRepeats(
      @ForAll @IntRange(min = 1, max = 6) int sensors,
      @ForAll @IntRange(min = 0, max = 30) int spare,
      @ForAll @IntRange(min = 2, max = 40) int most,
      @ForAll long seed) {
    List<Site> sites = row(sensors + spare);
    NoisySearch search =
        new NoisySearch(() -> sites, sensors, seed, PointExchangeTest::eastness, 20);
    NoisySearch again =
        new NoisySearch(() -> sites, sensors, seed, PointExchangeTest::eastness, 20);
    Settings settings = new Settings(2, 2, most, 20, 100);

    assertThat(optimise(search, settings))
        .matches(search.space()::allows)
        .isEqualTo(optimise(again, settings));
    assertThat(search.calls)
        .isEqualTo(again.calls)
        .flatExtracting(Call::designs)
        .allMatch(search.space()::allows);
    assertThat(search.scorings()).isLessThanOrEqualTo(search.plans.get(0));
  }

  private static Design optimise(NoisySearch search, Settings settings) {
    return new PointExchange().create(settings).optimise(search);
  }

  static List<Site> row(int candidates) {
    return IntStream.range(0, candidates).mapToObj(i -> Site.at(i, 0)).toList();
  }

  private static double eastness(Design design) {
    return design.sites().stream().mapToDouble(Site::x).sum();
  }
}
