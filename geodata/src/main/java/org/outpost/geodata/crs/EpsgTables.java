package org.outpost.geodata.crs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.outpost.geodata.text.Names;

/**
 * Finds datums and projected systems in Proj4J's EPSG tables, since ESRI's WKT has neither codes
 * nor shifts.
 */
final class EpsgTables {
  private static final Pattern ENTRY = Pattern.compile("<(\\d++)> (.*)<>\\s*");

  private EpsgTables() {}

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

  /**
   * The code of the projected CRS on this geographic one that draws the same map. Its shift to WGS
   * 84 is the one for its own area, which the datum's general one can miss by 300 m. Of several, it
   * is the one with the likest name.
   */
  static Optional<String> projectedCode(String geographic, String name, ProjDefinition own) {
    Map<String, String> names = new HashMap<>();
    rows(
            "pcs.csv",
            row ->
                geographic.equals(row.get("SOURCE_GEOGCRS_CODE"))
                    && "0".equals(row.get("DEPRECATED")),
            Integer.MAX_VALUE)
        .forEach(row -> names.put(row.get("COORD_REF_SYS_CODE"), row.get("COORD_REF_SYS_NAME")));
    Set<String> words = Set.copyOf(Names.words(name));
    Predicate<ProjDefinition> same = own.drawingAlike();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(open("nad/epsg"), StandardCharsets.ISO_8859_1))) {
      return lines
          .lines()
          .map(ENTRY::matcher)
          .filter(
              entry ->
                  entry.matches()
                      && names.containsKey(entry.group(1))
                      && same.test(ProjDefinition.parse(entry.group(2))))
          .map(entry -> entry.group(1))
          .max(
              Comparator.comparingLong(
                  code ->
                      Names.words(names.getOrDefault(code, "")).stream()
                          .filter(words::contains)
                          .count()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String plain(String name) {
    return WktNode.plain(name.startsWith("D_") ? name.substring(2) : name);
  }

  private static Optional<String> find(
      String table, Predicate<Map<String, String>> test, String column) {
    return rows(table, test, 1).stream().findFirst().map(row -> row.get(column));
  }

  private static List<Map<String, String>> rows(
      String table, Predicate<Map<String, String>> test, int most) {
    List<Map<String, String>> rows = new ArrayList<>();
    try (InputStream in = open(table);
        JsonParser parser = new CsvFactory().createParser(in)) {
      parser.setSchema(CsvSchema.emptySchema().withHeader());
      while (rows.size() < most && parser.nextToken() == JsonToken.START_OBJECT) {
        Map<String, String> row = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
          row.put(parser.currentName(), parser.nextTextValue());
        }
        if (test.test(row)) {
          rows.add(row);
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String table) {
    return Objects.requireNonNull(EpsgTables.class.getResourceAsStream("/proj4/" + table), table);
  }
}
