package org.outpost.geodata.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;

/** Tells the encoding of text from its bytes. */
final class Encodings {
  static final Charset WESTERN = Charset.forName("windows-1252");

  private Encodings() {}

  /** The encoding of a file that starts with these bytes. */
  static Charset of(byte[] bytes) {
    if (startsWith(bytes, "fffe0000") || startsWith(bytes, "0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, "fffe") || looksLikeUtf16(bytes, 1)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, "feff") || looksLikeUtf16(bytes, 0)) {
      return UTF_16BE;
    }
    return narrow(bytes);
  }

  /** UTF-8 if the bytes are marked as such, or are valid or mostly so; else Windows-1252. */
  static Charset narrow(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    int strays = decode(UTF_8.newDecoder(), ByteBuffer.wrap(bytes), text, true);
    return strays == 0
            || startsWith(bytes, "efbbbf")
            || text.flip().chars().filter(c -> c > 0x7F).count() >= 2L * strays
        ? UTF_8
        : WESTERN;
  }

  /**
   * Decodes bytes into a buffer with room for as many characters. Returns the number of stray
   * bytes, which the decoder refused and which were taken as Windows-1252.
   */
  static int decode(CharsetDecoder decoder, ByteBuffer in, CharBuffer out, boolean last) {
    int strays = 0;
    while (decoder.decode(in, out, last).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
      strays++;
    }
    return strays;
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

  private static boolean startsWith(byte[] bytes, String hex) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4)).startsWith(hex);
  }
}
