package org.outpost.run;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.table.Workbooks;

/** The ways in which people save one and the same table. Its cells hold no comma. */
enum Form {
  BYTE_ORDER_MARK(text -> "\uFEFF" + text),
  UTF_16(text -> text.replace(',', '\t'), "x-UTF-16LE-BOM"),
  WINDOWS_1252(text -> text.replace("\n", "\r\n"), "windows-1252"),
  DECIMAL_COMMAS(text -> text.replace(',', ';').replace('.', ',')),
  LOOSE_HEADER(
      text -> header(text, names -> " " + names.toUpperCase(Locale.ROOT).replace(",", " , "))),
  EASTING_NORTHING(text -> header(text, names -> names.replace("x,y", "Easting,Northing"))),
  BLANK_ROWS(text -> "\n" + text.replace("\n", "\n\n") + ",,\n"),
  TITLE(text -> "Spring survey\nExported: 2024-05-01\n\n" + text),
  ROW_NAMES(Form::withRowNames),
  NULL(text -> text.replace(",NA", ",NULL")),
  EMPTY_CELLS(text -> text.replace(",NA", ",")),
  DOTTED_DATES(text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1")),
  AMERICAN_DATES(text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$2/$3/$1")),
  WORKBOOK(text -> text);

  @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
  private final UnaryOperator<String> change;

  private final String charset;

  Form(UnaryOperator<String> change) {
    this(change, "UTF-8");
  }

  Form(UnaryOperator<String> change, String charset) {
    this.change = change;
    this.charset = charset;
  }

  Path save(Path folder, String name, String table) throws IOException {
    if (this == WORKBOOK) {
      String rows = table.lines().map(Form::sheetRow).collect(Collectors.joining());
      return Workbooks.write(folder.resolve(name + ".xlsx"), Workbooks.parts(rows));
    }
    return Files.writeString(
        folder.resolve(name + ".csv"), change.apply(table), Charset.forName(charset));
  }

  private static String header(String text, UnaryOperator<String> change) {
    int end = text.indexOf('\n');
    return change.apply(text.substring(0, end)) + text.substring(end);
  }

  private static String withRowNames(String text) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> "\"" + (i == 0 ? "" : i) + "\"," + lines.get(i) + "\n")
        .collect(Collectors.joining());
  }

  private static String sheetRow(String line) {
    return Stream.of(line.split(",", -1))
        .map(
            cell ->
                cell.matches("-?[\\d.]+")
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell.replace("ê", "&#234;") + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }
}
