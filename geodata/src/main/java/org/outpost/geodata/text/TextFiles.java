package org.outpost.geodata.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.outpost.api.InputException;

/** The one place that decodes text. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Opens UTF-8, UTF-16 or UTF-32 text without its byte-order mark, and anything else as
   * Windows-1252. Line ends are left as they are.
   */
  public static Reader open(Path file) throws IOException {
    return new DecodedText(file);
  }

  /** All that {@link #open} gives, which must be more than white space. */
  public static String read(Path file) {
    InputFiles.checkWhole(file);
    StringWriter out = new StringWriter();
    try (Reader in = open(file)) {
      in.transferTo(out);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    String text = out.toString();
    if (text.isBlank()) {
      throw new InputException(file + ": the file is empty. Save or copy it again.");
    }
    return text;
  }

  /** A warning if {@link #read} falls back on Windows-1252, which garbles other code pages. */
  public static Optional<String> encodingDoubt(Path file) {
    try (DecodedText in = new DecodedText(file)) {
      in.transferTo(Writer.nullWriter());
      return in.isGuessed()
          ? Optional.of(
              "the text is not valid UTF-8, so Windows-1252 was assumed. If names look wrong, save"
                  + " the file as UTF-8.")
          : Optional.empty();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /**
   * Decodes bytes that declare no encoding: as UTF-8 if they are valid or mostly so, with any stray
   * bytes as Windows-1252; else all as Windows-1252.
   */
  public static String decode(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    Encodings.decode(Encodings.narrow(bytes).newDecoder(), ByteBuffer.wrap(bytes), text, true);
    return text.flip().toString();
  }
}
