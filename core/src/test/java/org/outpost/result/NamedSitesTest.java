package org.outpost.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Layers;

class NamedSitesTest {
  @TempDir Path folder;

  @Test
  void writesDegreesWhereTheCrsIsKnown() throws IOException {
    assertThat(written(Crs.parse("EPSG:32631")).distance(new Coordinate(3, 0))).isLessThan(1e-9);
    assertThat(written(Crs.NONE)).isEqualTo(new Coordinate(500_000, 0));
  }

  private Coordinate written(Crs crs) throws IOException {
    String text = NamedSites.of(List.of(Site.at(500_000, 0)), crs).geoJson();
    Path file = Files.writeString(folder.resolve("sites.geojson"), text);
    return Layers.read(file, null, null).features().get(0).point();
  }
}
