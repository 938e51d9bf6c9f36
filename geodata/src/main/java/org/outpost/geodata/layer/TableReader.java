package org.outpost.geodata.layer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.Table;
import org.outpost.geodata.text.Names;

/** Reads a table with a pair of coordinate columns, or a WKT column, as a layer. */
record TableReader(Table table, MissingCodes missing) {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  static Layer read(Path file, @Nullable String sheet, @Nullable Crs given, MissingCodes missing) {
    Table table = Table.read(file, sheet);
    Layer layer = checkTotals(new TableReader(table, missing).layer(given));
    for (String doubt : table.file().doubts()) {
      layer = layer.warn(doubt);
    }
    return layer;
  }

  /** A spreadsheet's row of totals has numbers where the coordinates are. */
  private static Layer checkTotals(Layer layer) {
    List<Feature> features = layer.features();
    boolean totals =
        features.size() > 1
            && features.get(features.size() - 1).attributes().values().stream()
                .anyMatch(value -> TOTAL.matcher(value.toString()).matches());
    return totals
        ? layer.warn("the last row looks like a row of totals. Remove it if it is not a place.")
        : layer;
  }

  private Layer layer(@Nullable Crs given) {
    Crs plane = given == null ? Crs.NONE : given;
    Optional<CoordinateColumns> xy = CoordinateColumns.onPlane(table);
    Optional<CoordinateColumns> lonLat = CoordinateColumns.inDegrees(table);
    if (xy.isPresent() && !(plane.isGeographic() && lonLat.isPresent())) {
      xy.get().checkUnit(table.path(), given);
      return layer(plane, features(points(xy.get())));
    }
    if (lonLat.isPresent()) {
      List<Feature> features = features(points(lonLat.get()));
      // Columns that say they hold degrees, and do, are projected rather than taken for metres.
      return plane.hasMetres() && !plane.isGeographic() && Degrees.fit(features)
          ? layer(Crs.LON_LAT, features).to(plane)
          : layer(given == null ? Crs.LON_LAT : given, features);
    }
    Column wkt = table.file().findColumn("wkt", "geometry").orElseThrow(this::noCoordinates);
    return layer(plane, features(row -> shape(row, wkt)));
  }

  private Layer layer(Crs crs, List<Feature> features) {
    return new Layer(table.path(), FileNames.stem(table.path()), crs, features, List.of());
  }

  private Function<Row, Geometry> points(CoordinateColumns columns) {
    Column x = table.file().column(columns.x());
    Column y = table.file().column(columns.y());
    return row ->
        Geometries.FACTORY.createPoint(new Coordinate(coordinate(row, x), coordinate(row, y)));
  }

  /** Elsewhere -99.9 marks a gap, but here it is a longitude. */
  private double coordinate(Row row, Column column) {
    double value = row.findNumber(column).orElse(Double.NaN);
    return Math.abs(value) <= 180 ? value : row.number(column, missing);
  }

  private static Geometry shape(Row row, Column column) {
    return row.isMissing(column)
        ? Geometries.empty()
        : PlacedErrors.at(
            row.place() + ", column " + Names.quote(column.name()),
            () -> WktGeometry.read(row.text(column)));
  }

  private List<Feature> features(Function<Row, Geometry> geometry) {
    List<Column> columns = table.file().columns();
    List<Feature> features = new ArrayList<>(table.size());
    for (Row row : table.rows()) {
      Map<String, Object> attributes = new LinkedHashMap<>();
      for (Column column : columns) {
        if (!row.isMissing(column)) {
          attributes.put(column.name(), row.value(column));
        }
      }
      String id = Integer.toString(features.size() + 1);
      features.add(new Feature(id, row.place(), geometry.apply(row), attributes));
    }
    return features;
  }

  private InputException noCoordinates() {
    return new InputException(
        ("%s: the table has no coordinates. Name two columns x and y, easting and northing, or lon"
                + " and lat, or one column wkt; if a title was taken for the header, remove it."
                + " The columns are: %s.")
            .formatted(table.path(), Names.list(table.columns())));
  }
}
