package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.result.Json;

/**
 * Takes the folders out of the paths in a page's data. A report is passed on, and they are private.
 */
final class PathRedactor {
  private static final String FROM_ABOVE = "/|[A-Za-z]:[/\\\\]|\\.\\.[/\\\\]";
  private static final String EXTENSION =
      "\\.(?i:csv|tsv|txt|dat|rdb|xls[xm]|ya?ml|(?:geo)?json|gpkg|shp|km[lz]|zip|tiff?|ssn|jar|py|r)";

  private static final Pattern ROOT =
      Pattern.compile("(?s)(?:/|[A-Za-z]:[/\\\\]|\\\\\\\\|(?:\\.\\.[/\\\\]){2}).*[/\\\\].*");

  /** A path within a sentence or a line of YAML, up to its last folder. */
  private static final Pattern WITHIN =
      Pattern.compile(
          "(?<![^\\s'\"(\\[{=,])(?:/|[A-Za-z]:[/\\\\]+|(?:\\.\\.[/\\\\]+){2})(?:[^\\s'\"/\\\\,<>]++[/\\\\]++)++");

  /** The folders in a line of YAML whose value is a path, which may have spaces. */
  private static final Pattern LINE =
      Pattern.compile(
          "(?m)(?<=(?:: |- )[\"']?)(?="
              + FROM_ABOVE
              + "|[^\\v,{}]*"
              + EXTENSION
              + "[\"']?$)(?![\"'])(?:(?!: )[^\\v,{}])*[/\\\\](?=[^\\v/\\\\]*$)");

  /** A relative path that is a whole text, or with which a message begins. */
  private static final Pattern RELATIVE =
      Pattern.compile("[^:\\v]*[/\\\\][^:\\v/\\\\]*" + EXTENSION + "(?=$|:|, )");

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
    Set<String> paths = new HashSet<>();
    collect(data, "", paths);
    Map<String, List<String>> namesakes =
        paths.stream().collect(Collectors.groupingBy(path -> tail(path, 1)));
    for (String path : paths) {
      List<String> others =
          namesakes.getOrDefault(tail(path, 1), List.of()).stream()
              .filter(other -> !other.endsWith(downwards(path)) && !path.endsWith(downwards(other)))
              .toList();
      known.put(
          path,
          IntStream.rangeClosed(1, path.length())
              .mapToObj(parts -> tail(path, parts))
              .filter(
                  tail ->
                      others.stream()
                          .noneMatch(other -> tail(other, tail.split("/", -1).length).equals(tail)))
              .findFirst()
              .orElse(tail(path, 1)));
    }
  }

  private static void collect(JsonNode node, String key, Set<String> paths) {
    if (isNames(node, key)) {
      return;
    }
    String text = node.isTextual() ? node.textValue() : "";
    if (text.contains("/") || text.contains("\\")) {
      Matcher relative = RELATIVE.matcher(text);
      if (key.equals("path")
          || key.equals("jar")
          || (key.equals("name") && ROOT.matcher(text).matches())) {
        paths.add(text);
      } else if (relative.lookingAt()
          && (relative.end() == text.length()
              || !relative.group().contains(" ")
              || key.equals("cause"))) {
        paths.add(relative.group());
      }
    }
    node.forEachEntry((name, value) -> collect(value, name, paths));
    node.valueStream().filter(any -> node.isArray()).forEach(value -> collect(value, "", paths));
  }

  private static boolean isNames(JsonNode node, String key) {
    // A study may vary its sites, whose labels are then their files.
    boolean files = key.equals("sites") && (node.isTextual() || node.path(0).isTextual());
    return NAMES.contains(key) && !files && (!node.isObject() || key.equals("map"));
  }

  /**
   * A copy in which each path is only the file's name, with as few folders as tell it from its
   * namesakes.
   */
  static JsonNode of(JsonNode data) {
    return new PathRedactor(data).copy(data, "");
  }

  private JsonNode copy(JsonNode node, String key) {
    if (isNames(node, key)) {
      return node;
    }
    if (node.isObject()) {
      ObjectNode copy = Json.object();
      node.forEachEntry((name, value) -> copy.set(text(name), copy(value, name)));
      if (node.has("name")
          && node.has("values")
          && !node.get("values").equals(copy.get("values"))) {
        // A cell's folder is named after its labels, and ends in a hash.
        copy.put("name", node.get("name").asText().replaceFirst(".*-", "*-"));
      }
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
    String text = given.contains("\n") ? LINE.matcher(given).replaceAll("") : given;
    for (Map.Entry<String, String> path : known.entrySet()) {
      text =
          text.replaceAll(
              "(?:\\.\\.(?:/\\.\\.)*+)?" + Pattern.quote(path.getKey()),
              Matcher.quoteReplacement(path.getValue()));
    }
    return WITHIN.matcher(text).replaceAll("");
  }

  private static String tail(String path, int parts) {
    List<String> all = List.of(path.split("[/\\\\]", -1));
    return String.join("/", all.subList(Math.max(0, all.size() - parts), all.size()));
  }

  /** Without its first steps up, by which two spellings of one path differ. */
  private static String downwards(String path) {
    return path.replaceFirst("^(?:\\.\\.?[/\\\\])+", "");
  }
}
