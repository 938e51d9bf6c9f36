package org.outpost.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outpost.api.settings.Cite;
import org.outpost.cli.Cli;
import org.outpost.config.Key;
import org.outpost.config.RecordShape;
import org.outpost.config.Shapes;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** Keeps docs/reference.md equal to what the settings records say. */
class KeyReferenceTest {
  private static final String REWRITE =
      "mvn test -pl cli -am -Dtest=KeyReferenceTest -Dsurefire.failIfNoSpecifiedTests=false"
          + " -Drewrite";

  /**
   * The keys that say how to read a file. They mean the same wherever they stand, so they are
   * listed once.
   */
  private static final List<String> FILE_KEYS =
      List.of("layer", "sheet", "crs", "missing", "columns", "where", "ignore", "date_order");

  private final Plugins plugins = Plugins.builtIn();
  private final Shapes shapes = new Shapes(plugins);

  @Test
  void isUpToDate() throws IOException {
    Path file = Cli.project("docs/reference.md");
    if (Boolean.getBoolean("rewrite")) {
      Files.writeString(file, page());
    }
    assertThat(Cli.read(file))
        .as("the reference, which this command rewrites: " + REWRITE)
        .isEqualTo(page());
  }

  private String page() {
    StringBuilder page =
        new StringBuilder("<!-- Generated from the settings records by: " + REWRITE + " -->\n");
    page.append(
        "# Keys and plugins\n\n"
            + "`outpost plugins ID` prints the same for any plugin, your own too.\n");
    page.append(
        "\n"
            + "## Keys beside a file\n\n"
            + "Where a key names a file, these may stand beside `file`, as its entry under"
            + " \"value\" shows. [Files](files.md) has examples.\n");
    Map<String, Key> shared = new TreeMap<>(Comparator.comparing(FILE_KEYS::indexOf));
    Stream.concat(
            Stream.of(shapes.of(ExperimentKeys.class)), plugins.all().stream().map(shapes::of))
        .flatMap(record -> record.allKeys().values().stream())
        .filter(key -> FILE_KEYS.contains(key.name()))
        .forEach(key -> shared.putIfAbsent(key.name(), key));
    page.append(table(shared));
    page.append("\n## An experiment\n").append(table(shapes.of(ExperimentKeys.class)));
    for (Kind kind : Kind.values()) {
      page.append("\n## `").append(kind.key()).append("`\n");
      for (Installed plugin : plugins.of(kind)) {
        page.append(
            "\n### %s: `%s`\n\n%s\n".formatted(kind.key(), plugin.id(), escape(plugin.doc())));
        for (Cite cite : plugin.citations()) {
          page.append(
              "\nBased on %s. <https://doi.org/%s>\n".formatted(escape(cite.value()), cite.doi()));
        }
        page.append(table(shapes.of(plugin)));
      }
    }
    return page.toString();
  }

  private static String table(RecordShape record) {
    Map<String, Key> keys = new LinkedHashMap<>(record.allKeys());
    keys.entrySet()
        .removeIf(
            entry -> entry.getKey().contains(".") && FILE_KEYS.contains(entry.getValue().name()));
    return table(keys);
  }

  private static String table(Map<String, Key> keys) {
    StringBuilder rows = new StringBuilder();
    keys.forEach(
        (path, key) ->
            rows.append(
                "| `%s` | %s | %s | %s |\n"
                    .formatted(
                        path, escape(key.doc()), escape(key.shape().describe()), fallback(key))));
    return rows.isEmpty()
        ? ""
        : "\n| key | meaning | value | default |\n| --- | --- | --- | --- |\n" + rows;
  }

  private static String fallback(Key key) {
    return key.required() ? "required" : key.fallback() == null ? "" : "`" + key.fallback() + "`";
  }

  private static String escape(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
