package org.outpost.optimisers.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.optimisers.baseline.SpaceFilling.Distance;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.Square;

class SpaceFillingOnRiversTest {
  /** A site so far up an unbranched river. */
  private record Reach(int river, double upstream, double x, double y) implements Site {}

  private static final class Rivers implements Domain {
    private final List<Site> candidates = new ArrayList<>();
    private long measurements;

    /** Adds a river that runs along a line of constant y. */
    Rivers with(int river, int from, int to) {
      for (int x = from; x <= to; x++) {
        candidates.add(new Reach(river, x, x, river));
      }
      return this;
    }

    @Override
    public List<Site> candidates() {
      return candidates;
    }

    @Override
    public boolean hasStreams() {
      return true;
    }

    @Override
    public double streamDistance(Site a, Site b) {
      measurements++;
      return ((Reach) a).river() == ((Reach) b).river()
          ? Math.abs(((Reach) a).upstream() - ((Reach) b).upstream())
          : Double.POSITIVE_INFINITY;
    }
  }

  @Test
  void theEndsOfAHairpinAreFarApartOnlyAlongTheStream() {
    Rivers hairpin = new Rivers();
    for (int along = 0; along <= 100; along++) {
      hairpin.candidates.add(new Reach(0, along, 50 - Math.abs(along - 50), along / 100.0));
    }

    assertThat(spread(hairpin, 2, Distance.STREAM)).extracting(Site::x).containsOnly(0.0);
    assertThat(spread(hairpin, 2, Distance.STRAIGHT)).extracting(Site::x).containsOnly(0.0, 50.0);
  }

  @Test
  void networksShareTheSensorsByTheirLengths() {
    Rivers rivers = new Rivers().with(0, 0, 90).with(1, 0, 30);

    assertThat(spread(rivers, 6, Distance.STREAM))
        .extracting(site -> (int) site.y() + ":" + (int) site.x())
        .containsExactlyInAnyOrder("0:0", "0:30", "0:60", "0:90", "1:0", "1:30");
  }

  @Test
  void sensorsWithANetworkEachSpreadInStraightLines() {
    Rivers rivers = new Rivers().with(0, 0, 100).with(1, 0, 100).with(2, 0, 100);

    List<Site> sites = spread(rivers, 3, Distance.STREAM);

    assertThat(sites).extracting(Site::y).doesNotHaveDuplicates();
    assertThat(sites).extracting(Site::x).containsExactlyInAnyOrder(0.0, 50.0, 100.0);
  }

  /** Ten starts of three exchanges and one polish may each look at five million candidates. */
  @Test
  @Tag("slow")
  void veryManyCandidatesTakeBoundedWork() {
    Rivers rivers = new Rivers().with(0, 1, 70_000).with(1, 1, 30_000);

    assertThat(spread(rivers, 20, Distance.STREAM)).filteredOn(site -> site.y() == 1).hasSize(6);
    assertThat(rivers.measurements).isLessThan(31 * 5_000_000L);
  }

  @Test
  void refusesStreamDistanceWhereThereAreNoStreams() {
    assertThatExceptionOfType(SettingException.class)
        .isThrownBy(() -> spread(new Square(0, 1), 3, Distance.STREAM))
        .withMessageContaining("set distance to straight");
  }

  private static List<Site> spread(Domain domain, int sensors, Distance distance) {
    NoisySearch search = new NoisySearch(domain, sensors, 1, design -> 0, 0);
    return new SpaceFilling()
        .create(new SpaceFilling.Settings(10, distance))
        .optimise(search)
        .sites();
  }
}
