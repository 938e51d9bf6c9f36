package org.outpost.optimisers.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Seed;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.optimisers.baseline.SpaceFilling.Distance;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.Square;

class SpaceFillingTest {
  private static final Square UNIT = new Square(0, 1);

  /** Opposite corners, all corners, corners and centre, and the three by three grid. */
  @ParameterizedTest
  @CsvSource({"2, 1.41421356", "4, 1", "5, 0.70710678", "9, 0.5"})
  void findsTheKnownDesignsOfTheUnitSquare(int sensors, double distance) {
    Design design = spread(UNIT, sensors, 10, 1);

    assertThat(
            IntStream.range(0, sensors)
                .mapToDouble(sensor -> gap(design, sensor))
                .min()
                .orElseThrow())
        .isCloseTo(distance, within(1e-8));
  }

  @Property(tries = 50, seed = "1")
  void noSensorCanWidenItsGap(
      @ForAll @IntRange(min = 1, max = 12) int sensors,
      @ForAll @IntRange(min = 0, max = 200) int spare,
      @ForAll long seed) {
    List<Site> candidates = scatter(sensors + spare, seed);

    Design design = spread(() -> candidates, sensors, 1, seed);

    assertThat(design.sites()).hasSize(sensors).doesNotHaveDuplicates().isSubsetOf(candidates);
    for (int sensor = 0; sensor < sensors; sensor++) {
      for (Site candidate : candidates) {
        assertThat(gap(design.with(sensor, candidate), sensor))
            .isLessThanOrEqualTo(gap(design, sensor));
      }
    }
  }

  @Test
  void usesTheDomainsDistance() {
    List<Site> sites = List.of(Site.at(0, 1), Site.at(100, 1), Site.at(50, 0), Site.at(50, 2));
    Domain northings =
        new Domain() {
          @Override
          public List<Site> candidates() {
            return sites;
          }

          @Override
          public double distance(Site a, Site b) {
            return Math.abs(a.y() - b.y());
          }
        };

    assertThat(spread(northings, 2, 1, 1).sites())
        .containsExactlyInAnyOrder(sites.get(2), sites.get(3));
  }

  @Test
  void reachesCandidatesThatTheStartsDidNotSee() {
    List<Site> candidates = UNIT.grid(401);

    Design design = spread(() -> candidates, 4, 1, 1);

    assertThat(design.sites()).containsExactlyInAnyOrderElementsOf(UNIT.grid(2));
  }

  @Test
  void sharesSitesOnlyWhenThereAreTooFew() {
    Domain corners =
        new Domain() {
          @Override
          public List<Site> candidates() {
            return UNIT.grid(2);
          }

          @Override
          public boolean allowsReplicates() {
            return true;
          }
        };

    assertThat(spread(corners, 6, 2, 1).sites()).hasSize(6).containsAll(UNIT.grid(2));
  }

  @Test
  void ignoresTheUtility() {
    NoisySearch search = new NoisySearch(UNIT, 7, 1, design -> design.site(0).x(), 1);

    Design design =
        new SpaceFilling().create(new SpaceFilling.Settings(3, Distance.STRAIGHT)).optimise(search);

    assertThat(design).isEqualTo(spread(UNIT, 7, 3, 1));
  }

  private static Design spread(Domain domain, int sensors, int starts, long seed) {
    NoisySearch search = new NoisySearch(domain, sensors, seed, design -> 0, 0);
    return new SpaceFilling()
        .create(new SpaceFilling.Settings(starts, Distance.STRAIGHT))
        .optimise(search);
  }

  private static List<Site> scatter(int count, long seed) {
    RandomGenerator random = new Seed(seed).generator();
    return Stream.generate(() -> UNIT.randomSite(random)).limit(count).toList();
  }

  private static double gap(Design design, int sensor) {
    return design.without(sensor).sites().stream()
        .mapToDouble(other -> UNIT.distance(design.site(sensor), other))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
