package org.outpost.geodata.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"-5cm", "=A1", "@home", "'+1", "''-x", "'tis"})
  void guardedTextReadsBackAsItWas(String text, @TempDir Path own) throws IOException {
    Path file =
        Files.writeString(
            own.resolve("t.csv"), Csv.format(List.of("id", "n"), List.of(List.of(text, 1))));

    assertThat(Table.read(file).text(0, "id")).isEqualTo(text);
  }

  private static String cell(Object value) {
    return Csv.format(List.of("a"), List.of(Arrays.asList(value))).substring(2).stripTrailing();
  }

  @Test
  void writesShortPlainNumbersAndEmptyNulls() {
    assertThat(
            Csv.format(
                List.of("a", "b", "c", "d", "e", "f"),
                List.of(Arrays.asList(602.0, 12345678.5, 0.00002, null, -7L, 2e23))))
        .isEqualTo("a,b,c,d,e,f\n602,12345678.5,0.00002,,-7,2.0E23\n");
  }

  @Property(seed = "1")
  void doublesReadBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(Double.valueOf(cell(value))).isEqualTo(Double.valueOf(value + 0.0));
  }

  @Test
  void defusesFormulasButNotNumbers() {
    assertThat(List.of("=A1", "+A1", "-3+A1", "@SUM(A1)", "-3", "+1e5", "a=b"))
        .map(CsvTest::cell)
        .containsExactly("'=A1", "'+A1", "'-3+A1", "'@SUM(A1)", "-3", "+1e5", "a=b");
  }

  @Test
  void textReadsBack(@TempDir Path folder) throws IOException {
    List<String> cells = List.of("#1", "a,b", "say \"hi\"", "two\nlines", "a;b");
    String text = Csv.format(cells, List.of(cells));
    Table table = Table.read(Files.writeString(folder.resolve("t.csv"), text));
    assertThat(table.columns()).isEqualTo(cells).map(c -> table.text(0, c)).isEqualTo(cells);
  }
}
