package org.outpost.geodata.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.SharedData;

class TableTest {
  @TempDir Path folder;

  private Table read(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("t.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n0.5,-2\n3,4e1",
        "x,y\r\n0.5,-2\r\n3,40\r\n",
        "x,y\r0.5,-2\r3,40\r",
        "x;y\n0,5;-2\n3;40\n",
        "sep=;\nx;y\n0.5;-2\n3;40\n",
        "x\ty\n0,5\t−2\n3\t40\n",
        "x,y\n\"0,5\",-2\n3,40\n",
        "\n x , \"y\" \n\n 0.5\u00a0, -2\n,\n  \n3,40\n\n",
        "# model = \"a, b\nx,y\n# Step size = 0.9\n# 1, 2\n0.5,-2\n3,40\n#\n#  Elapsed\n",
        "\"\",\"x\",\"y\"\n\"1\",0.5,-2\n\"2\",3,40\n",
        "\tx\ty\n1\t0.5\t-2\n2\t3\t40\n",
        "\"x\"\t\"y\"\n\"1\"\t0.5\t-2\n\"2\"\t3\t40\n",
        "x,y,,\n0.5,-2,,\n3,40,,\n",
        "x,y\n0.5,-2,\n3,40,\n",
        ",x,y\n,0.5,-2\n,3,40\n"
      })
  void readsEverySpellingAlike(String text) throws IOException {
    Table table = read(text);
    assertThat(table.columns()).containsExactly("x", "y");
    assertThat(table.size()).isEqualTo(2);
    assertThat(
            new double[] {
              table.number(0, "x", MissingCodes.UNSTATED),
              table.number(0, " Y", MissingCodes.UNSTATED),
              table.number(1, "y", MissingCodes.UNSTATED)
            })
        .containsExactly(0.5, -2, 40);
  }

  @Test
  void placesCountCommentsBlankRowsAndCellsOfSeveralLines() throws IOException {
    Table table = read("# note\r\na,b\r\n\r\n1,\"two\r\n# lines\"\r\n# note\r\n2,c\r\n");
    assertThat(table.text(0, "b")).isEqualTo("two\n# lines");
    assertThat(table.place(0)).endsWith("t.csv:4");
    assertThat(table.place(1)).endsWith("t.csv:7");
  }

  @Test
  void findsTheEarliestWantedColumn() throws IOException {
    Table table = read("Long,LON\n1,2\n");
    assertThat(table.findColumn("lng", " lon ", "long")).contains("LON");
    assertThat(table.findColumn("x")).isEmpty();
    assertRefused(() -> table.text(0, "x"), "t.csv", "'x'", "'Long', 'LON'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "null", "NaN", "#N/A"})
  void saysThatAValueIsMissing(String cell) throws IOException {
    Table table = read("a,b\n1," + cell + "\n");
    assertThat(table.rows().get(0).isMissing(table.file().column("b"))).isTrue();
    assertRefused(() -> table.number(0, "b", MissingCodes.UNSTATED), "t.csv:2", "'b'", "missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Inf", "1e999", "2d", "0x1p3", "3 m", "1.234,5", "1 234"})
  void refusesWhatIsNoFiniteNumber(String cell) throws IOException {
    Table table = read("a;b\n1;" + cell + "\n");
    assertRefused(() -> table.number(0, "b", MissingCodes.UNSTATED), "t.csv:2", "'b'", cell);
  }

  @Test
  void letsTheOtherNumbersSettleAThousandsSeparator() throws IOException {
    assertThat(read("a;b\n1,234;2\n").number(0, "a", MissingCodes.UNSTATED)).isEqualTo(1.234);
    assertThat(read("a\tb\n1,234\t0,5\n").number(0, "a", MissingCodes.UNSTATED)).isEqualTo(1.234);
    assertRefused(
        () -> read("a\tb\n1,234\t2\n").number(0, "a", MissingCodes.UNSTATED), "thousands");
    assertRefused(
        () -> read("a,b\n\"1,234\",0.5\n").number(0, "a", MissingCodes.UNSTATED), "thousands");
    assertRefused(
        () -> read("a;b\n181.072;0,5\n").number(0, "a", MissingCodes.UNSTATED), "thousands");
  }

  @Test
  void refusesBrokenStructure() {
    assertRefused(() -> read("x,y, x\n1,2,3\n"), "t.csv:1", "two columns", "'x'");
    assertRefused(() -> read("x,y\n1,2\n3"), "t.csv:3", "cut off");
    assertRefused(() -> read("x,y\n1,2\n0,5,0,7\n"), "t.csv:3", "4 cells");
    assertRefused(() -> read("x,y\n1,2\n3,\"four\n5,6\n"), "t.csv:3", "quote");
    assertRefused(() -> read("id,x\n#1,2\n"), "t.csv:2", "comment or a row");
    assertRefused(() -> read("# nothing\n"), "no header");
  }

  @Test
  void keepsTheHerbertTimestampsAsRowNames() {
    Table table = Table.read(SharedData.file("herbert/herbert_test.csv"));
    assertThat(table.columns()).hasSize(16).startsWith("sensor_1");
    TableFile file = TableFile.open(table.path());
    assertThat(file.firstRows().get(0).text(file.rowNames().orElseThrow()))
        .matches("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:00");
    assertThat(Table.read(SharedData.file("herbert/herbert_train.csv")).columns()).hasSize(8);
  }
}
