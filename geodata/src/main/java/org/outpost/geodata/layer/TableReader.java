package org.outpost.geodata.layer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.geodata.GeoDataException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.Table;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** Reads a table with a pair of coordinate columns, or a WKT column, as a layer. */
final class TableReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  private final Table table;

  private TableReader(Table table) {
    this.table = table;
  }

  static Layer read(Path file, @Nullable Crs given) {
    return checkTotals(new TableReader(Table.read(file)).layer(given));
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
    Optional<IntFunction<Geometry>> xy =
        points(table.findColumn("x"), table.findColumn("y"))
            .or(() -> points(table.findColumn("easting"), table.findColumn("northing")));
    if (xy.isPresent()) {
      return layer(plane, features(xy.get()));
    }
    Optional<IntFunction<Geometry>> lonLat =
        points(
            table.findColumn("lon", "long", "lng", "longitude"),
            table.findColumn("lat", "latitude"));
    if (lonLat.isPresent()) {
      List<Feature> features = features(lonLat.get());
      // Columns that say they hold degrees, and do, are projected rather than taken for metres.
      return plane.hasMetres() && !plane.isGeographic() && Degrees.fit(features)
          ? layer(Crs.LON_LAT, features).to(plane)
          : layer(given == null ? Crs.LON_LAT : given, features);
    }
    String wkt = table.findColumn("wkt", "geometry").orElseThrow(this::noCoordinates);
    return layer(plane, features(row -> shape(row, wkt)));
  }

  private Layer layer(Crs crs, List<Feature> features) {
    return new Layer(table.path(), FileNames.stem(table.path()), crs, features, List.of());
  }

  private Optional<IntFunction<Geometry>> points(Optional<String> x, Optional<String> y) {
    if (x.isEmpty() || y.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        row ->
            Shapes.FACTORY.createPoint(
                new Coordinate(table.number(row, x.get()), table.number(row, y.get()))));
  }

  private Geometry shape(int row, String column) {
    return table.isMissing(row, column)
        ? Shapes.empty()
        : Faults.at(
            table.place(row) + ", column " + Names.quote(column),
            () -> WktGeometry.read(table.text(row, column)));
  }

  private List<Feature> features(IntFunction<Geometry> geometry) {
    List<Feature> features = new ArrayList<>(table.size());
    for (int row = 0; row < table.size(); row++) {
      Map<String, Object> attributes = new LinkedHashMap<>();
      for (String column : table.columns()) {
        if (!table.isMissing(row, column)) {
          attributes.put(column, value(row, column));
        }
      }
      features.add(
          new Feature(
              Integer.toString(row + 1), table.place(row), geometry.apply(row), attributes));
    }
    return features;
  }

  private Object value(int row, String column) {
    String text = table.text(row, column);
    if (column.equalsIgnoreCase("id")) {
      return text;
    }
    // An ambiguous "1.234" is refused here: kept as text, Layer.number would read it as a decimal.
    boolean numeric = table.findNumber(row, column).isPresent() || Decimals.parse(text).isPresent();
    return numeric ? table.number(row, column) : text;
  }

  private GeoDataException noCoordinates() {
    return new GeoDataException(
        ("%s: the table has no coordinates. Name two columns x and y, easting and northing, or lon"
                + " and lat, or one column wkt, on the first line; put '# ' before any title."
                + " The columns are: %s.")
            .formatted(table.path(), Names.list(table.columns())));
  }
}
