package org.outpost.optimisers.ace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.NoisySearch.Call;
import org.outpost.optimisers.problem.NoisySearch.Row;
import org.outpost.optimisers.problem.Square;

class AceTest {
  private static final Square UNIT = new Square(0, 1);

  @Test
  void spendsThePapersBudgetInTheSpatialCase() {
    NoisySearch search = new NoisySearch(UNIT, 6, 1, AceTest::closeness, 1);

    optimise(search, new Ace.Settings(1, 30, 20, 1000, 1500, 0));

    assertThat(search.scorings()).isEqualTo(8_370_000);
    assertThat(search.plans).containsExactly(8_370_000L);
  }

  @Test
  void takesThreeFreshSamplesForEachSweepAndClosesThem() {
    NoisySearch search = new NoisySearch(UNIT, 3, 1, AceTest::closeness, 1);

    optimise(search, new Ace.Settings(2, 4, 10, 100, 150, 0));

    assertThat(search.opened).hasSize(2 * 4 * 3 + 1).doesNotHaveDuplicates();
    assertThat(search.closed).containsExactlyInAnyOrderElementsOf(search.opened);
    assertThat(search.plans).containsExactly(search.scorings());
  }

  @Test
  void choosesAmongTheStartsInOneCallOnALargerSample() {
    NoisySearch search = new NoisySearch(UNIT, 2, 1, AceTest::closeness, 0);

    Design design = optimise(search, new Ace.Settings(4, 1, 3, 100, 150, 0));

    List<Design> finalists =
        search.rows.stream().filter(row -> row.step() == 1).map(Row::best).toList();
    Call last = search.calls.get(search.calls.size() - 1);
    assertThat(last.draws()).isEqualTo(1500);
    assertThat(last.designs()).hasSize(4).isEqualTo(finalists);
    assertThat(design)
        .isEqualTo(Collections.max(finalists, Comparator.comparingDouble(AceTest::closeness)));
  }

  @Test
  void tracesTheStartingDesignEachSweepAndEachExchange() {
    NoisySearch search = new NoisySearch(UNIT, 3, 1, AceTest::closeness, 0);

    Design design = optimise(search, new Ace.Settings(1, 2, 10, 100, 100, 1));

    assertThat(search.rows)
        .extracting(Row::start, Row::step)
        .containsExactly(tuple(1, 0), tuple(1, 1), tuple(1, 2), tuple(1, 3));
    assertThat(search.rows)
        .allSatisfy(
            row -> assertThat(row.utility()).isCloseTo(closeness(row.best()), within(1e-12)));
    assertThat(search.rows).extracting(Row::utility).isSorted();
    assertThat(search.rows.get(3).best()).isEqualTo(design);
  }

  @Test
  void aStartDoesNotDependOnHowManyStartsOrSweepsFollow() {
    NoisySearch brief = new NoisySearch(UNIT, 3, 5, AceTest::closeness, 1);
    NoisySearch longer = new NoisySearch(UNIT, 3, 5, AceTest::closeness, 1);

    optimise(brief, new Ace.Settings(2, 2, 10, 100, 100, 0));
    optimise(longer, new Ace.Settings(3, 4, 10, 100, 100, 0));

    assertThat(longer.rows).containsAll(brief.rows);
  }

  @Test
  void phaseTwoMakesExactReplicatesOfTheBestSite() {
    NoisySearch search = new NoisySearch(UNIT, 4, 1, AceTest::closeness, 0);

    Design design = optimise(search, new Ace.Settings(1, 1, 3, 100, 100, 3));

    Site best =
        Collections.max(
            search.rows.get(1).best().sites(), Comparator.comparingDouble(AceTest::closeness));
    assertThat(design.sites()).hasSize(4).containsOnly(best);
    assertThat(search.scorings()).isLessThanOrEqualTo(search.plans.get(0));
    assertThat(search.closed).containsExactlyInAnyOrderElementsOf(search.opened);
  }

  @Test
  void phaseTwoLeavesASingleSensorAlone() {
    NoisySearch search = new NoisySearch(UNIT, 1, 1, AceTest::closeness, 0);

    Design design = optimise(search, new Ace.Settings(1, 1, 10, 100, 100, 2));

    assertThat(design).isEqualTo(search.rows.get(1).best());
  }

  @Test
  void refusesPhaseTwoWithoutReplicatesBeforeAnyScoring() {
    NoisySearch search = new NoisySearch(row(9), 3, 1, AceTest::closeness, 1);

    assertThatExceptionOfType(SettingException.class)
        .isThrownBy(() -> optimise(search, new Ace.Settings(1, 1, 10, 100, 100, 1)))
        .withMessageContaining("set exchanges to 0")
        .satisfies(refusal -> assertThat(refusal.key()).isEqualTo("exchanges"));
    assertThat(search.calls).isEmpty();
  }

  @Property(tries = 40, seed = "1")
  void sensorsNeverShareACandidateThoughAllWantTheSame(
      @ForAll @IntRange(min = 1, max = 6) int sensors,
      @ForAll @IntRange(min = 0, max = 30) int spare,
      @ForAll long seed) {
    NoisySearch search =
        new NoisySearch(row(sensors + spare), sensors, seed, AceTest::closeness, 0.1);

    Design design = optimise(search, new Ace.Settings(1, 2, 20, 100, 100, 0));

    assertThat(design.sites()).hasSize(sensors).doesNotHaveDuplicates();
    assertThat(search.calls).flatExtracting(Call::designs).allMatch(search.space()::allows);
    if (spare > 0) {
      assertThat(search.plans).containsExactly(search.scorings());
    }
  }

  @Test
  void findsTheBestCandidatesOfADiscreteDomain() {
    List<Site> sites = row(15).candidates();
    NoisySearch search = new NoisySearch(() -> sites, 3, 1, AceTest::closeness, 0);

    Design design = optimise(search, new Ace.Settings(1, 3, 20, 100, 100, 0));

    assertThat(design.sites()).containsExactlyInAnyOrderElementsOf(sites.subList(3, 6));
  }

  private static Design optimise(NoisySearch search, Ace.Settings settings) {
    return new Ace().create(settings).optimise(search);
  }

  private static Domain row(int candidates) {
    List<Site> sites =
        IntStream.range(0, candidates)
            .mapToObj(i -> Site.at((i + 0.5) / candidates, (i + 0.5) / candidates))
            .toList();
    return () -> sites;
  }

  private static double closeness(Design design) {
    return design.sites().stream().mapToDouble(AceTest::closeness).sum();
  }

  private static double closeness(Site site) {
    return -Math.hypot(site.x() - 0.3, site.y() - 0.3);
  }
}
