package org.outpost.river.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.InputException;
import org.outpost.river.Drawing;
import org.outpost.river.Opened;
import org.outpost.river.network.Trouble;

class JoiningTest {
  @TempDir Path folder;

  private static Drawing stem() {
    return new Drawing().line("m", "0 1000, 0 0");
  }

  @Test
  void anyNumberOfLinesMayMeet() {
    Drawing drawing = stem();
    for (int i = 0; i < 5; i++) {
      drawing.line("t" + i, (500 * i - 1000) + " 2000, 0 1000");
    }
    Opened river = Opened.of(drawing.in(folder));

    assertThat(river.flow()).isEqualTo("m>sea t0>m t1>m t2>m t3>m t4>m");
    assertThat(river.additive("t3")).isCloseTo(0.2, within(1e-12));
    assertThat(river.troubles().warnings()).isEmpty();
  }

  @Test
  void gapsAreClosedUpToTheTolerance() {
    Drawing drawing = stem().line("a", "-500 2000, 0 1000.6").line("b", "500 2000, 3 1004");

    Opened tight = Opened.of(drawing.in(folder));
    assertThat(tight.flow()).isEqualTo("a>m b>sea m>sea");
    assertThat(tight.troubles().counts()).containsKeys("gap", "near_miss");

    Opened wide = Opened.of(drawing.in(folder).tolerance(5));
    assertThat(wide.flow()).isEqualTo("a>m b>m m>sea");
    assertThat(wide.troubles().counts()).containsOnlyKeys("gap").containsEntry("gap", 2);

    assertThat(Opened.of(drawing.in(folder).tolerance(0)).network().outlets()).isEqualTo(3);
  }

  @Test
  void tributariesSplitTheLineThatTheyMeetOrJustMissOrOvershoot() {
    Drawing drawing =
        stem()
            .line("a", "-500 900, 0 700")
            .line("b", "500 900, 0 700")
            .line("c", "500 600, 0.5 400")
            .line("d", "500 300, -0.5 100");
    Opened river = Opened.of(drawing.in(folder));

    assertThat(river.flow()).isEqualTo("a>m/2 b>m/2 c>m/3 d>m/4 m/1>m/2 m/2>m/3 m/3>m/4 m/4>sea");
    assertThat(river.edge("a").base()).isCloseTo(700, within(1e-9));
    assertThat(river.edge("c").base()).isCloseTo(400, within(1e-9));
    Trouble first = river.troubles().spots().get(0);
    assertThat(first.kind()).isEqualTo(Trouble.Kind.MID_LINE_JUNCTION);
    assertThat(first.y()).isCloseTo(700, within(1e-9));
    assertThat(first.attributes()).containsEntry("feature", "m").containsEntry("detail", "by a");
  }

  @Test
  void linesThatOnlyCrossStayApart() {
    Opened river = Opened.of(stem().line("canal", "-500 500, 500 500").in(folder));
    assertThat(river.flow()).isEqualTo("canal>sea m>sea");
  }

  @Test
  void aWideToleranceKeepsShortLinesAndLeavesSpringsAlone() {
    Drawing drawing =
        stem()
            .line("short", "0 1010, 0 1000")
            .line("top", "0 2000, 0 1010")
            .line("brook", "80 1500, 300 1200, 0 1000");
    Opened river = Opened.of(drawing.in(folder).tolerance(100));

    assertThat(river.flow()).isEqualTo("brook>m m>sea short>m top>short");
    assertThat(river.reports()).isEmpty();
  }

  @Test
  void partsAreLinesOfTheirOwnAndHeightsAreIgnored() {
    String parts = "MULTILINESTRING Z ((0 2000 900, 0 1000 0), (600 1800 5, 0 1000 0))";
    Opened river = Opened.of(stem().shape("p", parts, 1, 0).in(folder));

    assertThat(river.flow()).isEqualTo("m>sea p/1>m p/2>m");
    assertThat(river.network().length()).isCloseTo(3000, within(1e-9));
    assertThat(river.reports()).containsExactly("multi_part p");
  }

  @Test
  void emptyLinesCopiesAndRingsAreDropped() {
    Drawing drawing =
        stem()
            .line("dot", "0 1000, 0 1000")
            .line("copy", "0 1000, 0 0")
            .line("back", "0 0, 0 1000")
            .line("traced", "0 1000, 0.3 500, 0 0")
            .line("pond", "900 0, 950 50, 990 0, 900 0")
            .shape("well", "POINT (5 5)", 1, 0);
    Opened river = Opened.of(drawing.in(folder));

    assertThat(river.flow()).isEqualTo("m>sea");
    assertThat(river.reports())
        .containsExactlyInAnyOrder(
            "zero_length dot",
            "duplicate copy",
            "duplicate back",
            "duplicate traced",
            "closed_loop pond");
    assertThat(river.troubles().warnings())
        .anyMatch(w -> w.contains("no line") && w.contains("well"));
  }

  @Test
  void aCopyOfPartOfALineIsNotCountedTwice() {
    Opened river = Opened.of(stem().line("part", "0 800, 0 300").in(folder));
    assertThat(river.network().length()).isCloseTo(1000, within(1e-9));
    assertThat(river.reports()).contains("duplicate part");
  }

  @Test
  void aFileWithoutStreamsIsRefused() {
    assertThatThrownBy(() -> Opened.of(new Drawing().shape("a", "POINT (5 5)", 1, 0).in(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lines.csv", "no lines");
    assertThatThrownBy(() -> Opened.of(new Drawing().line("a", "5 5, 5 5").in(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no length");
  }
}
