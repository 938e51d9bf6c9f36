package org.outpost.geodata.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.outpost.api.InputException;

/** Decodes a file block by block, in the encoding that its first block shows. */
final class DecodedText extends Reader {
  private static final int BLOCK = 1 << 16;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  /**
   * Loggers pad a line's last cell, or their file, with NULs. One that touches other text is
   * damage.
   */
  private static final Pattern BINARY = Pattern.compile("[^\\x00,;\\v]\\x00|\\x00[^\\x00\\v]");

  private final Path file;
  private final Charset charset;
  private final CharsetDecoder decoder;
  private final ReadableByteChannel channel;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
  private final CharBuffer chars = CharBuffer.allocate(BLOCK).limit(0);
  private boolean started;
  private boolean ended;
  private boolean hasStrays;
  private char latest = ' ';

  DecodedText(Path file) throws IOException {
    this.file = file;
    this.charset = Encodings.of(InputFiles.start(file, BLOCK));
    this.decoder = charset.newDecoder();
    this.channel = Channels.newChannel(Files.newInputStream(file));
  }

  /** Whether any of the text so far was taken as Windows-1252. */
  boolean isGuessed() {
    return hasStrays || charset.equals(Encodings.WESTERN);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void fill() throws IOException {
    ended = channel.read(bytes) < 0;
    hasStrays |= Encodings.decode(decoder, bytes.flip(), chars.clear(), ended) > 0;
    bytes.compact();
    String text = chars.flip().toString();
    if (hasStrays && !charset.equals(UTF_8) && !charset.equals(Encodings.WESTERN)) {
      throw new InputException(
          file + ": this " + charset + " text is cut off or damaged. Save it again, as UTF-8.");
    }
    if (text.indexOf(0) >= 0 && !BINARY.matcher(latest + text).find()) {
      chars.clear().put(text.replace('\0', ' ')).flip();
    } else if (text.indexOf(0) >= 0) {
      throw new InputException(
          file
              + (text.startsWith("PK")
                  ? ": this is a workbook or a zip archive, not text. Unpack it, or save it as CSV."
                  : ": this is not a text file: it holds NUL bytes. Export it as UTF-8 text."));
    }
    while (!started && chars.hasRemaining() && chars.charAt(0) == BYTE_ORDER_MARK) {
      chars.get();
    }
    started = true;
    latest = text.isEmpty() ? latest : text.charAt(text.length() - 1);
  }
}
