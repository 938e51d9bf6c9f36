package org.outpost.geodata.layer;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Writes shapefiles by the ESRI Shapefile Technical Description (1998). */
final class Shapefiles {
  /** A column of a .dbf file. */
  record Column(String name, char type, int width, int decimals) {}

  private Shapefiles() {}

  /** The content of a point's record: x, y, and then any z and m. */
  static byte[] point(int type, double... ordinates) {
    ByteBuffer out =
        ByteBuffer.allocate(4 + 8 * ordinates.length).order(LITTLE_ENDIAN).putInt(type);
    Arrays.stream(ordinates).forEach(out::putDouble);
    return out.array();
  }

  /** The content of any other record. Each part lists x and y in turn; z and m are all zero. */
  static byte[] shape(int type, double[]... parts) {
    boolean multiPoint = type % 10 == 8;
    int points = Arrays.stream(parts).mapToInt(part -> part.length / 2).sum();
    int measures = type > 20 ? 1 : type > 10 ? 2 : 0;
    int size =
        40 + (multiPoint ? 0 : 4 + 4 * parts.length) + 16 * points + measures * (16 + 8 * points);
    ByteBuffer out = ByteBuffer.allocate(size).order(LITTLE_ENDIAN).putInt(type).position(36);
    if (multiPoint) {
      out.putInt(points);
    } else {
      out.putInt(parts.length).putInt(points);
      int start = 0;
      for (double[] part : parts) {
        out.putInt(start);
        start += part.length / 2;
      }
    }
    Arrays.stream(parts).flatMapToDouble(Arrays::stream).forEach(out::putDouble);
    return out.array();
  }

  /** Writes a.shp, a.shx, and an a.dbf that has one column. */
  static Path write(Path folder, List<byte[]> records) throws IOException {
    ByteBuffer shp = header(records.stream().mapToInt(content -> 8 + content.length).sum());
    ByteBuffer shx = header(8 * records.size());
    for (int i = 0; i < records.size(); i++) {
      byte[] content = records.get(i);
      shx.putInt(shp.position() / 2).putInt(content.length / 2);
      shp.putInt(i + 1).putInt(content.length / 2).put(content);
    }
    Files.write(folder.resolve("a.shx"), shx.array());
    table(
        folder,
        0,
        List.of(new Column("n", 'N', 3, 0)),
        Collections.nCopies(records.size(), "   7"));
    return Files.write(folder.resolve("a.shp"), shp.array());
  }

  /** Writes a.dbf. A row starts with its deletion mark, and each character stands for one byte. */
  static void table(Path folder, int languageDriver, List<Column> columns, List<String> rows)
      throws IOException {
    int headerBytes = 33 + 32 * columns.size();
    int rowBytes = 1 + columns.stream().mapToInt(Column::width).sum();
    ByteBuffer out = ByteBuffer.allocate(headerBytes + rows.size() * rowBytes).order(LITTLE_ENDIAN);
    out.putInt(3).putInt(rows.size()).putChar((char) headerBytes).putChar((char) rowBytes);
    out.put(29, (byte) languageDriver);
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      int at = 32 + 32 * i;
      out.put(at, column.name().getBytes(ISO_8859_1)).put(at + 11, (byte) column.type());
      out.putChar(at + 16, (char) (column.width() + 256 * column.decimals()));
    }
    out.position(headerBytes - 1).put((byte) 0x0D);
    rows.forEach(row -> out.put((row + " ".repeat(rowBytes - row.length())).getBytes(ISO_8859_1)));
    Files.write(folder.resolve("a.dbf"), out.array());
  }

  private static ByteBuffer header(int bodyBytes) {
    ByteBuffer out =
        ByteBuffer.allocate(100 + bodyBytes).putInt(0, 9994).putInt(24, 50 + bodyBytes / 2);
    return out.order(LITTLE_ENDIAN).putInt(28, 1000).order(BIG_ENDIAN).position(100);
  }
}
