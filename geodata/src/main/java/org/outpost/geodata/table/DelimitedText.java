package org.outpost.geodata.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;

/** A text file whose cells are separated by commas, semicolons or tabs. */
record DelimitedText(Path file, char separator) implements RowSource {
  private static final int MAX_COLUMNS = 200_000;

  static DelimitedText open(Path file) {
    return new DelimitedText(file, Separators.of(file));
  }

  @Override
  public Stream<Cells> all() {
    return rows((comment, line) -> {});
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

  private final class Splitter implements Pass {
    private final CsvParser parser;
    private final List<String> texts = new ArrayList<>();
    private long line = 1;

    Splitter(ContentLines text) throws IOException {
      parser =
          CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build().createParser(text);
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
    }

    @Override
    public @Nullable Cells next() throws IOException {
      try {
        return parser.nextToken() == JsonToken.START_ARRAY ? row() : null;
      } catch (JsonProcessingException e) {
        throw new InputException(
            ("%s:%s: a quoted cell does not end properly. Close the quote and double any quote"
                    + " inside it; if the file is cut off, copy it again.")
                .formatted(file, line),
            e);
      }
    }

    private Cells row() throws IOException {
      texts.clear();
      int height = 1;
      while (parser.nextToken() == JsonToken.VALUE_STRING) {
        if (texts.size() == MAX_COLUMNS) {
          throw new InputException(
              "%s:%s: the row is over the limit of 200,000 columns. Keep those that you need."
                  .formatted(file, line));
        }
        String text = parser.getText();
        height += Separators.count(text, '\n');
        texts.add(text);
      }
      Cells row = new Cells(line, texts);
      line += height;
      return row;
    }

    @Override
    public void close() throws IOException {
      parser.close();
    }
  }
}
