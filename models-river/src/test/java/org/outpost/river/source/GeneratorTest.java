package org.outpost.river.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.outpost.river.Drawing;
import org.outpost.river.Keys;
import org.outpost.river.Opened;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;

class GeneratorTest {
  @TempDir Path folder;

  @Test
  void everySizeGivesOneRiverOfThatManyEdges() {
    for (int seed = 0; seed < 300; seed++) {
      Network network = Opened.of(Keys.generated(1 + seed % 40, seed)).network();
      assertThat(network.edges()).hasSize(1 + seed % 40);
      assertThat(network.outlets()).isEqualTo(1);
    }
  }

  @Test
  void edgesAreAboutOneLongDoNotCrossAndHaveStandardNormalCovariates() {
    Network network = Opened.of(Keys.generated(20_000, 1)).network();
    GeometryFactory factory = new GeometryFactory();
    LineString[] lines =
        network.edges().stream()
            .map(
                edge -> factory.createLineString(edge.line().vertices().toArray(Coordinate[]::new)))
            .toArray(LineString[]::new);
    SummaryStatistics covariate = new SummaryStatistics();
    network.edges().forEach(edge -> covariate.addValue((Double) edge.attributes().get("X2")));

    assertThat(factory.createMultiLineString(lines).isSimple()).isTrue();
    assertThat(network.length() / 20_000).isCloseTo(1, within(0.05));
    assertThat(covariate.getMean()).isCloseTo(0, within(4 / Math.sqrt(20_000)));
    assertThat(covariate.getVariance()).isCloseTo(1, within(4 * Math.sqrt(2.0 / 20_000)));
  }

  @Test
  void theSeedDecidesTheRiver() {
    String flow = Opened.of(Keys.generated(100, 7)).flow();
    assertThat(Opened.of(Keys.generated(100, 7)).flow()).isEqualTo(flow);
    assertThat(Opened.of(Keys.generated(100, 8)).flow()).isNotEqualTo(flow);
  }

  @Test
  void itsLinesShuffledTurnedAndJitteredGiveItsTopologyBack() {
    for (int seed = 0; seed < 20; seed++) {
      Opened truth = Opened.of(Keys.generated(200, seed));
      Random random = new Random(seed);
      List<Edge> edges = new ArrayList<>(truth.network().edges());
      Collections.shuffle(edges, random);
      Drawing drawing = new Drawing();
      for (Edge edge : edges) {
        List<Coordinate> points =
            (random.nextInt(20) < seed ? edge.line().reversed() : edge.line())
                .vertices().stream()
                    .map(p -> new Coordinate(1000 * p.x + 3 * random.nextDouble(), 1000 * p.y))
                    .toList();
        drawing.line(edge.id(), points, 1, 0);
      }
      Opened rebuilt = Opened.of(drawing.in(folder).tolerance(5).outlet(0, 0));
      assertThat(rebuilt.downstream()).as("seed %d", seed).isEqualTo(truth.downstream());
    }
  }
}
