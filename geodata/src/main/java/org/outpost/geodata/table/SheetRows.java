package org.outpost.geodata.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Xml;

/** Reads a sheet's cells as text. A formula gives the result that was saved with it. */
final class SheetRows implements Pass {
  private static final int MAX_MEGABYTES = 2000;

  /** Excel's own limit. */
  private static final int MAX_COLUMNS = 16_384;

  private final Archive archive;
  private final Workbook book;
  private final Xml xml;
  private final List<String> texts = new ArrayList<>();
  private long line;

  private SheetRows(Archive archive, Workbook book, Xml xml) {
    this.archive = archive;
    this.book = book;
    this.xml = xml;
  }

  static SheetRows open(Path file, Workbook book, String part) throws IOException {
    Archive archive = new Archive(file);
    try {
      return new SheetRows(archive, book, archive.open(part, MAX_MEGABYTES));
    } catch (IOException | InputException e) {
      archive.close();
      throw e;
    }
  }

  @Override
  public @Nullable Cells next() {
    while (xml.nextWithin(0)) {
      if (xml.is("row")) {
        return row();
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** Rows and cells may leave out their address, and then follow the one before. */
  private Cells row() {
    line = Math.max(line + 1, xml.whole(xml.attribute("r")));
    texts.clear();
    int column = -1;
    long chars = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      if (!xml.is("c")) {
        continue;
      }
      String address = xml.attribute("r");
      column = address.isEmpty() ? column + 1 : column(address);
      String text = cell();
      chars += text.length();
      if (column < 0 || column >= MAX_COLUMNS || chars > ContentLines.MAX_ROW_CHARS) {
        throw xml.damaged();
      }
      if (!text.isEmpty()) {
        while (texts.size() <= column) {
          texts.add("");
        }
        texts.set(column, text);
      }
    }
    return new Cells(line, texts);
  }

  /** "AB12" is in column 27, counting from 0. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < Math.min(address.length(), 4) && address.charAt(i) >= 'A'; i++) {
      column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private String cell() {
    String type = xml.attribute("t");
    int style = xml.whole(xml.attribute("s"));
    String value = "";
    String formula = "";
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = "=" + xml.text();
      }
    }
    if (value.isEmpty()) {
      // A formula that was never worked out must not pass for a gap.
      return type.equals("str") ? "" : formula;
    }
    return switch (type) {
      case "s" -> shared(xml.whole(value));
      case "b" -> value.equals("0") || value.equals("false") ? "FALSE" : "TRUE";
      case "", "n" -> number(value, style);
      default -> value;
    };
  }

  private String shared(int index) {
    if (index >= book.strings().size()) {
      throw xml.damaged();
    }
    return book.strings().get(index);
  }

  private String number(String value, int style) {
    OptionalDouble number = Decimals.parse(value);
    return number.isEmpty()
        ? value
        : SerialDates.text(
            number.getAsDouble(),
            style < book.styles().size() ? book.styles().get(style) : SerialDates.Style.NUMBER,
            book.from1904());
  }
}
