package org.outpost.details;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.space.MapLine;

class ThinningTest {
  @Test
  void aLargeNetworkLosesItsSmallestStreams() {
    List<MapLine> streams =
        IntStream.range(0, 100_000)
            .mapToObj(i -> MapLine.stream(i, new double[] {i, 0, i + 1, 1}))
            .toList();

    List<MapLine> kept = Thinning.thin(streams, 100_000);

    assertThat(kept.size()).isEqualTo(60_000);
    assertThat(kept.stream().mapToDouble(line -> line.flow().orElseThrow()).min()).hasValue(40_000);
  }

  @Test
  void aDetailedOutlineKeepsItsShape() {
    int points = 200_000;
    double[] circle = new double[2 * points + 2];

    for (int i = 0; i <= points; i++) {
      circle[2 * i] = Math.cos(2 * Math.PI * (i % points) / points);
      circle[2 * i + 1] = Math.sin(2 * Math.PI * (i % points) / points);
    }

    double[] xy = Thinning.thin(List.of(MapLine.ring(circle)), 2).get(0).coordinates();

    assertThat(xy.length).isLessThan(2000);
    for (int i = 2; i < xy.length; i += 2) {
      assertThat(Math.hypot((xy[i] + xy[i - 2]) / 2, (xy[i + 1] + xy[i - 1]) / 2))
          .isBetween(0.999, 1.0);
    }
  }
}
