package org.outpost.river;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.river.kernel.Part.ABSENT;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.gaussian.Kernel;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Table;
import org.outpost.river.kernel.Part;
import org.outpost.river.kernel.StreamCovariance;
import org.outpost.river.network.Network;
import org.outpost.river.network.RiverSite;

class MiddleForkTest {
  private static final String NEW = "middlefork-gpkg/MiddleFork04.ssn";
  private static final String OLD = "middlefork-shp/MiddleFork04.ssn";

  @TempDir Path folder;

  @Test
  void theGeoPackageFolderAgreesWithSsn2() throws URISyntaxException {
    Opened river = Opened.of(Keys.of(SharedData.file(NEW)).additive("afvArea"));
    Map<String, RiverSite> sites = byId(river.sites(Keys.layer("sites")));
    Table pairs = reference("pairs.csv");

    assertThat(river.network().edges()).hasSize(163);
    assertThat(river.network().outlets()).isEqualTo(2);
    assertThat(river.network().length()).isCloseTo(260_942.6, within(0.1));
    assertThat(river.troubles().warnings()).isEmpty();
    assertDistances(river.network(), sites, pairs, 0, 1e-6);
    assertThat(pairs.columns().subList(4, pairs.columns().size()))
        .hasSize(7)
        .allSatisfy(column -> assertCovariances(river.network(), sites, pairs, column, 1e-6));
  }

  @Test
  void theShapefileFolderAgreesWithSsn() throws URISyntaxException {
    Opened river = Opened.of(Keys.of(SharedData.file(OLD)).additive("afvArea"));
    Map<String, RiverSite> sites = byId(river.sites(Keys.layer("sites")));
    Table pairs = reference("pairs-shapefile.csv");

    assertThat(river.troubles().warnings()).isEmpty();
    assertDistances(river.network(), sites, pairs, 0.1, 0);
    assertCovariances(river.network(), sites, pairs, "tail_up_exponential", 1e-4);
  }

  @Test
  void plainLinesWithSnappedSitesAgreeWithinAMetre() throws URISyntaxException {
    Path lines = SharedData.file("middlefork-lines/MF_streams.gpkg");
    Opened river = Opened.of(Keys.of(lines).weight("h2oAreaKm2"));
    List<RiverSite> rows = river.sites(Keys.points(lines.resolveSibling("MF_obs.gpkg")));
    Table ids = reference("site-ids.csv");
    Map<String, RiverSite> sites = new HashMap<>();
    for (int row = 0; row < ids.size(); row++) {
      sites.put(
          ids.text(row, "pid"),
          rows.get((int) ids.number(row, "row_in_MF_obs", MissingCodes.UNSTATED) - 1));
    }

    assertThat(river.network().outlets()).isEqualTo(2);
    assertDistances(river.network(), sites, reference("pairs.csv"), 1, 0);
    assertCovariances(river.network(), sites, reference("pairs.csv"), "tail_up_exponential", 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {NEW, OLD})
  void eachSourceOfTopologyGivesTheSameAndChangesNoFile(String name) throws IOException {
    for (Path file : Layers.files(SharedData.file(name))) {
      Files.write(folder.resolve(file.getFileName()), Files.readAllBytes(file));
    }
    String flow = openUnchanged().flow();

    Files.delete(folder.resolve("netID1.dat"));
    Opened fromDatabase = openUnchanged();
    assertThat(fromDatabase.flow()).isEqualTo(flow);
    assertThat(fromDatabase.troubles().warnings()).isEmpty();

    Files.delete(folder.resolve("binaryID.db"));
    Opened fromLines = openUnchanged();
    assertThat(fromLines.flow()).isEqualTo(flow);
    assertThat(fromLines.troubles().warnings()).anyMatch(w -> w.contains("taken from the lines"));
  }

  private Opened openUnchanged() throws IOException {
    Map<Path, String> before = snapshot();
    Opened river = Opened.of(Keys.of(folder).additive("afvArea"));
    assertThat(river.sites(Keys.layer("pred1km"))).hasSize(175);
    assertThat(snapshot()).isEqualTo(before);
    return river;
  }

  private Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    for (Path file : Layers.files(folder)) {
      files.put(
          file, Files.getLastModifiedTime(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
    }
    return files;
  }

  private static void assertDistances(
      Network network, Map<String, RiverSite> sites, Table pairs, double metres, double relative) {
    assertThat(pairs.size()).isEqualTo(45 * 46 / 2);
    for (int row = 0; row < pairs.size(); row++) {
      RiverSite a = sites.get(pairs.text(row, "pid_a"));
      RiverSite b = sites.get(pairs.text(row, "pid_b"));
      if (pairs.rows().get(row).isMissing(pairs.file().column("a_to_junction"))) {
        assertThat(network.streamDistance(a, b)).isInfinite();
        continue;
      }
      double first = pairs.number(row, "a_to_junction", MissingCodes.UNSTATED);
      double second = pairs.number(row, "b_to_junction", MissingCodes.UNSTATED);
      assertThat(a.upstreamDistance() - network.junction(a, b))
          .isCloseTo(first, within(metres + relative * first));
      assertThat(b.upstreamDistance() - network.junction(a, b))
          .isCloseTo(second, within(metres + relative * second));
      assertThat(network.streamDistance(a, b))
          .isCloseTo(first + second, within(metres + relative * (first + second)));
    }
  }

  private static void assertCovariances(
      Network network, Map<String, RiverSite> sites, Table pairs, String column, double relative) {
    String kernel = column.substring(column.lastIndexOf('_') + 1).toUpperCase(Locale.ROOT);
    Part part = new Part(Kernel.valueOf(kernel), 2, 15_000);
    StreamCovariance covariance =
        new StreamCovariance(
            network,
            column.startsWith("tail_up") ? part : ABSENT,
            column.startsWith("tail_down") ? part : ABSENT,
            column.startsWith("euclidean") ? part : ABSENT);
    for (int row = 0; row < pairs.size(); row++) {
      RiverSite a = sites.get(pairs.text(row, "pid_a"));
      RiverSite b = sites.get(pairs.text(row, "pid_b"));
      double expected = pairs.number(row, column, MissingCodes.UNSTATED);
      assertThat(covariance.between(a, b))
          .as("%s at %s", column, pairs.place(row))
          .isCloseTo(expected, within(relative * expected))
          .isEqualTo(covariance.between(b, a));
    }
  }

  private static Map<String, RiverSite> byId(List<RiverSite> sites) {
    return sites.stream().collect(toMap(site -> site.id().orElseThrow(), site -> site));
  }

  private static Table reference(String name) throws URISyntaxException {
    return Table.read(Path.of(MiddleForkTest.class.getResource("/middlefork/" + name).toURI()));
  }
}
