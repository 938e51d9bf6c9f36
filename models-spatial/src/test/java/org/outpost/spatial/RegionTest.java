package org.outpost.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.spatial.Models.ISLANDS;
import static org.outpost.spatial.Models.area;
import static org.outpost.spatial.Models.assertRefused;
import static org.outpost.spatial.Models.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

class RegionTest {
  private final Models models;
  private final RandomGenerator random = new SplittableRandom(1);

  RegionTest(@TempDir Path folder) {
    models = new Models(folder);
  }

  @Test
  void holesAndPartsAreDescribed() {
    Model model = models.plain(models.region(ISLANDS));
    assertThat(model.describe())
        .isEqualTo(
            Map.of(
                "region",
                Map.of(
                    "parts",
                    3,
                    "area",
                    80.0,
                    "bounds",
                    List.of(0.0, 0.0, 24.0, 10.0),
                    "crs",
                    "none")));
    assertThat(model.domain().crs()).isEmpty();
    assertThat(model.warnings()).isEmpty();
  }

  /** The island lies within the bounds of the ring, so a careless draw would favour it. */
  @Test
  void randomSitesAreUniformOverTheRegion() {
    Domain domain = models.plain(models.region(ISLANDS)).domain();
    List<Site> sites = Stream.generate(() -> domain.randomSite(random)).limit(20_000).toList();

    assertThat(sites).allMatch(Models::isOnIslands);
    assertShare(sites, site -> site.x() > 15, 12.0 / 80);
    assertShare(sites, site -> Math.hypot(site.x() - 5, site.y() - 5) < 2, 4.0 / 80);
    assertShare(sites, site -> site.y() > 8, 20.0 / 80);
  }

  @Test
  void candidatesCoverTheRegionFinely() {
    Domain domain = models.plain(models.region(ISLANDS)).domain();
    List<Site> candidates = domain.candidates();

    assertThat(candidates)
        .allMatch(Models::isOnIslands)
        .hasSizeBetween(3600, 4400)
        .hasSameSizeAs(Set.copyOf(candidates));
    for (int i = 0; i < 200; i++) {
      Site site = domain.randomSite(random);
      assertThat(candidates).anyMatch(candidate -> domain.distance(site, candidate) < 0.4);
    }
  }

  @Test
  void aStripTooNarrowForALatticeHasCandidatesAlongItsLength() {
    // A lattice has one row here, and it runs between the two banks.
    String banks =
        "MULTIPOLYGON (((0 0, 1e6 0, 1e6 1, 0 1, 0 0)), ((0 9, 1e6 9, 1e6 10, 0 10, 0 9)))";
    List<Site> candidates = models.plain(models.region(banks)).domain().candidates();

    assertThat(candidates)
        .hasSizeBetween(3600, 4400)
        .allMatch(site -> site.y() <= 1 || site.y() >= 9);
    assertThat(candidates.stream().map(site -> (int) (site.x() / 1e4)).distinct()).hasSize(100);
  }

  @Test
  void anAxisRunsEvenlyOverTheStretchesThatLieInside() {
    Model model = models.plain(models.region(ISLANDS));
    Site start = site(model, 1, 4.5);
    DoubleFunction<Site> line = model.domain().axes(start, random).get(0).through(start);
    // The stretches are 0 to 2, 4 to 6, 8 to 10 and 20 to 21.
    assertThat(
            DoubleStream.of(0, 1, 2.5, 5, 6.5, 7)
                .map(length -> line.apply(length / 7).x())
                .toArray())
        .containsExactly(new double[] {0, 1, 4.5, 9, 20.5, 21}, within(1e-4));
  }

  @Test
  void axesStayInsideWhereverASensorWanders() {
    Model model = models.plain(models.region(ISLANDS));
    Site site = site(model, 2, 8);
    List<Axis> axes = model.domain().axes(site, random);
    for (int step = 0; step < 200; step++) {
      List<Site> line = assertInOrder(axes, step % 2, site);
      assertThat(line).allMatch(Models::isOnIslands);
      site = line.get(random.nextInt(line.size()));
    }
  }

  /** Rounding can take min + (max - min) past max. */
  @Test
  void theAxesOfABoxReachItsEdges() {
    for (int i = 0; i < 40; i++) {
      double low = -random.nextDouble();
      double high = random.nextDouble() / 3;
      Model model =
          models.plain("targets: {count: 1}", "region: {box: [%s, 0, %s, 1]}".formatted(low, high));
      Site site = model.domain().randomSite(random);
      List<Site> line = assertInOrder(model.domain().axes(site, random), 0, site);

      assertThat(line.get(0).x()).isEqualTo(low);
      assertThat(line.get(line.size() - 1).x()).isBetween(high - 1e-12, high);
    }
  }

  @Test
  void aSensorAtATipStaysThere() {
    Model model = models.plain(models.region("POLYGON ((0 0, 2 0, 1 1, 0 0))"));
    Site tip = site(model, 1, 1);
    assertThat(model.domain().axes(tip, random).get(0).through(tip).apply(0.3)).isEqualTo(tip);
  }

  @Test
  void aGivenSiteKeepsItsPlaceAndNameUnlessItIsOutside() {
    Domain domain = models.plain(models.region(ISLANDS)).domain();
    Site near = domain.locate(Site.named("gate", -0.1, 3));

    assertThat(List.of(near.id(), near.x(), near.y()))
        .containsExactly(Optional.of("gate"), -0.1, 3.0);
    assertThatThrownBy(() -> domain.locate(Site.at(3, 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("(3, 5) is outside the region", "x runs from 0 to 24", "Move it");
    assertThatThrownBy(() -> domain.locate(Site.at(1, 21))).hasMessageContaining("swapped");
  }

  @Test
  void overlappingFeaturesAreJoinedAndOthersReported() {
    Model model =
        models.plain(
            models.region(
                "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))",
                "POLYGON Z ((1 1 5, 3 1 5, 3 3 5, 1 3 5, 1 1 5))",
                "LINESTRING (0 0, 9 9)",
                "POINT (7 7)"));
    assertThat(area(model)).isEqualTo(7);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .contains("region.csv", "left out 2 features");
  }

  @Test
  void aSelfCrossingOutlineIsRepairedAndReported() {
    Model model = models.plain(models.region("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))"));
    assertThat(area(model)).isEqualTo(2);
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .contains("region.csv:2", "self-intersection at 1, 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LINESTRING (0 0, 1 1)", "POLYGON ((0 0, 1 1, 2 2, 0 0))", "POLYGON EMPTY"})
  void aFileWithoutAnAreaIsRefused(String shape) {
    assertThatThrownBy(() -> models.plain(models.region(shape)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("region.csv", "no polygon with an area");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | region | either 'box' or 'file'",
        "{box: [0, 0, 1, 1], file: region.csv} | region | either 'box' or 'file'",
        "{box: [0, 0, 1]} | region.box | [xmin, ymin, xmax, ymax]",
        "{box: [0, 1, 0, 1]} | region.box | each min below its max",
        "{box: [0, 1, 1, 0]} | region.box | each min below its max",
        "{box: [-30, 140, -20, 150], crs: 'EPSG:4326'} | region.box | longitude first",
        "{box: [0, 0, 1, 1], layer: area} | region.layer | 'file'",
        "{box: [0, 0, 1, 1], crs: Dutch} | region.crs | Dutch",
        "{file: region.csv, crs: Dutch} | region.crs | Dutch"
      })
  void badKeysAreRefused(String region, String key, String words) {
    models.region(ISLANDS);
    assertRefused(() -> models.plain("region: " + region), key, words);
  }

  /** The sites along one axis, which must rise in that coordinate and keep the other. */
  private static List<Site> assertInOrder(List<Axis> axes, int axis, Site site) {
    List<Site> line =
        IntStream.rangeClosed(0, 20)
            .mapToDouble(i -> i / 20.0)
            .mapToObj(axes.get(axis).through(site))
            .toList();
    assertThat(line.stream().mapToDouble(axes.get(axis)::coordinate).toArray())
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(line.stream().mapToDouble(axes.get(1 - axis)::coordinate))
        .containsOnly(axis == 0 ? site.y() : site.x());
    return line;
  }

  private static void assertShare(List<Site> sites, Predicate<Site> part, double share) {
    assertThat((double) sites.stream().filter(part).count() / sites.size())
        .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / sites.size())));
  }
}
