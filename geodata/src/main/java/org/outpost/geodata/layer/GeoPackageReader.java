package org.outpost.geodata.layer;

import static org.outpost.geodata.layer.SqliteFile.quote;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.text.Names;

/** Reads one feature table of a GeoPackage (OGC 12-128). */
record GeoPackageReader(Path file, Connection database) {

  static Layer read(Path file, @Nullable String layer, @Nullable Crs given) {
    return SqliteFile.read(file, db -> new GeoPackageReader(file, db).read(layer, given));
  }

  private Layer read(@Nullable String wanted, @Nullable Crs given) throws SQLException {
    Map<String, Map<String, Object>> tables = new TreeMap<>();
    if (!rows("SELECT * FROM pragma_table_info('gpkg_geometry_columns')").isEmpty()) {
      rows("SELECT * FROM gpkg_geometry_columns")
          .forEach(row -> tables.put(text(row, "table_name"), row));
    }
    String table = choose(List.copyOf(tables.keySet()), wanted);
    Map<String, Object> entry = tables.getOrDefault(table, Map.of());
    String prefix = tables.size() > 1 ? file + ", layer " + Names.quote(table) : file.toString();
    List<Feature> features = features(table, text(entry, "column_name"), prefix);
    String srs = text(entry, "srs_id");
    Layer layer = new Layer(file, table, given != null ? given : crs(srs), features, List.of());
    // Zero stands for an undefined geographic CRS, but GDAL long wrote it for no CRS at all.
    return given == null && srs.equals("0") && Degrees.fit(features)
        ? layer.warn(
            "the CRS is undefined, so coordinates are taken as a plain plane. If they are degrees,"
                + " set `crs` to EPSG:4326.")
        : layer;
  }

  private String choose(List<String> tables, @Nullable String wanted) {
    if (tables.isEmpty()) {
      throw new InputException(
          file + ": the file has no feature layer. Export points, lines or polygons to it.");
    }
    if (wanted == null && tables.size() == 1) {
      return tables.get(0);
    }
    Optional<String> found = wanted == null ? Optional.empty() : Names.find(tables, wanted);
    if (found.isPresent()) {
      return found.get();
    }
    String fault =
        wanted == null ? "the file has several layers" : "there is no layer " + Names.quote(wanted);
    throw new InputException(
        "%s: %s. Set `layer` to one of: %s.".formatted(file, fault, Names.list(tables)));
  }

  private Crs crs(String id) throws SQLException {
    if (id.equals("0") || id.equals("-1")) {
      return Crs.NONE;
    }
    List<Map<String, Object>> srs = rows("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?", id);
    if (srs.isEmpty()) {
      throw new InputException(
          "%s: srs_id %s is not defined in the file. Set `crs`.".formatted(file, id));
    }
    return PlacedErrors.at(file.toString(), () -> crs(srs.get(0)));
  }

  private static Crs crs(Map<String, Object> srs) {
    // GDAL's name for no CRS, whose definition has a unit of 0.
    if (text(srs, "srs_name").equalsIgnoreCase("Undefined SRS")) {
      return Crs.NONE;
    }
    String authority = text(srs, "organization").toUpperCase(Locale.ROOT);
    String code = text(srs, "organization_coordsys_id");
    Optional<Crs> listed = authority.equals("EPSG") ? Crs.findEpsg(code) : Optional.empty();
    if (listed.isPresent()) {
      return listed.get();
    }
    for (String column : List.of("definition", "definition_12_063")) {
      String wkt = text(srs, column);
      if (!wkt.isBlank() && !wkt.equalsIgnoreCase("undefined")) {
        return Crs.parse(wkt);
      }
    }
    return authority.equals("EPSG") || authority.equals("ESRI")
        ? Crs.parse(authority + ":" + code)
        : Crs.NONE;
  }

  private List<Feature> features(String table, String geometryColumn, String prefix)
      throws SQLException {
    Columns columns = new Columns(rows("SELECT * FROM pragma_table_info(?)", table));
    String shape =
        Names.find(columns.names(), geometryColumn)
            .orElseThrow(
                () ->
                    new InputException(
                        "%s: the table %s or its geometry column is missing. Export it again."
                            .formatted(file, Names.quote(table))));
    Optional<String> key = columns.key();
    List<String> booleans = columns.booleans();
    List<Feature> features = new ArrayList<>();
    forEachRow(
        "SELECT * FROM " + quote(table) + key.map(name -> " ORDER BY " + quote(name)).orElse(""),
        row -> {
          String id = Feature.text(key.map(row::get).orElse(features.size() + 1));
          // A key of any other name is one of the user's columns.
          key.filter(name -> name.matches("(?i)(ogc_)?fid|objectid|rowid")).ifPresent(row::remove);
          String place = prefix + ", feature " + id;
          Object blob = row.remove(shape);
          row.values().removeIf(value -> value instanceof byte[]);
          for (String name : booleans) {
            row.computeIfPresent(name, (n, value) -> value instanceof Long bit ? bit != 0 : value);
          }
          features.add(new Feature(id, place, PlacedErrors.at(place, () -> geometry(blob)), row));
        });
    return features;
  }

  private static Geometry geometry(@Nullable Object blob) {
    return blob == null
        ? Geometries.empty()
        : GeoPackageGeometry.read(blob instanceof byte[] bytes ? bytes : new byte[0]);
  }

  private List<Map<String, Object>> rows(String sql, String... arguments) throws SQLException {
    List<Map<String, Object>> rows = new ArrayList<>();
    forEachRow(sql, rows::add, arguments);
    return rows;
  }

  /** Each row holds its values by column name, with integers as Long and without nulls. */
  private void forEachRow(String sql, Consumer<Map<String, Object>> action, String... arguments)
      throws SQLException {
    try (PreparedStatement statement = database.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setString(i + 1, arguments[i]);
      }
      try (ResultSet result = statement.executeQuery()) {
        String[] names = new String[result.getMetaData().getColumnCount()];
        for (int i = 0; i < names.length; i++) {
          names[i] = result.getMetaData().getColumnName(i + 1);
        }
        while (result.next()) {
          Map<String, Object> row = new LinkedHashMap<>();
          for (int i = 0; i < names.length; i++) {
            Object value = result.getObject(i + 1);
            if (value != null) {
              row.put(names[i], value instanceof Integer small ? Long.valueOf(small) : value);
            }
          }
          action.accept(row);
        }
      }
    }
  }

  private static String text(Map<String, Object> row, String column) {
    return row.getOrDefault(column, "").toString();
  }

  /** A table's columns, as rows of SQLite's table_info. */
  private record Columns(List<Map<String, Object>> info) {
    List<String> names() {
      return info.stream().map(column -> text(column, "name")).toList();
    }

    List<String> booleans() {
      return where("type", "BOOLEAN");
    }

    /** A view has no primary key; its first column serves if it is an integer. */
    Optional<String> key() {
      Stream<String> first = where("cid", "0").stream().filter(where("type", "INTEGER")::contains);
      return Stream.concat(where("pk", "1").stream(), first).findFirst();
    }

    private List<String> where(String field, String value) {
      return info.stream()
          .filter(column -> text(column, field).equalsIgnoreCase(value))
          .map(column -> text(column, "name"))
          .toList();
    }
  }
}
