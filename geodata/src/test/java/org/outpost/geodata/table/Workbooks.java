package org.outpost.geodata.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds workbooks part by part, for the forms that a writing library does not offer. */
public final class Workbooks {
  public static final String SHEET = "xl/worksheets/sheet1.xml";
  public static final String SITES =
      """
      <row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>\
      <row r="2"><c r="A2"><v>1.5</v></c><c r="B2"><f>1+1</f><v>2</v></c><c r="C2" s="1"><v>45000</v></c></row>\
      """;

  private Workbooks() {}

  /** Shared strings are x, y and a rich text; styles are plain, date, custom time and a unit. */
  public static Map<String, String> parts(String rows) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("officeDocument", "xl/workbook.xml") + "</Relationships>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + link("worksheet", "/" + SHEET)
            + link("sharedStrings", "strings.xml")
            + link("styles", "styles.xml")
            + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><workbookPr date1904='0'/><sheets><sheet name='Sites'"
            + " r:id='worksheet'/></sheets></workbook>");
    parts.put(
        "xl/strings.xml",
        """
        <sst><si><t>x</t></si><si><t>y</t></si>\
        <si><r><t>R&amp;</t></r><r><t>D_x0021_</t></r><rPh><t>guide</t></rPh></si></sst>\
        """);
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d/m/yy\\ h:mm"/>\
        <numFmt numFmtId="165" formatCode='[Red]0.0 "m"'/></numFmts>\
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/>\
        <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>\
        """);
    parts.put(SHEET, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return parts;
  }

  public static Path write(Path file, Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return Files.write(file, bytes.toByteArray());
  }

  private static String link(String type, String target) {
    return "<Relationship Id='%1$s' Type='relationships/%1$s' Target='%2$s'/>"
        .formatted(type, target);
  }
}
