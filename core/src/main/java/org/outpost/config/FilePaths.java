package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.outpost.document.Node;

/** The paths in a configuration. */
public final class FilePaths {
  private FilePaths() {}

  /** The existing file or folder that a value names. */
  static Path resolve(Node.Scalar value, String key) {
    List<Path> tried = new ArrayList<>();
    try {
      for (Path folder : value.place().folders()) {
        // A file written on Windows names the same paths elsewhere.
        for (String text : List.of(value.text(), value.text().replace('\\', '/'))) {
          Path path = folder.resolve(text);
          if (Files.exists(path)) {
            return tidy(path);
          }
          tried.add(path.normalize());
        }
      }
    } catch (InvalidPathException | IOException e) {
      throw value.error(key, value.describe() + " is not a usable path: " + e.getMessage());
    }
    throw value.error(
        key,
        "there is no file %s. Paths are relative to the file that names them."
            .formatted(tried.isEmpty() ? value.text() : tried.get(0)));
  }

  /** Every path in a checked configuration, in order. */
  public static List<Path> in(JsonNode checked) {
    if (checked instanceof POJONode leaf && leaf.getPojo() instanceof Path path) {
      return List.of(path);
    }
    return checked.valueStream().flatMap(value -> in(value).stream()).distinct().toList();
  }

  /** A copy of a checked configuration with each path spelt as text. */
  public static JsonNode spelt(JsonNode checked, Function<Path, String> spelling) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    if (checked instanceof POJONode leaf && leaf.getPojo() instanceof Path path) {
      return nodes.textNode(spelling.apply(path));
    }
    if (checked.isArray()) {
      return nodes.arrayNode().addAll(checked.valueStream().map(v -> spelt(v, spelling)).toList());
    }
    if (checked.isObject()) {
      ObjectNode copy = nodes.objectNode();
      checked.forEachEntry((key, value) -> copy.set(key, spelt(value, spelling)));
      return copy;
    }
    return checked;
  }

  /** Without its ".." steps, unless a link makes them matter. */
  private static Path tidy(Path path) throws IOException {
    Path plain = path.normalize();
    return Files.exists(plain) && Files.isSameFile(plain, path) ? plain : path;
  }
}
