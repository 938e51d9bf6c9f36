package org.outpost.cli.released;

import static org.outpost.cli.released.Fact.when;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.outpost.config.RecordShape;
import org.outpost.config.Shapes;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.plugin.Plugins;
import org.outpost.study.grid.StudyKeys;

/** The keys of experiments, studies and plugins, with every form that a value may have. */
final class KeyFacts {
  private final List<Fact> facts = new ArrayList<>();

  private KeyFacts() {}

  static List<Fact> present() {
    Plugins plugins = Plugins.builtIn();
    Shapes shapes = new Shapes(plugins);
    List<Fact> facts = new ArrayList<>(of("experiment", shapes.of(ExperimentKeys.class)));
    facts.addAll(of("study", shapes.of(StudyKeys.class)));
    plugins
        .all()
        .forEach(
            plugin -> facts.addAll(of(plugin.kind().key() + "." + plugin.id(), shapes.of(plugin))));
    return facts;
  }

  static List<Fact> of(String owner, RecordShape keys) {
    KeyFacts listing = new KeyFacts();
    listing.forms(owner, keys.objectSchema());
    keys.allKeys()
        .forEach(
            (path, key) -> {
              if (key.fallback() != null) {
                listing.add(owner, "default of " + path, key.fallback());
              }
              if (key.shorthand()) {
                listing.add(owner, "shorthand " + path);
              }
            });
    return listing.facts.stream().distinct().toList();
  }

  private void forms(String path, JsonNode schema) {
    schema.path("anyOf").forEach(form -> forms(path, form));
    schema.path("enum").forEach(word -> add(path, "takes " + word.asText()));
    String type = schema.path("type").asText();
    if (schema.has("const")) {
      add(path, "takes " + schema.get("const").asText());
    } else if (schema.has("$ref")) {
      add(path, "takes any of " + schema.get("$ref").asText());
    } else if (type.equals("number") || type.equals("integer")) {
      add(
          path,
          "a number",
          when(type.equals("integer"), "whole"),
          when(schema.has("exclusiveMinimum"), "positive"),
          when(schema.has("minimum"), "min=" + schema.path("minimum")),
          when(schema.has("maximum"), "max=" + schema.path("maximum")));
    } else if (type.equals("object")) {
      mapping(path, schema);
    } else if (type.equals("array")) {
      forms(path + "[]", schema.get("items"));
    } else if (!schema.has("anyOf") && !schema.has("enum")) {
      add(path, type.isEmpty() ? "anything" : "a " + type);
    }
  }

  private void mapping(String path, JsonNode schema) {
    List<String> required = schema.path("required").valueStream().map(JsonNode::asText).toList();
    JsonNode plugin = schema.at("/properties/type/const");
    if (plugin.isTextual()) {
      // A plugin's own keys are listed under its id.
      add(path, "takes {type: " + plugin.asText() + "}");
      if (!required.contains("type")) {
        add(path, "takes the keys of " + plugin.asText() + " with no type");
      }
      return;
    }
    add(path, "a mapping");
    if (schema.path("additionalProperties").isObject()) {
      forms(path + ".*", schema.get("additionalProperties"));
    }
    schema
        .path("properties")
        .forEachEntry(
            (name, below) -> {
              add(path, "key " + name, when(required.contains(name), "required"));
              forms(path + "." + name, below);
            });
  }

  private void add(String owner, String member, String... traits) {
    facts.add(Fact.of(owner, member, traits));
  }
}
