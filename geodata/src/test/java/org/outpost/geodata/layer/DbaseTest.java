package org.outpost.geodata.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.outpost.geodata.Refusals.assertRefused;
import static org.outpost.geodata.layer.Shapefiles.point;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.geodata.layer.Shapefiles.Column;

class DbaseTest {
  @TempDir Path folder;

  @Test
  void readsEachTypeAndLeavesOutMissingValuesAndDeletedRows() throws IOException {
    List<Column> columns =
        List.of(
            new Column("name", 'C', 4, 0),
            new Column("count", 'N', 3, 0),
            new Column("area", 'F', 6, 2),
            new Column("wet", 'L', 1, 0),
            new Column("day", 'D', 8, 0));

    List<Feature> features =
        read(0, columns, " 007 -12  1.50T20240229", "*gone", "     ***      ?00000000");

    assertThat(features).extracting(Feature::id).containsExactly("1", "3");
    assertThat(features.get(0).attributes())
        .containsExactly(
            entry("name", "007"),
            entry("count", -12L),
            entry("area", 1.5),
            entry("wet", true),
            entry("day", "2024-02-29"));
    assertThat(features.get(1).attributes()).isEmpty();
  }

  @Test
  void keepsColumnsWhoseNamesWereCutAlike() throws IOException {
    Column column = new Column("catchment_", 'N', 1, 0);

    assertThat(read(0, List.of(column, column), " 12").get(0).attributes())
        .containsExactly(entry("catchment_", 1L), entry("catchment__2", 2L));
  }

  @ParameterizedTest
  @CsvSource({"300, 0", "40, 1"})
  void theDecimalCountWidensTextOnlyWhereTheRowHasRoom(int width, int decimals) throws IOException {
    List<Column> columns =
        List.of(new Column("note", 'C', width, decimals), new Column("n", 'N', 1, 0));

    assertThat(read(0, columns, " " + "x".repeat(width) + "5").get(0).attributes())
        .containsExactly(entry("note", "x".repeat(width)), entry("n", 5L));
  }

  @ParameterizedTest
  @CsvSource({
    "Mühle, UTF-8, UTF-8, 201",
    "Mühle, UTF-8, 65001, 0",
    "Mühle, UTF-8, '', 87",
    "Mühle, windows-1252, ' ', 0",
    "Mühle, IBM850, '', 2",
    "Łódź, ISO-8859-2, 88592, 0",
    "Волга, windows-1251, ANSI 1251, 0",
    "Волга, windows-1251, '', 201",
    "长江, GBK, 936, 0",
    "利根川, windows-31j, '', 19",
    "한강, x-windows-949, CP949, 0"
  })
  void findsTheEncoding(String name, String charset, String cpg, int driver) throws IOException {
    Files.writeString(folder.resolve("a.cpg"), cpg);
    String row = " " + new String(name.getBytes(Charset.forName(charset)), ISO_8859_1);

    assertThat(read(driver, List.of(new Column("name", 'C', 20, 0)), row).get(0).attributes())
        .containsEntry("name", name);
  }

  @Test
  void refusesAnUnknownEncoding() throws IOException {
    Files.writeString(folder.resolve("a.cpg"), "runes");

    assertRefused(() -> read(0, List.of(), " "), "a.cpg", "'runes'");
  }

  private List<Feature> read(int driver, List<Column> columns, String... rows) throws IOException {
    Path file = Shapefiles.write(folder, Collections.nCopies(rows.length, point(1, 0, 0)));
    Shapefiles.table(folder, driver, columns, List.of(rows));
    return Layers.read(file, null, null).features();
  }
}
