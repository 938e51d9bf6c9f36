package org.outpost.geodata.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.SharedData;

class TableFileTest {
  @TempDir Path folder;

  private TableFile open(String text) throws IOException {
    return TableFile.open(Files.writeString(folder.resolve("t.csv"), text));
  }

  private static List<Double> readings(TableFile table, String name, String... missing) {
    Column column = table.column(name);
    MissingCodes codes = MissingCodes.of(List.of(missing));
    try (Stream<Row> rows = table.rows()) {
      return rows.map(row -> row.reading(column, codes)).toList();
    }
  }

  @Test
  void gapsAreNaN() throws IOException {
    TableFile table = open("a,t\n1.5,1\n,2\nNA,3\nnull,4\n#N/A,5\nEqp,6\n");

    assertRefused(() -> readings(table, "a"), "t.csv:7", "'Eqp'", "--missing");
    assertThat(readings(table, "a", "eqp"))
        .hasSize(6)
        .startsWith(1.5)
        .filteredOn(value -> value.isNaN())
        .hasSize(5);
  }

  @Test
  void aSentinelNeedsTheSetting() throws IOException {
    TableFile table = open("a,b\n1.5,-7000\n-9999.0,-9999\n");

    assertRefused(() -> readings(table, "a"), "t.csv:3", "--missing=-9999", "--missing=none");
    assertThat(readings(table, "a", "-9999")).containsExactly(1.5, Double.NaN);
    assertThat(readings(table, "a", "none")).containsExactly(1.5, -9999.0);
    assertThat(readings(table, "b")).containsExactly(-7000.0, -9999.0);
  }

  @Test
  void rowsPastTheSampleStillSettleMarksAndColumns() throws IOException {
    String rows = "a\t\tb\n" + "1,234\t\t1\n".repeat(1500);

    assertRefused(() -> readings(open(rows), "a"), "t.csv:2", "thousands");
    assertThat(readings(open(rows + "0,5\t\t1\n"), "a")).startsWith(1.234);
    assertThat(open(rows).columns()).map(Column::name).containsExactly("a", "b");
    assertThat(open(rows + "1\t2\t3\n").columns())
        .map(Column::name)
        .containsExactly("a", "column 2", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void whatIsWrittenReadsBackAcrossBlocks(String charset) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> names = List.of("Mühle €", "a,\"b\"\n# c", "#1", "12\" pipe");
    List<List<Object>> rows =
        IntStream.range(0, 8000)
            .mapToObj(i -> List.<Object>of(names.get(random.nextInt(4)), random.nextGaussian()))
            .toList();
    Path file = folder.resolve("t.csv");
    try (Writer out = Files.newBufferedWriter(file, Charset.forName(charset))) {
      out.write(Csv.line(List.of("name", "value"), 2));
      for (List<Object> row : rows) {
        out.write(Csv.line(row, 2));
      }
    }
    TableFile table = TableFile.open(file);

    try (Stream<Row> all = table.rows()) {
      assertThat(
              all.map(
                  row ->
                      List.<Object>of(
                          row.text(table.column("name")), row.number(table.column("value")))))
          .isEqualTo(rows);
    }
  }

  @Test
  void findsAHeaderOfGaugeNumbersBelowATitle() throws IOException {
    assertThat(readings(open("Levels\ntime,116001,116002\n1,0.5,0.7\n"), "116002"))
        .containsExactly(0.7);
  }

  @Test
  void noRowOfDataIsTakenForTheHeader() throws IOException {
    assertThat(open(",a\n2024-01-01,NA\n2024-01-02,1\n").firstRows()).hasSize(2);
    assertThat(open("id,a\nu,1\n\nid,a\nv,2\n").firstRows())
        .extracting(row -> row.cells().get(0))
        .containsExactly("u", "v");
    assertThat(open("id,a\nu,v\n\nw,z\nq,r\n").firstRows()).hasSize(3);
    assertThat(readings(open("a\n0,5\n1,5\n2,5\n"), "a")).containsExactly(0.5, 1.5, 2.5);
  }

  @Test
  void streamsTheHerbertReadings() {
    TableFile table = TableFile.open(SharedData.file("herbert/herbert_test.csv"));
    Timestamps times = new Timestamps(table, null, table.rowNames().orElseThrow());

    try (Stream<Row> rows = table.rows()) {
      assertThat(rows.map(times::at).toList())
          .hasSize(3499)
          .isSorted()
          .startsWith((double) Instant.parse("2021-12-24T14:10:00Z").getEpochSecond());
    }
    assertThat(readings(table, "Sensor 7")).startsWith(3.0780000000000003, 3.077);
  }
}
