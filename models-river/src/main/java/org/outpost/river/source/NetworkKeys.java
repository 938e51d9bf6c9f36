package org.outpost.river.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/** The keys of {@code network}. */
public record NetworkKeys(
    @Doc("A .ssn folder, or lines in a GeoPackage, shapefile, GeoJSON or table") @Shorthand
        @Nullable Path file,
    @Doc("A random network, in place of a file") @Nullable GenerateKeys generate,
    @Doc("The table of lines in a GeoPackage") @Nullable String layer,
    @Doc("The coordinate system, such as EPSG:5070, in place of the file's own")
        @Nullable String crs,
    @Doc("The column that holds the additive function, such as afvArea") @Nullable String additive,
    @Doc("The column to compute it from, such as total catchment area; by default Shreve order")
        @Nullable String weight,
    @Doc("The widest gap between lines to close; by default 1 m") @Range(min = 0)
        @Nullable Double tolerance,
    @Doc("x, y of the point where the river leaves the map, if the lines leave it in doubt")
        @Nullable List<Double> outlet,
    @Doc("Several such points, for separate rivers or a delta")
        @Nullable List<List<Double>> outlets,
    @Doc("The farthest that a site is moved onto a stream; by default 500 m") @Positive
        @Nullable Double snapDistance,
    @Doc(MissingCodes.DOC) @Nullable List<String> missing,
    @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
    @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
    implements LayerInputs.Keys {
  public NetworkKeys {
    if ((file == null) == (generate == null)) {
      throw new SettingException(
          "", "give either 'file' or 'generate', such as {generate: {segments: 300}}");
    }
    if (generate != null
        && Stream.of(
                layer, crs, additive, weight, tolerance, outlet, outlets, missing, columns, where)
            .anyMatch(Objects::nonNull)) {
      throw new SettingException(
          "generate", "a generated network takes no keys for reading a file; remove them");
    }
    if (additive != null && weight != null) {
      throw new SettingException("weight", "give either 'additive' or 'weight', not both");
    }
    if (outlet != null && outlet.size() != 2) {
      throw new SettingException("outlet", "give the outlet as [x, y]");
    }
    if (outlets != null && outlets.stream().anyMatch(point -> point.size() != 2)) {
      throw new SettingException("outlets", "give the outlets as [[x, y], [x, y]]");
    }
  }

  /** The points of {@code outlet} and {@code outlets}. */
  List<Coordinate> outletPoints() {
    return Stream.concat(
            Stream.ofNullable(outlet), Stream.ofNullable(outlets).flatMap(List::stream))
        .map(point -> new Coordinate(point.get(0), point.get(1)))
        .toList();
  }
}
