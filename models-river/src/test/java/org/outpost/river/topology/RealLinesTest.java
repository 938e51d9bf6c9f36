package org.outpost.river.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.river.Drawing;
import org.outpost.river.Keys;
import org.outpost.river.Opened;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;
import org.outpost.river.network.Shares;
import org.outpost.river.network.Tree;

class RealLinesTest {
  @TempDir Path folder;

  @Test
  void newHopeDrainsAsNhdPlusSaysItDoes() {
    Opened river = Opened.of(Keys.of(SharedData.file("new_hope.gpkg")).weight("TotDASqKM"));
    Network network = river.network();

    assertThat(network.edges()).hasSize(746);
    assertThat(network.outlets()).isEqualTo(1);
    assertThat(river.troubles().counts())
        .containsEntry("braid", 84)
        .containsOnlyKeys("braid", "zero_weight");
    double kilometres = 0;
    for (Edge edge : network.edges()) {
      int below = network.tree().parent(edge.index());
      kilometres += number(edge, "LENGTHKM");
      if (below != Tree.NONE) {
        assertThat(number(network.edges().get(below), "Hydroseq"))
            .isEqualTo(number(edge, "DnHydroseq"));
      }
    }
    assertThat(network.length()).isCloseTo(1000 * kilometres, withinPercentage(0.1));
  }

  /** AreaSqKM is each line's own catchment, so its sums along the tree count no land twice. */
  @Test
  void newHopesBraidsDoNotDiluteItsMainChannels() {
    Network network =
        Opened.of(Keys.of(SharedData.file("new_hope.gpkg")).weight("TotDASqKM")).network();
    Tree tree = network.tree();
    double[] area = new double[tree.size()];
    for (Edge lower : network.edges()) {
      area[lower.index()] =
          network.edges().stream()
              .filter(upper -> tree.flowsThrough(upper.index(), lower.index()))
              .mapToDouble(upper -> number(upper, "AreaSqKM"))
              .sum();
    }
    double[] shares = Shares.byWeight(tree, area);
    for (Edge edge : network.edges()) {
      double expected = 1;
      for (int at = edge.index(); at != Tree.NONE; at = tree.parent(at)) {
        expected *= shares[at];
      }
      if (number(edge, "StreamCalc") >= 2) {
        assertThat(Math.exp(edge.logAdditive())).isCloseTo(expected, withinPercentage(10));
      }
    }
  }

  @Test
  void newHopeDrawnBackwardsWithGapsDrainsTheSameWay() {
    Path file = SharedData.file("new_hope.gpkg");
    Layer layer = Layers.read(file, null, null);
    Random random = new Random(1);
    Drawing drawing = new Drawing();
    for (Feature feature : layer.features()) {
      List<Coordinate> points = new ArrayList<>();
      for (Coordinate point : feature.geometry().getCoordinates()) {
        points.add(
            new Coordinate(
                point.x + 0.4 * random.nextDouble(), point.y + 0.4 * random.nextDouble()));
      }
      Collections.reverse(points);
      String id = Feature.text(feature.attributes().get("COMID"));
      drawing.line(id, points, 1, (int) layer.number(feature, "Divergence"));
    }
    Opened damaged = Opened.of(drawing.in(folder));

    assertThat(damaged.downstream()).isEqualTo(Opened.of(Keys.of(file)).downstream());
    assertThat(damaged.troubles().counts()).containsOnlyKeys("gap", "reversed_network", "braid");
    assertThat(damaged.troubles().warnings()).hasSize(3);
  }

  @Test
  void theTuanRiversAreThreePiecesOfWhichOneNearlyJoins() {
    Opened river = Opened.of(Keys.of(SharedData.file("tuan_rivers.geojson")));

    assertThat(river.network().outlets()).isEqualTo(3);
    assertThat(river.reports()).containsExactly("near_miss osm-way-159628501");
    assertThat(river.troubles().warnings().get(0))
        .contains("tolerance", " m from osm-way-76245166");
    // 0.395 degrees of latitude alone are 43.9 km, and the river meanders.
    assertThat(river.edge("osm-way-76245166").length()).isCloseTo(56_400, within(500.0));
  }

  @Test
  void aWideToleranceJoinsTheDiaoToTheMiddleOfTheTangbaiAndNothingElse() {
    Opened river = Opened.of(Keys.of(SharedData.file("tuan_rivers.geojson")).tolerance(1500));
    Map<String, String> downstream = river.downstream();

    assertThat(river.network().outlets()).isEqualTo(2);
    assertThat(river.troubles().counts()).containsExactly(entry("mid_line_junction", 1));
    assertThat(downstream).containsEntry("osm-way-159628501", "osm-way-76245166/2");
  }

  private static double number(Edge edge, String column) {
    return ((Number) edge.attributes().get(column)).doubleValue();
  }
}
