package org.outpost.geodata.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadingsReader;

class WorkbookTest {
  private static final String HEADER = "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row>";

  @TempDir Path folder;

  private Path write(Map<String, String> parts) throws IOException {
    return Workbooks.write(folder.resolve("a.xlsx"), parts);
  }

  private static Map<String, String> withCell(String cell) {
    return Workbooks.parts(HEADER + "<row><c><v>1</v></c>" + cell + "</row>");
  }

  @Test
  void aWorkbookFromAnotherWriterGivesTheCsvsLayer() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Blank");
      Worksheet sheet = book.newWorksheet("Sites");
      sheet.value(0, 1, "Our sites");
      List<String> names = List.of("id", "x", "y", "depth", "seen");
      IntStream.range(0, 5).forEach(i -> sheet.value(2, 1 + i, names.get(i)));
      sheet.value(3, 1, "Mühle");
      sheet.value(3, 2, 181.072);
      sheet.value(3, 3, -2);
      sheet.value(3, 5, LocalDateTime.of(2024, 1, 31, 13, 30));
      sheet.style(3, 5).format("dd/mm/yyyy hh:mm").set();
      sheet.value(5, 1, 7);
      sheet.value(5, 2, "0,5");
      sheet.value(5, 3, 1e-5);
      sheet.value(5, 4, 3);
      Worksheet other = book.newWorksheet("Other");
      other.value(0, 0, "wkt");
      other.value(1, 0, "POINT (8 9)");
    }
    Path csv =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,x,y,depth,seen\nMühle,181.072,-2,,2024-01-31 13:30:00\n7,0.5,1e-5,3,\n");
    Layer layer = Layers.read(file, null, null);

    assertThat(layer.features())
        .usingRecursiveFieldByFieldElementComparatorOnFields("id", "attributes")
        .isEqualTo(Layers.read(csv, null, null).features());
    assertThat(layer.features().get(1).place()).endsWith("a.xlsx:6");
    assertThat(layer.warnings()).singleElement().asString().contains("'Sites' was read", "'Other'");
    assertThat(Layers.read(file, "other", null).features().get(0).geometry().toText())
        .isEqualTo("POINT (8 9)");
    assertRefused(() -> Layers.read(file, "lakes", null), "no sheet 'lakes'", "`layer`", "'Sites'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<c><v>1.1000000000000001</v></c>|1.1",
        "<c s='3'><v>45000</v></c>|45000",
        "<c s='1'><v>45000</v></c>|2023-03-15",
        "<c s='1'><v>1</v></c>|1900-01-01",
        "<c s='2'><v>45000.99999999</v></c>|2023-03-16 00:00:00",
        "<c s='2'><v>0.5625</v></c>|13:30:00",
        "<c t='d'><v>2024-01-31T13:30:00</v></c>|2024-01-31T13:30:00",
        "<c t='s'><v>2</v></c>|R&D!",
        "<c t='inlineStr'><is><t> a </t></is></c>|a",
        "<c t='b'><v>1</v></c>|TRUE",
        "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|#DIV/0!",
        "<c><f>A2*2</f><v>2</v></c>|2",
        "<c t='str'><f>T(A2)</f><v></v></c>|\"\"",
        "<c r='C2'><v>5</v></c>|\"\"",
      })
  void readsEachKindOfCell(String cell, String text) throws IOException {
    assertThat(Table.read(write(withCell(cell))).text(0, "y")).isEqualTo(text);
  }

  @Test
  void countsDaysFrom1904WhereTheWorkbookDoes() throws IOException {
    Map<String, String> parts = withCell("<c s='1'><v>1</v></c>");
    parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("'0'", "'true'"));

    assertThat(Table.read(write(parts)).text(0, "y")).isEqualTo("1904-01-02");
  }

  @Test
  void aFormulaWithNoResultIsNotAGap() throws IOException {
    Table table = Table.read(write(withCell("<c><f>A2*2</f><v/></c>")));

    assertRefused(
        () -> table.number(0, "y", MissingCodes.UNSTATED), "a.xlsx:2", "formula with no result");
  }

  @Test
  void namesOtherKindsOfFile() throws IOException {
    Path file = write(Workbooks.parts(Workbooks.SITES));
    byte[] whole = Files.readAllBytes(file);

    assertRefused(
        () -> Table.read(Files.write(file, Arrays.copyOf(whole, 900))), "a.xlsx", "cut off");
    assertRefused(
        () -> Table.read(Files.write(file, HexFormat.of().parseHex("d0cf11e0a1b11ae1"))),
        ".xls",
        "password");
    assertRefused(() -> Table.read(write(Map.of("content.xml", "<a/>"))), "not an .xlsx");
    assertRefused(() -> Table.read(write(Workbooks.parts(""))), "empty");
  }

  @Test
  void refusesAPartThatUnpacksTooFar() throws IOException {
    Path file = write(Workbooks.parts(Workbooks.SITES + " ".repeat(11_000_000)));

    assertRefused(() -> Table.read(file), "a.xlsx", "200 times its packed size");
  }

  /** Offsets in the sheet's central directory entry: its checksum at 16, its size at 24. */
  @ParameterizedTest
  @CsvSource({"16, 1, damaged", "24, 10, damaged", "24, 2100000000, 2000 MB"})
  void checksWhatAnEntryDeclares(int offset, int value, String words) throws IOException {
    Path file = write(Workbooks.parts(Workbooks.SITES));
    byte[] bytes = Files.readAllBytes(file);
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + offset, value);

    assertRefused(() -> Table.read(Files.write(file, bytes)), "a.xlsx", words);
  }

  @Test
  void refusesEntitiesDeepNestingAndCellsOffTheSheet() throws IOException {
    Map<String, String> entity = withCell("<c><v>&n;</v></c>");
    entity.compute(Workbooks.SHEET, (name, xml) -> "<!DOCTYPE a [<!ENTITY n '5'>]>" + xml);

    assertRefused(() -> Table.read(write(entity)), "damaged");
    assertRefused(
        () -> Table.read(write(withCell("<a>".repeat(200) + "</a>".repeat(200)))), "damaged");
    assertRefused(() -> Table.read(write(withCell("<c r='ZZZZZ2'><v>1</v></c>"))), "damaged");
    assertRefused(() -> Table.read(write(withCell("<c t='s'><v>3</v></c>"))), "damaged");
  }

  @Test
  void emptyCellsCountTowardsTheLimit() throws IOException {
    Path file = write(Workbooks.parts(HEADER + "<row><c r='XFD1'><v>1</v></c></row>".repeat(1300)));

    assertRefused(() -> Table.read(file), "20 million cells");
  }

  @Test
  void aShortSheetGivesWayToTheReadings() throws IOException {
    Path file = folder.resolve("a.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (int rows : List.of(4, 50, 90)) {
        Worksheet sheet = book.newWorksheet("Of " + rows);
        sheet.value(0, 0, "time");
        sheet.value(0, 1, "a");
        for (int i = 1; i <= rows; i++) {
          sheet.value(i, 0, i);
          sheet.value(i, 1, 1.5);
        }
      }
    }
    assertThat(ReadingsReader.open(List.of(file), ReadOptions.NONE).get(0).firstRows()).hasSize(50);
    assertThat(TableFile.open(file).firstRows()).hasSize(4);
  }
}
