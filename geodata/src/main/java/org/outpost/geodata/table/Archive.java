package org.outpost.geodata.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.CheckedEntry;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Xml;

/** The zip archive of a workbook. No part is unpacked past the size that was checked. */
final class Archive implements Closeable {
  /** Real sheets pack to between a fifth and a fiftieth. */
  private static final int MAX_RATIO = 200;

  private static final long ALWAYS_ALLOWED_BYTES = 10_000_000;

  private final Path file;
  private final ZipFile zip;

  Archive(Path file) throws IOException {
    this.file = file;
    try {
      this.zip = new ZipFile(file.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw damaged(file, e);
    }
  }

  /** Goes by the first bytes, since exports often have the wrong extension. */
  static boolean isWorkbook(Path file) {
    String start = HexFormat.of().formatHex(InputFiles.start(file, 4));
    if (start.equals("d0cf11e0")) {
      throw new InputException(
          file
              + ": this is an old .xls workbook, or has a password. Save it as .xlsx or CSV, with"
              + " no password.");
    }
    return start.equals("504b0304");
  }

  static InputException damaged(Path file, @Nullable Exception cause) {
    String words = damage(file);
    return cause == null ? new InputException(words) : new InputException(words, cause);
  }

  private static String damage(Path file) {
    return file + ": the workbook is cut off or damaged. Save or copy it again.";
  }

  boolean has(String part) {
    return find(part).isPresent();
  }

  /** Opens a part that may unpack to so many megabytes. */
  Xml open(String part, int megabytes) throws IOException {
    ZipEntry entry = find(part).orElseThrow(() -> damaged(file, null));
    long size = entry.getSize();
    if (size > megabytes * 1_000_000L) {
      throw tooLarge(part, megabytes + " MB");
    }
    if (size > ALWAYS_ALLOWED_BYTES
        && size / MAX_RATIO > Math.min(entry.getCompressedSize(), Files.size(file))) {
      throw tooLarge(part, MAX_RATIO + " times its packed size");
    }
    return new Xml(new CheckedEntry(zip, entry), Xml.CELL_TEXT, () -> damage(file));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Part names ignore case, and some Windows programs write backslashes. */
  private Optional<? extends ZipEntry> find(String part) {
    try {
      return zip.stream()
          .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
          .findFirst();
    } catch (IllegalArgumentException e) {
      throw damaged(file, e);
    }
  }

  private InputException tooLarge(String part, String limit) {
    return new InputException(
        "%s: the workbook's part %s unpacks to more than the limit of %s. Save the sheet as CSV."
            .formatted(file, Names.quote(part), limit));
  }
}
