package org.outpost.geodata.layer;

import org.jspecify.annotations.Nullable;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/**
 * How to read a layer's file.
 *
 * @param layer the GeoPackage's table, the workbook's sheet, the archive's file or the KML folder
 * @param crs the CRS to use in place of the file's own
 */
public record LayerOptions(
    @Nullable String layer, @Nullable Crs crs, MissingCodes missing, Selection selection) {
  /** As the options {@code --layer} and {@code --crs} say. */
  public static LayerOptions parse(
      @Nullable String layer, @Nullable String crs, MissingCodes missing, Selection selection) {
    return new LayerOptions(
        layer,
        crs == null ? null : PlacedErrors.at("--crs", () -> Crs.parse(crs)),
        missing,
        selection);
  }

  /** The same for another layer of the file, or for the only one. */
  public LayerOptions of(@Nullable String other) {
    return new LayerOptions(other, crs, missing, selection);
  }

  /** The same with another selection. */
  public LayerOptions with(Selection other) {
    return new LayerOptions(layer, crs, missing, other);
  }
}
