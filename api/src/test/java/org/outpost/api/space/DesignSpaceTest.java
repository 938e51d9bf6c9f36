package org.outpost.api.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.InputException;

class DesignSpaceTest {
  private final List<Site> sites = List.of(Site.at(2, 0), Site.at(0, 1), Site.at(1, 5));
  private final Domain domain = () -> sites;

  @Test
  void twoSensorsNeverShareACandidate() {
    DesignSpace space = new DesignSpace(domain, 3);
    Design design = space.randomDesign(new SplittableRandom(1));

    assertThat(design.sites()).containsExactlyInAnyOrderElementsOf(sites);
    assertThat(space.allows(design)).isTrue();
    assertThat(space.allows(design.with(0, design.site(1)))).isFalse();
    assertThat(space.allows(design.without(0))).isFalse();
    assertThatThrownBy(() -> new DesignSpace(domain, 4))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("there are 3");
  }

  @Test
  void theDefaultAxesRunThroughTheCandidatesInOrder() {
    List<Axis> axes = domain.axes(sites.get(0), new SplittableRandom(1));
    assertThat(
            DoubleStream.of(0, 0.33, 0.34, 0.67, 1)
                .mapToObj(axes.get(0).through(sites.get(0)))
                .map(Site::x))
        .containsExactly(0.0, 0.0, 1.0, 2.0, 2.0);
    assertThat(axes.get(1).through(sites.get(0)).apply(1)).isEqualTo(sites.get(2));
  }

  @Test
  void aGivenSiteBecomesTheNearestCandidate() {
    assertThat(domain.locate(Site.at(0, 4))).isEqualTo(sites.get(2));
    assertThat(new Layout(domain, sites).distance(0, 1)).isCloseTo(Math.sqrt(5), within(1e-15));
  }
}
