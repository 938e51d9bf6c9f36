package org.outpost.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the files of {@code --sites}. */
final class SitesForm {
  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The sites' coordinate system, such as EPSG:28992, in place of their own.")
  @Nullable String crs;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The sites' table in a GeoPackage, or their sheet in a workbook.")
  @Nullable String layer;
}
