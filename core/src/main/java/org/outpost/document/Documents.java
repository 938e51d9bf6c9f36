package org.outpost.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.OtherFormats;
import org.outpost.geodata.text.TextFiles;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML and JSON. */
public final class Documents {
  private static final int DEEPEST = 50;

  /** Just under what SnakeYAML reads. */
  private static final int MOST_BYTES = 3_000_000;

  private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+ *+$");

  /** No-break spaces where they can only be meant as spaces: not between two words of a name. */
  private static final Pattern NO_BREAK =
      Pattern.compile("(?m)(?<=^|[ :,\\[{]|^-| -)\\xA0++|(?<!\\xA0)\\xA0++(?=$|[ #:,\\]}])");

  private final JsonParser parser;
  private final Place origin;

  private Documents(JsonParser parser, Place origin) {
    this.parser = parser;
    this.origin = origin;
  }

  /** Reads a file: as JSON if its name says so, else as YAML. */
  public static Node read(Path file) {
    OtherFormats.refuse(file);
    if (InputFiles.check(file) > MOST_BYTES) {
      throw new InputException(
          file
              + ": the file is over the limit of 3 MB for YAML and JSON settings. Check that it is"
              + " an experiment or a study; data go in files of their own.");
    }
    String text = TextFiles.read(file);
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    Place origin = new Place(file.toString(), 1, List.of(folder));
    return parse(json ? new JsonFactory() : new YAMLFactory(), unpasted(text), origin);
  }

  /** Reads YAML that stands at the given place. */
  public static Node parse(String text, Place origin) {
    return parse(new YAMLFactory(), text, origin);
  }

  /** Text from a web page or a chat comes with no-break spaces and Markdown fences. */
  private static String unpasted(String text) {
    return NO_BREAK
        .matcher(FENCE.matcher(text).replaceAll(""))
        .replaceAll(run -> " ".repeat(run.group().length()));
  }

  private static Node parse(JsonFactory format, String text, Place origin) {
    try (JsonParser parser = format.createParser(text)) {
      return new Documents(parser, origin).document();
    } catch (JsonProcessingException e) {
      throw syntaxError(e, origin, format.getFormatName());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputException syntaxError(
      JsonProcessingException e, Place origin, String format) {
    int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
    String problem = e.getOriginalMessage().lines().findFirst().orElse("");
    if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
      line = marked.getProblemMark().getLine() + 1;
      problem = marked.getProblem();
    }
    String fix =
        problem.contains("TAB")
            ? "Indent with spaces."
            : "Check the brackets, quotes, colons and indentation here and just above.";
    return at(origin, line)
        .error("", "this is not valid %s: %s. %s".formatted(format, problem, fix));
  }

  private static Place at(Place origin, int line) {
    return origin.line() == 0 ? origin : new Place(origin.source(), line, origin.folders());
  }

  private Node document() throws IOException {
    if (parser.nextToken() == null) {
      return new Node.Empty(origin);
    }
    Node root = value(here(), "", 0);
    while (parser.nextToken() != null) {
      if (!isEmpty()) {
        throw here().error("", "a second document starts here; keep one to a file");
      }
    }
    return root;
  }

  private Node value(Place place, String path, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw place.error("", "values are nested more than " + DEEPEST + " deep; check the brackets");
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw place.error(
          path, "aliases such as *" + parser.getText() + " are not read; write it out");
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return mapping(place, path, depth);
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(here(), path, depth + 1));
      }
      return new Node.Sequence(place, items);
    }
    return isEmpty() ? new Node.Empty(place) : new Node.Scalar(place, parser.getText());
  }

  private Node mapping(Place place, String path, int depth) throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      String below = KeyPaths.join(path, key);
      Place at = here();
      Node earlier = entries.get(key);
      if (earlier != null) {
        int line = earlier.place().line();
        throw at.error(
            below,
            "this key is given twice%s; remove one"
                .formatted(line > 0 ? ", also on line " + line : ""));
      }
      parser.nextToken();
      entries.put(key, value(at, below, depth + 1));
    }
    return new Node.Mapping(place, entries, null);
  }

  private boolean isEmpty() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_NULL || parser.getText().isEmpty();
  }

  private Place here() {
    return at(origin, parser.currentTokenLocation().getLineNr());
  }
}
