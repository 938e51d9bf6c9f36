package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.result.Json;

/**
 * Takes the folders out of the paths in a page's data. A report is passed on, and they are private.
 */
final class PathRedactor {
  private static final Pattern ROOT =
      Pattern.compile("(?s)(?:/|[A-Za-z]:[/\\\\]|\\\\\\\\|(?:\\.\\.[/\\\\]){2}).*[/\\\\].*");

  /** A path within a sentence or a line of YAML, up to its last folder. */
  private static final Pattern WITHIN =
      Pattern.compile(
          "(?<![^\\s'\"(\\[{=,])(?:/|[A-Za-z]:[/\\\\]+|(?:\\.\\.[/\\\\]+){2})(?:[^\\s'\"/\\\\,<>]++[/\\\\]++)++");

  /** A line of YAML whose value is a path, which may have spaces. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?m)(?<=(?:: |- )[\"']?)(?:/|[A-Za-z]:[/\\\\]|(?:\\.\\.[/\\\\]+){2})[^\\n"
              + ",{}]*[/\\\\](?=[^\\n"
              + "/\\\\]*$)");

  /** These hold the user's names for things, which stay as they are. */
  private static final Set<String> NAMES =
      Set.of(
          "sites",
          "sensors",
          "stations",
          "reserves",
          "map",
          "title",
          "response",
          "units",
          "times",
          "trace",
          "not_chosen");

  /** What stands for each whole path, the longest first. */
  private final Map<String, String> known =
      new TreeMap<>(Comparator.comparingInt(String::length).reversed().thenComparing(path -> path));

  private PathRedactor(JsonNode data) {
    List<String> paths =
        Stream.of("path", "name", "jar")
            .flatMap(key -> data.findValuesAsText(key).stream())
            .filter(ROOT.asMatchPredicate())
            .distinct()
            .toList();
    Map<String, Long> namesakes =
        paths.stream().collect(Collectors.groupingBy(path -> tail(path, 1), Collectors.counting()));
    paths.forEach(
        path ->
            known.put(path, tail(path, namesakes.getOrDefault(tail(path, 1), 1L) == 1 ? 1 : 2)));
  }

  /**
   * A copy in which each absolute path is only the file's name, with one folder where two share it.
   */
  static JsonNode of(JsonNode data) {
    return new PathRedactor(data).copy(data, "");
  }

  private JsonNode copy(JsonNode node, String key) {
    if (NAMES.contains(key) && (!node.isObject() || key.equals("map"))) {
      return node;
    }
    if (node.isObject()) {
      ObjectNode copy = Json.object();
      node.forEachEntry((name, value) -> copy.set(text(name), copy(value, name)));
      return copy;
    }
    if (node.isArray()) {
      return Json.object()
          .arrayNode()
          .addAll(node.valueStream().map(value -> copy(value, "")).toList());
    }
    return node.isTextual() ? Json.of(text(node.textValue())) : node;
  }

  private String text(String given) {
    if (given.indexOf('/') < 0 && given.indexOf('\\') < 0) {
      return given;
    }
    String text = given;
    for (Map.Entry<String, String> path : known.entrySet()) {
      text =
          text.replaceAll(
              "(?:\\.\\.(?:/\\.\\.)*+)?" + Pattern.quote(path.getKey()),
              Matcher.quoteReplacement(path.getValue()));
    }
    return WITHIN
        .matcher(given.contains("\n") ? LINE.matcher(text).replaceAll("") : text)
        .replaceAll("");
  }

  private static String tail(String path, int parts) {
    List<String> all = List.of(path.split("[/\\\\]", -1));
    return String.join("/", all.subList(all.size() - parts, all.size()));
  }
}
