package org.outpost.geodata.crs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds datums by name in Proj4J's EPSG tables, since ESRI's WKT has neither codes nor shifts. */
final class DatumNames {
  private DatumNames() {}

  /** The EPSG code of a geographic CRS on the datum with this EPSG or ESRI name. */
  static Optional<String> geographicCode(String datum) {
    String wanted = plain(datum);
    if (wanted.matches("(wgs|worldgeodeticsystem)(19)?84(ensemble)?")) {
      return Optional.of("4326");
    }
    if (wanted.isEmpty()) {
      return Optional.empty();
    }
    Predicate<Map<String, String>> named =
        row ->
            plain(row.getOrDefault("DATUM_NAME", "")).equals(wanted)
                || plain(row.getOrDefault("ESRI_DATUM_NAME", "")).equals(wanted);
    return find("gdal_datum.csv", named, "DATUM_CODE")
        .flatMap(
            code ->
                find("gcs.csv", row -> code.equals(row.get("DATUM_CODE")), "COORD_REF_SYS_CODE"));
  }

  private static String plain(String name) {
    return WktNode.plain(name.startsWith("D_") ? name.substring(2) : name);
  }

  private static Optional<String> find(
      String table, Predicate<Map<String, String>> test, String column) {
    try (InputStream in = DatumNames.class.getResourceAsStream("/proj4/" + table);
        JsonParser parser = new CsvFactory().createParser(Objects.requireNonNull(in, table))) {
      parser.setSchema(CsvSchema.emptySchema().withHeader());
      while (parser.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> row = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          row.put(parser.currentName(), parser.nextTextValue());
        }
        if (test.test(row)) {
          return Optional.ofNullable(row.get(column));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
