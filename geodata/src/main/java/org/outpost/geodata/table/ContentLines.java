package org.outpost.geodata.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.TextFiles;

/** A file's lines, with comments as empty ones so that line numbers stay true. */
final class ContentLines implements Closeable {
  static final int MAX_ROW_CHARS = 10_000_000;
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=.\"?");

  private static final Pattern EXCEL_ERROR =
      Pattern.compile("#(N/A|DIV/0!|VALUE!|REF!|NAME\\?|NUM!|NULL!)");

  private final Path file;
  private final String separators;
  private final ObjLongConsumer<String> onComment;
  private final BufferedReader lines;
  private long number;
  private long rowStart = 1;
  private int rowChars;
  private boolean inQuotes;

  /**
   * Opens the file.
   *
   * @param separators the characters after which a quote opens a cell
   * @param onComment is given each comment and its line number
   */
  ContentLines(Path file, String separators, ObjLongConsumer<String> onComment) throws IOException {
    this.file = file;
    this.separators = separators;
    this.onComment = onComment;
    this.lines = new BufferedReader(new Limited(TextFiles.open(file)));
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  /** Whether the latest line ends inside a quoted cell. */
  boolean inQuotes() {
    return inQuotes;
  }

  /** The number of the line on which the latest row starts. */
  long rowStart() {
    return rowStart;
  }

  /** The next line, or null at the end. */
  @Nullable String next() throws IOException {
    if (!inQuotes) {
      rowStart = number + 1;
      rowChars = 0;
    }
    String line = lines.readLine();
    if (line == null) {
      return null;
    }
    number++;
    if (!inQuotes && (isComment(line) || (number == 1 && EXCEL_HINT.matcher(line).matches()))) {
      onComment.accept(line, number);
      line = "";
    }
    followQuotes(line);
    return line;
  }

  /** A cell that is just "#" heads a column of row numbers. Backticks come with pasted tables. */
  private static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("```")
        || (text.startsWith("#")
            && !line.startsWith("\t")
            && !line.startsWith("#\tDate")
            && !EXCEL_ERROR.matcher(text).lookingAt()
            && !(text.length() > 1 && ",;".indexOf(text.charAt(1)) >= 0));
  }

  /** A quote in the middle of a bare cell, as in 12" pipe, opens nothing. */
  private void followQuotes(String line) {
    for (int i = line.indexOf('"'); i >= 0; i = line.indexOf('"', i + 1)) {
      if (inQuotes && line.startsWith("\"", i + 1)) {
        i++;
      } else {
        inQuotes = !inQuotes && startsCell(line, i);
      }
    }
  }

  private boolean startsCell(String line, int quote) {
    int before = quote - 1;
    while (before >= 0 && line.charAt(before) == ' ') {
      before--;
    }
    return before < 0 || separators.indexOf(line.charAt(before)) >= 0;
  }

  /** Stops a row that never ends before it fills the memory. */
  private final class Limited extends FilterReader {
    Limited(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (rowChars > MAX_ROW_CHARS) {
        throw new InputException(
            ("%s:%s: the row is over the limit of 10 million characters. Check that this is a"
                    + " table, and that each quote in it is closed.")
                .formatted(file, rowStart));
      }
      int count = super.read(into, offset, length);
      rowChars += count;
      return count;
    }
  }
}
