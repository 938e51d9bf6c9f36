package org.outpost.river.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.InputException;
import org.outpost.river.Drawing;
import org.outpost.river.Opened;

class FlowTest {
  private static final String FLOW = "a>m b>m c>a d>a m>sea";

  @TempDir Path folder;

  /** The river of {@link #FLOW}, with the named lines drawn backwards. */
  private static Drawing river(String backwards) {
    Drawing drawing = new Drawing();
    line(drawing, "m", "0 1000", "0 0", 10, backwards);
    line(drawing, "a", "-500 2000", "0 1000", 6, backwards);
    line(drawing, "b", "500 2000", "0 1000", 2, backwards);
    line(drawing, "c", "-1000 3000", "-500 2000", 3, backwards);
    line(drawing, "d", "0 3000", "-500 2000", 1, backwards);
    return drawing;
  }

  private static void line(
      Drawing on, String id, String top, String foot, int w, String backwards) {
    on.line(id, backwards.contains(id) ? foot + ", " + top : top + ", " + foot, w, 0);
  }

  /** An island: the short channel s and the long one l run from top to m. */
  private static Drawing braid(double shortWeight, int shortMark, double longWeight, int longMark) {
    return new Drawing()
        .line("top", "0 3000, 0 2000", 100, 0)
        .line("s", "0 2000, 0 1000", shortWeight, shortMark)
        .line("l", "0 2000, 400 1500, 0 1000", longWeight, longMark)
        .line("m", "0 1000, 0 0", 110, 0);
  }

  @Test
  void aLineAgainstTheOthersIsTurned() {
    for (String id : List.of("a", "c", "d")) {
      Opened river = Opened.of(river(id).in(folder));
      assertThat(river.flow()).isEqualTo(FLOW);
      assertThat(river.reports()).containsExactly("reversed_line " + id);
      assertThat(river.edge(id).line().end().y).isLessThan(river.edge(id).line().start().y);
    }
  }

  @Test
  void aFileDrawnUpstreamIsTurnedAsAWholeWithItsUnbranchedRivers() {
    Opened river =
        Opened.of(
            river("mabcd")
                .line("x", "9000 0, 9000 500")
                .line("y", "9000 500, 9000 900")
                .in(folder));
    assertThat(river.flow()).isEqualTo(FLOW + " x>sea y>x");
    assertThat(river.reports())
        .containsExactlyInAnyOrder("reversed_network m", "reversed_network x");
  }

  @Test
  void twoEquallyGoodOutletsAreRefusedUntilAnOutletOrWeightsSettleIt() {
    assertThatThrownBy(() -> Opened.of(river("b").in(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("feature m [0, 0]", "feature b [500, 2000]", "outlet: [x, y]");
    assertThat(Opened.of(river("b").in(folder).outlet(20, -30)).flow()).isEqualTo(FLOW);
    assertThat(Opened.of(river("b").in(folder).weight("w")).flow()).isEqualTo(FLOW);
  }

  @Test
  void theOutletSettlesEveryWayOfDrawingTheLines() {
    for (int mask = 0; mask < 32; mask++) {
      StringBuilder backwards = new StringBuilder();
      for (int bit = 0; bit < 5; bit++) {
        backwards.append((mask >> bit & 1) == 1 ? "mabcd".charAt(bit) : ' ');
      }
      assertThat(Opened.of(river(backwards.toString()).in(folder).outlet(0, 0)).flow())
          .isEqualTo(FLOW);
    }
  }

  @Test
  void linesThatEndTogetherAreOneRiverAndAreQueried() {
    Opened river = Opened.of(river("m").in(folder));
    assertThat(river.flow()).isEqualTo("a>sea b>sea c>a d>a m>sea");
    assertThat(river.network().outlets()).isEqualTo(1);
    assertThat(river.reports()).containsExactly("shared_outlet m");
  }

  @Test
  void anOutletFarFromTheRiverIsRefused() {
    assertThatThrownBy(() -> Opened.of(river("").in(folder).outlet(0, -50_000)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("[0, -50000]", "50000 m", "feature m at [0, 0]");
  }

  @Test
  void aCircleIsRefused() {
    Drawing circle =
        new Drawing().line("a", "0 0, 900 0").line("b", "900 0, 0 900").line("c", "0 900, 0 0");
    assertThatThrownBy(() -> Opened.of(circle.in(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("circle", "feature a [0, 0]");
  }

  @Test
  void aBraidFollowsDivergenceThenWeightThenTheShorterWay() {
    Opened marked = Opened.of(braid(104, 2, 101, 1).in(folder).weight("w"));
    assertThat(marked.flow()).isEqualTo("l>m m>sea s>m top>l");
    assertThat(marked.reports()).containsExactly("braid s");

    assertThat(Opened.of(braid(30, 0, 70, 0).in(folder).weight("w")).flow()).endsWith("top>l");

    Opened plain = Opened.of(braid(30, 0, 70, 0).in(folder));
    assertThat(plain.flow()).isEqualTo("l>m m>sea s>m top>s");
    assertThat(plain.reports()).containsExactly("braid l");
  }

  @Test
  void aCutChannelKeepsOnlyItsOwnCatchment() {
    Opened river = Opened.of(braid(104, 2, 101, 1).in(folder).weight("w"));
    assertThat(river.additive("s")).isCloseTo(4 / 105.0, within(1e-12));
    assertThat(river.additive("top")).isCloseTo(101 / 105.0, within(1e-12));
  }

  @Test
  void aChannelDrawnBackUpstreamIsTurnedAndCut() {
    Drawing drawing = river("").line("side", "0 1000, -900 1500, -500 2000");
    Opened river = Opened.of(drawing.in(folder));
    assertThat(river.flow()).isEqualTo(FLOW + " side>m");
    assertThat(river.reports()).containsExactly("reversed_line side", "braid side");
  }

  @Test
  void aDeltasArmsBecomeRiversOfTheirOwn() {
    Drawing marked =
        new Drawing()
            .line("top", "0 2000, 0 1000")
            .line("main", "0 1000, 0 0", 1, 1)
            .line("arm", "0 1000, 900 0", 1, 2);
    assertThat(Opened.of(marked.in(folder)).flow()).isEqualTo("arm>sea main>sea top>main");

    Drawing plain = river("").line("z", "0 1000, 900 0");
    List<List<Double>> mouths = List.of(List.of(0.0, 0.0), List.of(900.0, 0.0));
    assertThat(Opened.of(plain.in(folder).outlets(mouths)).flow()).isEqualTo(FLOW + " z>sea");
  }

  @Test
  void theAdditiveFunctionFollowsWeightsOrShreveOrder() {
    assertThat(Opened.of(river("").in(folder).weight("w")).additive("d"))
        .isCloseTo(0.75 * 0.25, within(1e-12));
    assertThat(Opened.of(river("").in(folder)).additive("d")).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(Opened.of(river("").in(folder).additive("w")).additive("d"))
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void zeroWeightsLeaveEveryEdgeAValue() {
    Drawing drawing =
        river("")
            .line("dry", "900 1200, 0 1000", 0, 0)
            .line("e", "1500 1200, 900 1200", 0, 0)
            .line("f", "1500 1500, 900 1200", 0, 0);
    Opened river = Opened.of(drawing.in(folder).weight("w"));

    assertThat(river.additive("dry")).isPositive().isLessThan(1e-8);
    assertThat(river.additive("e") / river.additive("dry")).isCloseTo(0.5, within(1e-12));
    assertThat(river.troubles().counts()).containsEntry("zero_weight", 3);
  }

  @Test
  void aColumnThatIsNotAdditiveIsScaledDownAndReported() {
    Opened river =
        Opened.of(river("").line("e", "900 1200, 0 1000", 12, 0).in(folder).additive("w"));
    assertThat(river.additive("e")).isCloseTo(0.6, within(1e-12));
    assertThat(river.reports()).containsExactly("not_additive m");
  }

  @Test
  void aNegativeWeightIsRefused() {
    Drawing drawing = river("").line("e", "900 1200, 0 1000", -12, 0);
    assertThatThrownBy(() -> Opened.of(drawing.in(folder).weight("w")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lines.csv:7", "-12");
  }
}
