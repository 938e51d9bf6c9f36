package org.outpost.geodata.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.layer.GeoPackages.insert;
import static org.outpost.geodata.layer.Shapefiles.point;
import static org.outpost.geodata.layer.Shapefiles.shape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.InputException;
import org.outpost.geodata.Tier;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.Timestamps;
import org.outpost.geodata.table.Workbooks;

/** Damaged files end in a layer or in an error that names the file. The timeout catches a hang. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int MUTANTS = Tier.size(80, 150);
  private static final String POLYGON =
      "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)))";
  private static final String WKT =
      """
      PROJCS["P",GEOGCS["G",DATUM["D",SPHEROID["S",6378137,298.25],TOWGS84[1,2,3]],PRIMEM["G",0],\
      UNIT["degree",0.0174532925199433]],PROJECTION["Albers"],PARAMETER["Standard_Parallel_1",29.5],\
      PARAMETER["Standard_Parallel_2",45.5],UNIT["metre",1],AUTHORITY["EPSG","1"]]\
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.shx", "a.dbf", "a.prj", "a.cpg"})
  void shapefile(String part) throws IOException {
    double[] outline = {0, 0, 0, 9, 9, 9, 9, 0, 0, 0};
    double[] hole = {5, 1, 8, 1, 8, 4, 5, 1};
    Path file =
        Shapefiles.write(
            folder,
            List.of(
                point(1, 1, 2), shape(13, outline, hole), shape(5, outline, hole), shape(8, hole)));
    Files.writeString(folder.resolve("a.prj"), WKT);
    Files.writeString(folder.resolve("a.cpg"), "ISO-8859-1");

    survives(file, folder.resolve(part));
  }

  @Test
  void geoPackage() throws IOException, SQLException {
    Path file =
        GeoPackages.write(
            folder.resolve("a.gpkg"),
            (insert(POLYGON) + insert("LINESTRING (0 0, 1 1)")).repeat(4));

    survives(file, file);
  }

  @Test
  void geoJson() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.geojson"),
            """
            {"type":"Feature","id":1,"crs":"EPSG:28992","properties":{"a":1.5},"geometry":
            {"type":"Polygon","coordinates":[[[0,0],[9,0],[9,9],[0,0]],[[5,1],[8,1],[8,4],[5,1]]]}}\
            """);

    survives(file, file);
  }

  @Test
  void table() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "id,wkt,n\na,\"" + POLYGON + "\",1.5\nb,POINT Z (1 2 3),2\n");

    survives(file, file);
  }

  @Test
  void workbook() throws IOException {
    Path file = Workbooks.write(folder.resolve("a.xlsx"), Workbooks.parts(Workbooks.SITES));
    survives(file, file);
  }

  /** Damage inside the archive, which its checksums do not show. */
  @Test
  void workbookParts() throws IOException {
    Path file = folder.resolve("a.xlsx");
    for (String name : Workbooks.parts("").keySet()) {
      Map<String, String> parts = Workbooks.parts(Workbooks.SITES);
      survives(
          file,
          Workbooks.parts(Workbooks.SITES).get(name).getBytes(ISO_8859_1),
          bytes -> {
            parts.put(name, new String(bytes, ISO_8859_1));
            Workbooks.write(file, parts);
          });
    }
  }

  @Test
  void readings() throws IOException {
    Path file = folder.resolve("a.csv");
    String text =
        "Gauges\n# note\n;a;\"b\"\n31/01/2024 1:30 pm;1,5;NA\n1 Feb 24 24:00;-9,999;2e3\n"
            + "2024-02-03 04:05:06;999;3\n";
    assertSurvives(
        text.getBytes(ISO_8859_1),
        bytes -> Files.write(file, bytes),
        () -> {
          TableFile table = TableFile.open(file);
          Column time = table.rowNames().orElseGet(() -> table.column("time"));
          Timestamps times = new Timestamps(table, null, time);
          try (Stream<Row> rows = table.rows()) {
            rows.forEach(
                row -> {
                  assertThat(times.at(row)).isFinite();
                  table.columns().forEach(column -> row.reading(column, MissingCodes.UNSTATED));
                });
          }
        });
  }

  private interface Saver {
    void save(byte[] bytes) throws IOException;
  }

  private void survives(Path file, Path part) throws IOException {
    survives(file, Files.readAllBytes(part), bytes -> Files.write(part, bytes));
  }

  private void survives(Path file, byte[] whole, Saver saver) throws IOException {
    assertSurvives(whole, saver, () -> Layers.read(file, null, null).to(Crs.LON_LAT));
  }

  private void assertSurvives(byte[] whole, Saver saver, Runnable reader) throws IOException {
    saver.save(whole);
    reader.run();
    int refused = 0;
    for (int seed = 0; seed < MUTANTS; seed++) {
      saver.save(mutant(whole, new SplittableRandom(seed)));
      try {
        reader.run();
      } catch (InputException e) {
        assertThat(e).as("seed %s", seed).hasMessageContaining(folder.toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertThat(refused).isBetween(1, MUTANTS - 1);
  }

  private static byte[] mutant(byte[] whole, SplittableRandom random) {
    byte[] bytes = whole.clone();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(bytes.length);
      int end = Math.min(bytes.length, at + 4);
      switch (random.nextInt(5)) {
        case 0 -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
        case 1 -> bytes[at] = whole[random.nextInt(whole.length)];
        case 2 -> Arrays.fill(bytes, at, end, (byte) -random.nextInt(2));
        case 3 -> System.arraycopy(whole, random.nextInt(whole.length - 4), bytes, at, end - at);
        default -> bytes = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? at + 1 : bytes.length);
      }
    }
    return bytes;
  }
}
