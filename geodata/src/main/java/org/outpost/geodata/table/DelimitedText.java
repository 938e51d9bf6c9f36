package org.outpost.geodata.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.OtherFormats;

/**
 * A text file whose cells are separated by a mark, or by spaces.
 *
 * @param word what a cell is, where spaces separate them
 */
record DelimitedText(Path file, char separator, Optional<Pattern> word) implements RowSource {
  private static final int MAX_COLUMNS = 200_000;
  private static final int LAST_COMMENTS = 6;

  static DelimitedText open(Path file) {
    OtherFormats.refuseMarkup(file);
    return Separators.of(file);
  }

  @Override
  public Stream<Cells> all() {
    return rows((comment, line) -> {});
  }

  @Override
  public List<Cells> comments(long before) {
    Deque<Cells> comments = new ArrayDeque<>();
    try (Stream<Cells> rows =
        rows(
            (text, line) -> {
              String bare = text.replaceFirst("^\\s*+#++", "");
              comments.add(
                  new Cells(
                      line,
                      word.isPresent()
                          ? words(bare)
                          : List.of(
                              bare.replace("\"", "").split(Pattern.quote("" + separator), -1))));
              if (comments.size() > LAST_COMMENTS) {
                comments.poll();
              }
            })) {
      return rows.anyMatch(row -> row.line() >= before) ? List.copyOf(comments) : List.of();
    }
  }

  private List<String> words(String line) {
    return word.orElseThrow()
        .matcher(line)
        .results()
        .limit(MAX_COLUMNS)
        .map(found -> found.group().replaceFirst("^\"(.*)\"$", "$1"))
        .toList();
  }

  @Override
  public Stream<Cells> below(Cells header) {
    return rows((comment, line) -> checkComment(comment, line, header))
        .filter(row -> row.line() > header.line());
  }

  private Stream<Cells> rows(ObjLongConsumer<String> onComment) {
    return Pass.stream(file, () -> new Splitter(new ContentLines(file, "" + separator, onComment)));
  }

  /** Skipping a site named "#12" as a comment would lose it silently. */
  private void checkComment(String text, long line, Cells header) {
    if (line > header.line()
        && word.isEmpty()
        && header.width() > 1
        && text.length() > 1
        && " #".indexOf(text.charAt(1)) < 0
        && Separators.count(text, separator) == header.width() - 1) {
      throw new InputException(
          ("%s:%s: this line may be a comment or a row. Put a space after the '#' to skip it,"
                  + " or put its first cell in quotes to keep it.")
              .formatted(file, line));
    }
  }

  /**
   * Splits rows as RFC 4180 says, but allows spaces round a quoted cell, and a quote within a bare
   * one.
   */
  private final class Splitter implements Pass {
    private final ContentLines lines;
    private final List<String> texts = new ArrayList<>();
    private final AlignedRows aligned =
        new AlignedRows(line -> word.orElseThrow().matcher(line).results().toList());

    Splitter(ContentLines lines) {
      this.lines = lines;
    }

    @Override
    public @Nullable Cells next() throws IOException {
      String row = lines.next();
      if (row == null) {
        return null;
      }
      if (lines.inQuotes()) {
        row = continued(row);
      }
      if (word.isPresent()) {
        return new Cells(lines.rowStart(), aligned.cells(row, words(row)));
      }
      texts.clear();
      boolean quotes = row.indexOf('"') >= 0;
      for (int from = 0, to; from <= row.length(); from = to + 1) {
        if (texts.size() == MAX_COLUMNS) {
          throw new InputException(
              "%s:%s: the row is over the limit of 200,000 columns. Keep those that you need."
                  .formatted(file, lines.rowStart()));
        }
        int start = quotes ? afterSpaces(row, from) : from;
        if (quotes && row.startsWith("\"", start)) {
          to = quoted(row, start + 1);
        } else {
          to = row.indexOf(separator, from);
          to = to < 0 ? row.length() : to;
          texts.add(row.substring(from, to));
        }
      }
      return new Cells(lines.rowStart(), texts);
    }

    private String continued(String first) throws IOException {
      StringBuilder row = new StringBuilder(first);
      while (lines.inQuotes()) {
        String line = lines.next();
        if (line == null) {
          throw unclosed();
        }
        row.append('\n').append(line);
      }
      return row.toString();
    }

    /** Adds the cell whose text starts here, and gives the place of the separator after it. */
    private int quoted(String row, int start) {
      int quote = row.indexOf('"', start);
      while (quote >= 0 && row.startsWith("\"", quote + 1)) {
        quote = row.indexOf('"', quote + 2);
      }
      int end = afterSpaces(row, quote + 1);
      if (quote < 0 || (end < row.length() && row.charAt(end) != separator)) {
        throw unclosed();
      }
      texts.add(row.substring(start, quote).replace("\"\"", "\""));
      return end;
    }

    private int afterSpaces(String row, int from) {
      int at = from;
      while (at < row.length() && row.charAt(at) <= ' ' && row.charAt(at) != separator) {
        at++;
      }
      return at;
    }

    private InputException unclosed() {
      return new InputException(
          ("%s:%s: a quoted cell does not end properly. Close the quote and double any quote"
                  + " inside it; if the file is cut off, copy it again.")
              .formatted(file, lines.rowStart()));
    }

    @Override
    public void close() throws IOException {
      lines.close();
    }
  }
}
