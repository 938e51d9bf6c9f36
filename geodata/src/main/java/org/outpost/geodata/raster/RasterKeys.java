package org.outpost.geodata.raster;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Shorthand;

/** The keys of one raster. */
public record RasterKeys(
    @Doc("A GeoTIFF") @Shorthand Path file,
    @Doc("Its band, by its number from 1 or its description; needed if there are several")
        @Nullable String band,
    @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
    @Doc("Values that mark a cell without data, besides the file's own")
        @Nullable List<String> missing) {
  /** What the key {@code rasters} means. */
  public static final String DOC =
      "A GeoTIFF for each of some covariates; a site takes the value of its cell";
}
