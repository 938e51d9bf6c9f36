package org.outpost.optimisers.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.Square;

class CoverageTest {
  @Test
  void putsFourSensorsAtTheCentresOfASquaresQuarters() {
    List<Site> grid = new Square(0, 9).grid(10);
    assertThat(coverage(() -> grid, 4).sites())
        .containsExactlyInAnyOrder(Site.at(2, 2), Site.at(2, 7), Site.at(7, 2), Site.at(7, 7));
  }

  /** Two streams of 15 sites run side by side, and never meet. */
  @Test
  void goesAlongTheStreamsOfARiver() {
    List<Site> sites =
        IntStream.range(0, 30).mapToObj(i -> Site.at(i % 15, 0.1 * (i / 15))).toList();
    Domain rivers =
        new Domain() {
          @Override
          public List<Site> candidates() {
            return sites;
          }

          @Override
          public boolean hasStreams() {
            return true;
          }

          @Override
          public double streamDistance(Site a, Site b) {
            return a.y() == b.y() ? Math.abs(a.x() - b.x()) : Double.POSITIVE_INFINITY;
          }
        };
    assertThat(coverage(rivers, 2).sites())
        .containsExactlyInAnyOrder(Site.at(7, 0), Site.at(7, 0.1));
  }

  @Test
  void greedyRefusesAModelWithNoClosedForm() {
    NoisySearch search = new NoisySearch(new Square(0, 1), 2, 1, design -> 0, 0);
    assertThatThrownBy(() -> new Greedy().create(new Greedy.Settings(null)).optimise(search))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("no closed form");
  }

  private static Design coverage(Domain domain, int sensors) {
    return new Coverage()
        .create(new Coverage.Settings(null))
        .optimise(new NoisySearch(domain, sensors, 1, design -> 0, 0));
  }
}
