package org.outpost.geodata.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.LayerInputs;

/** Rasters that GDAL wrote, whose values follow from their rows and columns. */
class RasterTest {
  private static final Crs UTM = Crs.parse("EPSG:32618");

  private static RasterCovariates open(String file, String name, Crs from) {
    RasterKeys keys = new RasterKeys(Path.of("src/test/resources/rasters", file), null, null, null);
    return new RasterCovariates(Map.of(name, keys), List.of(name), from, new LayerInputs());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiled.tif", "point.tif", "bands.tif"})
  void aPointTakesTheValueOfItsCellInAnySystem(String file) {
    RasterCovariates metres = open(file, "height", UTM);
    RasterCovariates degrees = open(file, "height", Crs.LON_LAT);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 200; i++) {
      double east = random.nextDouble(1000);
      double south = random.nextDouble(900);
      Coordinate place =
          UTM.transformTo(Crs.LON_LAT).apply(new Coordinate(500_000 + east, 4_000_900 - south));
      Map<String, Double> expected =
          Map.of("height", 100 * Math.floor(south / 50) + Math.floor(east / 50));

      assertThat(metres.at(500_000 + east, 4_000_900 - south)).isEqualTo(expected);
      assertThat(degrees.at(place.x, place.y)).isEqualTo(expected);
    }
    assertThat(metres.at(501_000, 4_000_000)).containsEntry("height", 1719.0);
  }

  @Test
  void aPlaceWithoutDataBorrowsFromNextDoorOrIsRefused() {
    RasterCovariates holes = open("holes.tif", "height", UTM);

    assertThat(holes.warnings()).isEmpty();
    assertThat(holes.at(500_045, 4_000_880)).containsEntry("height", 1.0);
    assertThat(holes.warnings()).singleElement().asString().contains("without data");
    assertRefused(() -> holes.at(500_900, 4_000_100), "holes.tif", "without data");
    assertRefused(() -> holes.at(499_900, 4_000_100), "outside the raster");
  }

  @Test
  void whatCannotBeReadIsNamed() {
    assertRefused(
        () -> open("bands.tif", "depth", UTM), "no band is named 'depth'", "'slope', 'height'");
    assertRefused(() -> open("big.tif", "depth", UTM), "big.tif", "BigTIFF", "gdal_translate");
    assertRefused(() -> open("predicted.tif", "depth", UTM), "big-endian", "gdal_translate");
    assertRefused(() -> open("README.md", "depth", UTM), "damaged");
  }
}
