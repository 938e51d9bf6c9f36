package org.outpost.geodata.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.Optional;
import org.outpost.geodata.GeoDataException;

/** The one place that decodes text. */
public final class TextFiles {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private TextFiles() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32 text without its byte-order mark, and anything else as
   * Windows-1252. Line ends are left as they are.
   */
  public static String read(Path file) {
    byte[] bytes = InputFiles.read(file);
    String text =
        wideCharset(bytes)
            .map(charset -> strictly(bytes, charset).orElseThrow(() -> cutOff(file, charset)))
            .orElseGet(() -> decode(bytes));
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    text = text.substring(start);
    if (text.indexOf(0) >= 0) {
      throw new GeoDataException(
          file
              + (text.startsWith("PK")
                  ? ": this is a workbook or a zip archive, not text. Unpack it, or save it as CSV."
                  : ": this is not a text file. Export it as UTF-8 text."));
    }
    if (text.isBlank()) {
      throw new GeoDataException(file + ": the file is empty. Save or copy it again.");
    }
    return text;
  }

  /** Whether {@link #read} falls back on Windows-1252, which garbles text in other code pages. */
  public static boolean isEncodingGuessed(Path file) {
    byte[] bytes = InputFiles.read(file);
    return wideCharset(bytes).isEmpty() && strictly(bytes, UTF_8).isEmpty();
  }

  /**
   * Decodes bytes that declare no encoding: as UTF-8 if they are valid or mostly so, with any stray
   * bytes as Windows-1252; else all as Windows-1252.
   */
  public static String decode(byte[] bytes) {
    return strictly(bytes, UTF_8).orElseGet(() -> leniently(bytes));
  }

  private static String leniently(byte[] bytes) {
    Charset western = Charset.forName("windows-1252");
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    long strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, western));
      strays++;
    }
    String mixed = out.flip().toString();
    long valid = mixed.chars().filter(c -> c > 0x7F).count() - strays;
    return valid >= strays ? mixed : new String(bytes, start, bytes.length - start, western);
  }

  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || looksLikeUtf16(bytes, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || looksLikeUtf16(bytes, 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** Data files are mostly ASCII, which in UTF-16 has a zero in every second byte. */
  private static boolean looksLikeUtf16(byte[] bytes, int highByte) {
    int pairs = Math.min(bytes.length / 2, 500);
    int ascii = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + highByte] == 0 && bytes[2 * i + 1 - highByte] > 0) {
        ascii++;
      }
    }
    return 2 * ascii > pairs;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static GeoDataException cutOff(Path file, Charset charset) {
    return new GeoDataException(
        file + ": this " + charset + " text is cut off or damaged. Save it again, as UTF-8.");
  }
}
