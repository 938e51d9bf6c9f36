package org.outpost.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.GeometryFactory;
import org.outpost.api.Model;
import org.outpost.api.Plugin;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.recording.TimeStep;

class FitTest {
  /** A plugin that implements only what it must. */
  private static final class Plain implements Model.Provider<Plugin.NoSettings> {
    @Override
    public String id() {
      return "plain";
    }

    @Override
    public Model create(NoSettings settings) {
      throw new AssertionError("fitting must not need the finished model");
    }
  }

  @Test
  void aModelRefusesUnlessItOffersAFamily() {
    assertThatThrownBy(() -> new Plain().family(new Plugin.NoSettings()))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("'plain' does not offer fitting");
  }

  @Test
  void theStepIsAGridThatMostOfASeriesMayMiss() {
    List<Site> sites = List.of(Site.at(0, 0), Site.at(0, 0), Site.at(0, 0), Site.at(1, 0));
    assertThat(TimeStep.usual(List.of(0.0, 1800.0, 3600.0, 600.0), true, sites))
        .hasToString("10min");
    assertThat(TimeStep.usual(List.of(0.0, 3600.0, 7200.0, 1.0), true, sites)).hasToString("1h");
  }

  @Test
  void replicatesFollowTheirIdsWhateverTheirOrder() {
    List<Feature> rows =
        Stream.of("a", "b", "b", "a")
            .map(id -> new Feature(id, id, new GeometryFactory().createPoint(), Map.of("id", id)))
            .toList();
    SeriesOfRows series =
        new SeriesOfRows(new Layer(Path.of("pilot.csv"), "pilot", Crs.NONE, rows, List.of()), rows);
    assertThat(IntStream.range(0, 4).map(i -> series.add(rows.get(i), Site.at(0, 0), i / 2)))
        .containsExactly(0, 1, 1, 0);
  }
}
