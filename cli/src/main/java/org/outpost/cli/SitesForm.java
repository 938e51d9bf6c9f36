package org.outpost.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import picocli.CommandLine.Option;

/** The options that say how to read the files of {@code --sites}. */
final class SitesForm {
  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The sites' coordinate system, such as EPSG:28992, in place of their own.")
  private @Nullable String crs;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The sites' table in a GeoPackage, or their sheet in a workbook.")
  private @Nullable String layer;

  Layer read(Path file, MissingCodes missing, Selection selection) {
    return Layers.read(file, LayerOptions.parse(layer, crs, missing, selection));
  }
}
