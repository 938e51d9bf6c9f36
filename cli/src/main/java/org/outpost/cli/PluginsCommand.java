package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.settings.Cite;
import org.outpost.config.Key;
import org.outpost.config.Shapes;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.result.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost plugins}. */
@Command(name = "plugins", description = "Lists the plugins, or explains one and its keys.")
final class PluginsCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "ID", arity = "0..1", description = "The plugin to explain.")
  private @Nullable String id;

  @Override
  public void run() {
    Plugins plugins = outpost.options().plugins();
    List<Installed> shown = id == null ? plugins.all() : find(plugins, id);
    Shapes shapes = new Shapes(plugins);
    String text;
    if (outpost.options().json()) {
      ArrayNode json = JsonNodeFactory.instance.arrayNode();
      shown.forEach(plugin -> json.add(json(plugin, shapes)));
      text = Json.format(json);
    } else if (id == null) {
      text = list(plugins);
    } else {
      text = shown.stream().map(p -> explain(p, shapes)).collect(Collectors.joining("\n"));
    }
    outpost.terminal().out().print(text);
  }

  private static List<Installed> find(Plugins plugins, String id) {
    List<Installed> found = plugins.all().stream().filter(p -> p.id().equals(id)).toList();
    if (found.isEmpty()) {
      List<String> ids = plugins.all().stream().map(Installed::id).distinct().toList();
      throw new InputException(
          "unknown plugin " + Names.quote(id) + ". " + Nearest.advice(id, ids));
    }
    return found;
  }

  private static String list(Plugins plugins) {
    TextTable table = new TextTable();
    for (Kind kind : Kind.values()) {
      String heading = kind.key();
      for (Installed plugin : plugins.of(kind)) {
        table.add(heading, plugin.id(), plugin.doc().split("(?<=\\.) ", 2)[0]);
        heading = "";
      }
    }
    return table + "\n'outpost plugins ID' explains one, and lists its keys.\n";
  }

  private static String explain(Installed plugin, Shapes shapes) {
    TextTable table = new TextTable();
    Map<String, Key> keys = shapes.of(plugin).allKeys();
    keys.forEach((path, key) -> table.add(path, key.explain()));
    return "%s: %s (version %s, from %s)\n\n%s\n\n%s%s"
        .formatted(
            plugin.kind().key(),
            plugin.id(),
            plugin.source().version(),
            plugin.origin(),
            TextTable.wrap(plugin.doc(), 0),
            plugin.citations().stream().map(PluginsCommand::basis).collect(Collectors.joining()),
            keys.isEmpty() ? "It takes no keys.\n" : table);
  }

  private static String basis(Cite cite) {
    String link = cite.doi().isEmpty() ? "" : " https://doi.org/" + cite.doi();
    return TextTable.wrap("Based on " + cite.value() + "." + link, 0) + "\n\n";
  }

  private static ObjectNode json(Installed plugin, Shapes shapes) {
    ObjectNode json =
        Json.object()
            .put("kind", plugin.kind().toString())
            .put("id", plugin.id())
            .put("version", plugin.source().version())
            .put("description", plugin.doc());
    ArrayNode citations = json.putArray("citations");
    for (Cite cite : plugin.citations()) {
      String doi = cite.doi().isEmpty() ? null : cite.doi();
      citations.addObject().put("text", cite.value()).put("doi", doi);
    }
    return json.set("settings", shapes.schema(shapes.of(plugin)));
  }
}
