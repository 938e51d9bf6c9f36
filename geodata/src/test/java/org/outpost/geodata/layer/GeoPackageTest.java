package org.outpost.geodata.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.outpost.geodata.Refusals.assertRefused;
import static org.outpost.geodata.layer.GeoPackages.geometry;
import static org.outpost.geodata.layer.GeoPackages.insert;
import static org.outpost.geodata.layer.GeoPackages.literal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.geodata.crs.Crs;

class GeoPackageTest {
  private static final String LINE = "LINESTRING (1000 1000, 1003 1004)";

  @TempDir Path folder;

  @Test
  void readsIdsGeometryAndTypedValues() throws SQLException {
    Layer layer =
        read(
            """
            ALTER TABLE rivers ADD area REAL; ALTER TABLE rivers ADD wet BOOLEAN; ALTER TABLE rivers ADD n INT;
            INSERT INTO rivers VALUES (9, NULL, x'00', NULL, NULL, NULL), (4, %s, '长江', 1.5, 1, 3);
            """
                .formatted(literal(LINE)));

    assertThat(layer.crs()).isEqualTo(Crs.parse("EPSG:28992"));
    assertThat(layer.features()).extracting(Feature::id).containsExactly("4", "9");
    assertThat(layer.features().get(0).geometry()).isEqualTo(geometry(LINE));
    assertThat(layer.features().get(0).attributes())
        .containsExactly(
            entry("name", "长江"), entry("area", 1.5), entry("wet", true), entry("n", 3L));
    assertThat(layer.features().get(1).geometry().isEmpty()).isTrue();
    assertThat(layer.features().get(1).attributes()).isEmpty();
  }

  @Test
  void severalLayersNeedAName() throws SQLException {
    Path file =
        write(
            insert(LINE)
                + """
                CREATE VIEW "a ""b" AS SELECT fid, geom FROM rivers;
                INSERT INTO gpkg_geometry_columns VALUES ('a "b', 'GEOM', 7);
                """);

    assertThat(Layers.read(file, "A \"B", null).features()).hasSize(1);
    assertRefused(() -> Layers.read(file, null, null), "several layers", "'rivers'");
    assertRefused(() -> Layers.read(file, "lakes", null), "no layer 'lakes'", "'rivers'");
  }

  @Test
  void anUndefinedCrsIsAPlainPlane() throws SQLException {
    Layer layer = read(insert("POINT (5 50)") + "UPDATE gpkg_geometry_columns SET srs_id = 0;");

    assertThat(layer.crs()).isEqualTo(Crs.NONE);
    assertThat(layer.warnings()).singleElement().asString().contains("EPSG:4326");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "DELETE FROM gpkg_spatial_ref_sys | srs_id 7 is not defined",
        "DROP TABLE gpkg_geometry_columns | no feature layer",
        "DROP TABLE rivers | geometry column is missing",
        "INSERT INTO rivers VALUES (3, x'4750', NULL) | feature 3: the geometry is damaged"
      })
  void namesWhatIsWrong(String sql, String message) {
    assertRefused(() -> read(sql), "a.gpkg", message);
  }

  @Test
  void tellsACutOffFileFromAnotherKind() throws IOException, SQLException {
    Path file = write(insert(LINE));
    byte[] whole = Files.readAllBytes(file);
    for (int length = 1; length < whole.length; length += 37) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused(() -> Layers.read(file, null, null), "a.gpkg: the file is cut off");
    }
    Files.writeString(file, "x,y");
    assertRefused(() -> Layers.read(file, null, null), "not a GeoPackage");
  }

  /** The folder's time shows even a journal that came and went, where permissions do not bind. */
  @ParameterizedTest
  @CsvSource({"DELETE, rwx------", "WAL, rwx------", "DELETE, r-x------", "WAL, r-x------"})
  @DisabledOnOs(OS.WINDOWS)
  void openingChangesNothing(String journalMode, String permissions)
      throws IOException, SQLException {
    Path file =
        GeoPackages.write(
            folder.resolve("a b#c?d=%41.gpkg"),
            insert(LINE) + "PRAGMA journal_mode = " + journalMode);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString(permissions));
    Map<Path, String> before = snapshot();

    assertThat(Layers.read(file, null, null).features()).hasSize(1);
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void seesTheEditsOfAProgramThatHasTheFileOpen() throws IOException, SQLException {
    Path file = write(insert(LINE));
    try (Connection editor = GeoPackages.open(file)) {
      GeoPackages.run(editor, "PRAGMA journal_mode = WAL;" + insert(LINE));
      Map<Path, String> before = snapshot();

      assertThat(Layers.read(file, null, null).features()).hasSize(2);
      assertThat(Layers.files(file)).containsExactly(file, folder.resolve("a.gpkg-wal"));
      assertThat(snapshot()).isEqualTo(before);
    }
  }

  /** The driver speaks, if at all, when it is first loaded, so this needs a process of its own. */
  @Test
  void theDriverPrintsNothing() throws IOException, SQLException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    ProcessBuilder command =
        new ProcessBuilder(
            java.toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Count.class.getName(),
            write(insert(LINE)).toString());
    command
        .environment()
        .keySet()
        .removeIf(name -> name.contains("JAVA") && name.endsWith("_OPTIONS"));
    Process process = command.redirectErrorStream(true).start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("1");
    assertThat(process.waitFor()).isZero();
  }

  static final class Count {
    private Count() {}

    public static void main(String[] arguments) {
      System.out.print(Layers.read(Path.of(arguments[0]), null, null).features().size());
    }
  }

  private Map<Path, String> snapshot() throws IOException {
    Map<Path, String> state = new TreeMap<>();
    state.put(folder, Files.getLastModifiedTime(folder).toString());
    for (Path file : Layers.files(folder)) {
      state.put(
          file,
          Files.getLastModifiedTime(file) + HexFormat.of().formatHex(Files.readAllBytes(file)));
    }
    return state;
  }

  private Path write(String sql) throws SQLException {
    return GeoPackages.write(folder.resolve("a.gpkg"), sql);
  }

  private Layer read(String sql) throws SQLException {
    return Layers.read(write(sql), null, null);
  }
}
