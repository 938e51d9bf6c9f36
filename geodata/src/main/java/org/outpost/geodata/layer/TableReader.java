package org.outpost.geodata.layer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.Table;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.Names;

/** Reads a table with a pair of coordinate columns, or a WKT column, as a layer. */
record TableReader(Table table, MissingCodes missing) {
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

  private static final Pattern USUAL_DATUM =
      Pattern.compile("(wgs|nad|etrs|gda|nzgd)(19|20)?(8[349]|94|20|00).*|unknown|unkwn|other");

  static Layer read(Path file, LayerOptions options) {
    Table table = Table.read(file, options.layer(), options.selection(), TableReader::hasPlaces);
    Layer layer = checkTotals(new TableReader(table, options.missing()).layer(options.crs()));
    layer = options.crs() == null ? checkDatum(layer) : layer;
    for (String doubt : table.file().doubts()) {
      layer = layer.warn(doubt);
    }
    return layer;
  }

  private static boolean hasPlaces(TableFile file) {
    Table heading = new Table(file, List.of());
    return CoordinateColumns.onPlane(heading)
            .or(() -> CoordinateColumns.inDegrees(heading))
            .isPresent()
        || file.findColumn("wkt", "geometry").isPresent();
  }

  /** Agencies give each site's datum in a column. The current ones lie within 2 m of WGS 84. */
  private static Layer checkDatum(Layer layer) {
    Optional<String> column =
        layer.findColumn(
            "dec_coord_datum_cd",
            "HorizontalCoordinateReferenceSystemDatumName",
            "Location_HorzCoordStandardizedDatum",
            "geodeticDatum",
            "horizontal_datum");
    List<String> others =
        layer.features().stream()
            .flatMap(one -> one.findText(column).stream())
            .distinct()
            .filter(
                datum ->
                    !USUAL_DATUM.matcher(Names.letters(datum)).matches() && !datum.endsWith("4326"))
            .toList();
    return others.isEmpty()
        ? layer
        : layer.warn(
            "some sites are on the datum %s, but all are taken as WGS 84, so they may be 100 m off. Set `crs`, such as EPSG:4267 for NAD27, and keep those rows with `where`."
                .formatted(Names.list(others)));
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
    boolean degrees =
        (plane.isGeographic() && table.file().named("x").isEmpty())
            || table.file().named("lon", "longitude").isPresent();
    if (xy.isPresent() && !(degrees && lonLat.isPresent())) {
      xy.get().checkUnit(table.path(), given);
      return layer(plane, features(points(xy.get(), plane.isGeographic())))
          .noting(xy.get().notes());
    }
    if (lonLat.isPresent()) {
      List<Feature> features = features(points(lonLat.get(), true));
      // Columns that say they hold degrees, and do, are projected rather than taken for metres.
      return plane.hasMetres() && !plane.isGeographic() && Degrees.fit(features)
          ? layer(Crs.LON_LAT, features).to(plane).noting(lonLat.get().notes())
          : layer(given == null ? Crs.LON_LAT : given, features).noting(lonLat.get().notes());
    }
    Column wkt = table.file().findColumn("wkt", "geometry").orElseThrow(this::noCoordinates);
    return layer(plane, features(row -> shape(row, wkt)))
        .noting(List.of("shapes from " + Names.quote(wkt.name())));
  }

  private Layer layer(Crs crs, List<Feature> features) {
    return new Layer(
            table.path(),
            FileNames.stem(table.path()),
            crs,
            features,
            List.of(),
            MissingCodes.UNSTATED,
            table.file().notes(),
            Optional.of(table.file()))
        .noting(LayerSelection.notes(names()));
  }

  private Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    table.file().given().forEach((name, column) -> names.put(name, column.name()));
    return names;
  }

  private Function<Row, Geometry> points(CoordinateColumns columns, boolean degrees) {
    Column x = table.file().column(columns.x());
    Column y = table.file().column(columns.y());
    return row -> {
      if (!degrees) {
        Stream.of(x, y).forEach(row::requireCertain);
      }
      return Geometries.FACTORY.createPoint(new Coordinate(coordinate(row, x), coordinate(row, y)));
    };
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
    Map<String, String> names = names();
    List<Feature> features = new ArrayList<>(table.size());
    for (Row row : table.rows()) {
      Map<String, Object> attributes = new LinkedHashMap<>();
      for (Column column : columns) {
        if (!row.isMissing(column)) {
          attributes.put(column.name(), row.value(column));
        }
      }
      String id = Integer.toString(features.size() + 1);
      features.add(
          new Feature(
              id, row.place(), geometry.apply(row), LayerSelection.named(attributes, names)));
    }
    return features;
  }

  private InputException noCoordinates() {
    return new InputException(
        ("%s: the table has no coordinates. Name two columns x and y, easting and northing, or lon"
             + " and lat, or one column wkt, or say which they are with `columns`; if a title was"
             + " taken for the header, remove it. The columns are: %s.%s")
            .formatted(table.path(), Names.list(table.columns()), table.file().otherSheets()));
  }
}
