package org.outpost.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.InputException;
import org.outpost.api.settings.Prior;
import org.outpost.api.space.Axis;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.crs.Crs;
import org.outpost.river.network.RiverSite;
import org.outpost.river.source.NetworkKeys;

class RiverSitesTest {
  @TempDir Path folder;

  private NetworkKeys fork() {
    return new Drawing()
        .line("m", "0 1000, 0 0", 7, 0)
        .line("a", "0 3000, 0 1000", 5, 0)
        .line("b", "600 1800, 0 1000", 2, 0)
        .in(folder)
        .build();
  }

  private Path table(String... rows) throws IOException {
    return Files.write(folder.resolve("points.csv"), List.of(rows));
  }

  @Test
  void spacedSitesAreThatFarApartAlongTheStreams() {
    List<RiverSite> sites = Opened.of(fork()).sites(Keys.spacing(400));
    assertThat(sites).hasSize(10);
    for (int i = 0; i < 7; i++) {
      assertThat(sites.get(i).upstreamDistance()).isCloseTo(200 + 400 * i, within(1e-9));
    }
  }

  @Test
  void aCountIsMetExactlyAndSharedOutByLength() {
    Opened river = Opened.of(Keys.generated(5000, 1));
    assertThat(river.sites(Keys.count(37))).hasSize(37);
    assertThat(Opened.of(fork()).sites(Keys.count(400)))
        .filteredOn(site -> site.edge().id().equals("b"))
        .hasSize(100);
  }

  @Test
  void aSpacingInTheWrongUnitIsRefused() {
    assertThatThrownBy(() -> Opened.of(fork()).sites(Keys.spacing(1e5)))
        .hasMessageContainingAll("4000 m long", "no site");
    assertThatThrownBy(() -> Opened.of(fork()).sites(Keys.spacing(0.001)))
        .hasMessageContaining("more than 1000000 sites");
  }

  @Test
  void pointsAreSnappedAndTakeCovariatesFromThemselvesElseTheirEdge() throws IOException {
    Opened river = Opened.of(fork());
    List<RiverSite> sites = river.sites(Keys.points(table("id,x,y,w", "p,-30,1500,9", "q,0,250,")));

    assertThat(sites.get(0).attributes())
        .containsExactly(
            entry("edge", "a"), entry("position", 500.0), entry("upstream_distance", 1500.0));
    assertThat(sites.get(0).x()).isZero();
    assertThat(sites.get(0).covariate("w")).hasValue(9);
    assertThat(sites.get(1).covariate("W")).hasValue(7);
    assertThat(river.reports()).containsExactly("snapped p");
  }

  @Test
  void pointsInDegreesAreProjected() throws IOException {
    Coordinate degrees =
        Crs.parse("EPSG:5070").transformTo(Crs.LON_LAT).apply(new Coordinate(0, 2200));
    Path file = table("lon,lat", degrees.x + "," + degrees.y);
    assertThat(Opened.of(fork()).sites(Keys.points(file)).get(0).upstreamDistance())
        .isCloseTo(2200, within(0.01));
  }

  @Test
  void aPointFarFromAnyStreamIsRefusedByName() throws IOException {
    Opened river = Opened.of(fork());
    Path near = table("id,x,y", "p,0,500", "q,-2000,2500");
    assertThatThrownBy(() -> river.sites(Keys.points(near)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "points.csv:3", "site q at [-2000, 2500]", "2000 m", "edge a", "snap_distance");
    Path far = table("x,y", "4000000,2500");
    assertThatThrownBy(() -> river.sites(Keys.points(far)))
        .hasMessageContaining("coordinate system");
  }

  @Test
  void candidatesAtOnePlaceAreOne() throws IOException {
    Path file = table("id,x,y", "p,0,500", "q,0,500", "r,0,600");
    RiverModel model = Models.tailUp(fork(), Keys.count(3), Keys.points(file), Map.of());
    assertThat(model.domain().candidates())
        .extracting(site -> site.id().orElseThrow())
        .containsExactly("p", "r");
    assertThat(model.troubleSpots()).hasSize(1);
  }

  @Test
  void aMissingCovariateIsRefusedWithThoseThatExist() {
    Map<String, Prior> slope = Map.of("slope", Prior.fixed(1));
    assertThatThrownBy(() -> Models.tailUp(fork(), Keys.count(3), Keys.count(3), slope))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'slope'", "'w'", "edge m");
  }

  @Test
  void theDomainMeasuresAndLocates() {
    Domain domain = Models.tailUp(fork(), Keys.count(3), Keys.spacing(400), Map.of()).domain();
    Site onA = domain.locate(Site.at(5, 1900));
    Site onB = domain.locate(Site.named("1", 300, 1400));

    assertThat(domain.candidates()).doesNotContain(onA, onB);
    assertThat(domain.streamDistance(onA, onB)).isCloseTo(900 + 500, within(1e-9));
    assertThat(domain.distance(onA, onB)).isCloseTo(Math.hypot(300, 500), within(1e-9));
    assertThat(domain.locate(Site.at(0.001, 200))).isSameAs(domain.candidates().get(0));
    assertThat(domain.crs()).hasValue("EPSG:5070");
  }

  @Test
  void anIdTellsApartCandidatesAtOneConfluence() {
    NetworkKeys network =
        Keys.of(SharedData.file("paper-network.ssn")).additive("addfunccol").build();
    RiverModel model =
        Models.tailUp(
            network, Keys.layer("sites"), Keys.layer("preds"), Map.of("X1", Prior.fixed(2)));

    assertThat(model.targets()).hasSize(58);
    assertThat(model.warnings()).isEmpty();
    assertThat(model.domain().candidates()).hasSize(592);
    for (Site site : model.domain().candidates()) {
      Site rounded =
          Site.named(
              site.id().orElseThrow(),
              Math.rint(site.x() * 1e6) / 1e6,
              Math.rint(site.y() * 1e6) / 1e6);
      assertThat(model.domain().locate(rounded)).isSameAs(site);
      assertThat(((RiverSite) site).upstreamDistance())
          .isCloseTo(((RiverSite) site).covariate("upDist").orElseThrow(), within(1e-6));
    }
    assertThat(model.domain().locate(Site.at(-3.190866, 22.575522)).id()).hasValue("602");
  }

  @Test
  void anAxisRunsFromTheOutletThroughTheSiteToAnySourceAboveIt() {
    Domain domain = Models.tailUp(fork(), Keys.count(3), Keys.spacing(400), Map.of()).domain();
    Site start = domain.candidates().get(1);
    Random random = new Random(1);
    Set<Object> sources = new HashSet<>();
    for (int trial = 0; trial < 20; trial++) {
      List<Axis> axes = domain.axes(start, random);
      assertThat(axes).hasSize(1);
      Axis axis = axes.get(0);
      List<Site> path =
          IntStream.rangeClosed(0, 100)
              .mapToObj(i -> axis.through(start).apply(i / 100.0))
              .distinct()
              .toList();
      Site top = path.get(path.size() - 1);
      assertThat(path).startsWith(domain.candidates().get(0), start);
      assertThat(path.stream().map(axis::coordinate)).isSorted();
      for (Site site : path) {
        assertThat(domain.streamDistance(site, top))
            .isCloseTo(axis.coordinate(top) - axis.coordinate(site), within(1e-9));
      }
      sources.add(top.attributes().get("edge"));
    }
    assertThat(sources).containsExactlyInAnyOrder("a", "b");
  }
}
