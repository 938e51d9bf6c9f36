package org.outpost.geodata.table;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.outpost.geodata.GeoDataException;
import org.outpost.geodata.text.TextFiles;

/** A file split into rows, the header first, with comments and blank rows left out. */
record DelimitedText(char separator, List<Row> rows) {
  /** In order of trust: commas also occur inside the numbers and names of other formats. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',');

  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=.\"?");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  static DelimitedText read(Path file) {
    List<String> lines = TextFiles.read(file).lines().toList();
    List<String> content = blankComments(lines);
    char separator = separator(content);
    List<Row> rows = split(file, String.join("\n", content), separator);
    if (rows.isEmpty()) {
      throw new GeoDataException(
          file + ": the file has no header. Put the column names on a line that has no '#'.");
    }
    Row header = rows.get(0);
    for (int i = header.line(); i < lines.size(); i++) {
      if (content.get(i).isEmpty() && mayBeData(lines.get(i), separator, header.width())) {
        throw new GeoDataException(
            ("%s:%s: this line may be a comment or a row. Put a space after the '#' to skip it,"
                    + " or put its first cell in quotes to keep it.")
                .formatted(file, i + 1));
      }
    }
    return new DelimitedText(separator, rows);
  }

  /** Comments become empty lines, so that line numbers stay true. */
  private static List<String> blankComments(List<String> lines) {
    List<String> content = new ArrayList<>(lines.size());
    boolean inQuotes = false;
    for (String line : lines) {
      boolean skipped =
          !inQuotes
              && (isComment(line) || (content.isEmpty() && EXCEL_HINT.matcher(line).matches()));
      content.add(skipped ? "" : line);
      if (!skipped && count(line, '"') % 2 == 1) {
        inQuotes = !inQuotes;
      }
    }
    return content;
  }

  /** A cell that is just "#" heads a column of row numbers. */
  private static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#")
        && !line.startsWith("\t")
        && !(text.length() > 1 && ",;".indexOf(text.charAt(1)) >= 0);
  }

  /** Skipping a site named "#12" as a comment would lose it silently. */
  private static boolean mayBeData(String line, char separator, int width) {
    return width > 1
        && line.length() > 1
        && " #".indexOf(line.charAt(1)) < 0
        && count(line, separator) == width - 1;
  }

  private static char separator(List<String> lines) {
    List<String> first =
        lines.stream()
            .filter(line -> !line.isBlank())
            .limit(2)
            .map(line -> QUOTED.matcher(line).replaceAll(""))
            .toList();
    for (int n = first.size(); n > 0; n--) {
      for (char separator : SEPARATORS) {
        if (first.stream().limit(n).allMatch(line -> line.indexOf(separator) >= 0)) {
          return separator;
        }
      }
    }
    // One column: a semicolon leaves decimal commas whole.
    return ';';
  }

  private static List<Row> split(Path file, String text, char separator) {
    List<Row> rows = new ArrayList<>();
    int line = 1;
    CsvFactory factory = CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();
    try (CsvParser parser = factory.createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      while (parser.nextToken() == JsonToken.START_ARRAY) {
        List<String> cells = new ArrayList<>();
        int height = 1;
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          String cell = parser.getText();
          height += count(cell, '\n');
          cells.add(trim(cell));
        }
        Row row = new Row(line, cells);
        if (row.usedWidth() > 0) {
          rows.add(row);
        }
        line += height;
      }
    } catch (IOException e) {
      throw new GeoDataException(
          ("%s:%s: a quoted cell does not end properly. Close the quote and double any quote"
                  + " inside it; if the file is cut off, copy it again.")
              .formatted(file, line),
          e);
    }
    return rows;
  }

  /** Also drops the no-break and zero-width spaces that come with pasted text. */
  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
  }

  private static int count(String text, char c) {
    int count = 0;
    for (int i = text.indexOf(c); i >= 0; i = text.indexOf(c, i + 1)) {
      count++;
    }
    return count;
  }
}
