package org.outpost.constraint;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.table.Selection;

/** The keys of {@code strata}. */
public record StrataKeys(
    @Doc("Polygons; or points, of which each site takes the nearest. By default the candidates")
        @Shorthand
        @Nullable Path file,
    @Doc("The table to read from a GeoPackage") @Nullable String layer,
    @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
    @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
    @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where,
    @Doc("The column that names each stratum; by default stratum, zone, name or id")
        @Nullable String column,
    @Doc("The least sensors in each stratum, unless the file's column min says otherwise")
        @Range(min = 0)
        @Nullable Integer min,
    @Doc("The most, unless its column max says otherwise") @Range(min = 0) @Nullable Integer max,
    @Doc("The numbers for single strata, by name, which come before both")
        @Nullable Map<String, Quota> limits)
    implements LayerInputs.Keys {
  /** The keys of one stratum. */
  public record Quota(
      @Doc("The least sensors in it") @Range(min = 0) @Nullable Integer min,
      @Doc("The most sensors in it") @Range(min = 0) @Nullable Integer max) {}
}
