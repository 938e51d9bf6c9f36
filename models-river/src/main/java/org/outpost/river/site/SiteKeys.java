package org.outpost.river.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/** The keys of {@code targets} and of {@code candidates}. */
public record SiteKeys(
    @Doc("A layer of points in the network's .ssn folder or GeoPackage, or in file")
        @Nullable String layer,
    @Doc("A table or layer of points, which are snapped to the streams") @Shorthand
        @Nullable Path file,
    @Doc("The points' coordinate system, in place of their own") @Nullable String crs,
    @Doc("The distance between sites along the streams") @Positive @Nullable Double spacing,
    @Doc("This many sites, evenly spaced along the streams") @Range(min = 1, max = EvenSites.MOST)
        @Nullable Integer count,
    @Doc(MissingCodes.DOC) @Nullable List<String> missing,
    @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
    @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
    implements LayerInputs.Keys {
  public SiteKeys {
    Object points = file != null ? file : layer;
    if (Stream.of(points, spacing, count).filter(Objects::nonNull).count() != 1) {
      throw new SettingException("", "give one of 'layer', 'file', 'spacing' and 'count'");
    }
    if (points == null && Stream.of(crs, missing, columns, where).anyMatch(Objects::nonNull)) {
      throw new SettingException(
          crs != null ? "crs" : missing != null ? "missing" : columns != null ? "columns" : "where",
          "this is for a 'file' or 'layer' of points; remove it");
    }
  }
}
