package org.outpost.geodata.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.InputFiles;

/** The attributes of a shapefile: a dBASE III table of fixed-width text. */
final class DbaseTable {
  /** The size of the file's header, and of each field's descriptor after it. */
  private static final int BLOCK = 32;

  private static final byte END_OF_FIELDS = 0x0D;
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern NO_NUMBER = Pattern.compile("(?i)\\**|-?nan?|null");

  private record Field(char type, int offset, int width, boolean whole) {}

  private final byte[] bytes;
  private final int size;
  private final int headerBytes;
  private final int rowBytes;
  private final Function<byte[], String> decoder;
  private final Map<String, Field> fields = new LinkedHashMap<>();

  private DbaseTable(Path file, byte[] bytes, Optional<Path> cpg) {
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.bytes = bytes;
    this.size = header.getInt(4);
    this.headerBytes = header.getChar(8);
    this.rowBytes = header.getChar(10);
    this.decoder = DbaseEncoding.decoder(cpg, Byte.toUnsignedInt(bytes[29]));
    if (size < 0 || headerBytes < BLOCK || rowBytes == 0) {
      throw damaged(file);
    }
    if (headerBytes + (long) size * rowBytes > bytes.length) {
      throw cutOff(file);
    }
    // Clipper and FoxPro keep the high byte of a text's width where others may leave anything.
    if (readFields(true) != rowBytes && readFields(false) > rowBytes) {
      throw damaged(file);
    }
  }

  static DbaseTable read(Path file, Optional<Path> cpg) {
    byte[] bytes = InputFiles.read(file);
    if (bytes.length < BLOCK) {
      throw cutOff(file);
    }
    return new DbaseTable(file, bytes, cpg);
  }

  /** Returns the bytes that a row needs: one for its deletion mark, then the fields. */
  private int readFields(boolean wideText) {
    fields.clear();
    int offset = 1;
    for (int at = BLOCK; at + BLOCK <= headerBytes && bytes[at] != END_OF_FIELDS; at += BLOCK) {
      String name = text(at, 11);
      String unique = name;
      // Names are cut to ten characters, which can make two of them alike.
      for (int n = 2; fields.containsKey(unique); n++) {
        unique = name + "_" + n;
      }
      char type = (char) bytes[at + 11];
      int decimals = Byte.toUnsignedInt(bytes[at + 17]);
      int width =
          Byte.toUnsignedInt(bytes[at + 16]) + (wideText && type == 'C' ? 256 * decimals : 0);
      fields.put(unique, new Field(type, offset, width, decimals == 0));
      offset += width;
    }
    return offset;
  }

  int size() {
    return size;
  }

  boolean isDeleted(int row) {
    return bytes[headerBytes + row * rowBytes] == '*';
  }

  Map<String, Object> row(int row) {
    Map<String, Object> values = new LinkedHashMap<>();
    fields.forEach(
        (name, field) ->
            value(field, headerBytes + row * rowBytes + field.offset())
                .ifPresent(value -> values.put(name, value)));
    return values;
  }

  /** Memo and binary fields, which shapefiles do not use, are left out. */
  private Optional<?> value(Field field, int at) {
    if (field.type() == 'C') {
      return Optional.of(text(at, field.width())).filter(text -> !text.isEmpty());
    }
    String text = new String(bytes, at, field.width(), ISO_8859_1).trim();
    return switch (field.type()) {
      case 'N', 'F' ->
          NO_NUMBER.matcher(text).matches() ? Optional.empty() : Optional.of(number(field, text));
      case 'L' ->
          text.matches("(?i)[TYFN]") ? Optional.of(text.matches("(?i)[TY]")) : Optional.empty();
      case 'D' ->
          text.matches("0*")
              ? Optional.empty()
              : Optional.of(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
      default -> Optional.empty();
    };
  }

  /** What is no number stays text, so that it is an error only where it is used. */
  private static Object number(Field field, String text) {
    if (field.whole() && WHOLE.matcher(text).matches()) {
      return Long.valueOf(text);
    }
    OptionalDouble number = Decimals.parse(text.replace(',', '.'));
    return number.isPresent() ? number.getAsDouble() : text;
  }

  private String text(int at, int width) {
    int end = at;
    while (end < at + width && bytes[end] != 0) {
      end++;
    }
    return decoder.apply(Arrays.copyOfRange(bytes, at, end)).strip();
  }

  private static InputException cutOff(Path file) {
    return new InputException(file + ": the file is cut off. Export or copy it again.");
  }

  private static InputException damaged(Path file) {
    return new InputException(file + ": the table's header is damaged. Export the layer again.");
  }
}
