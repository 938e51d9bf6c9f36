package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.geodata.text.Nearest;
import org.outpost.plugin.Installed;

/**
 * The keys of a settings record.
 *
 * @param keys one for each component, in order
 */
public record RecordShape(List<Key> keys) implements Shape {
  public RecordShape {
    keys = List.copyOf(keys);
  }

  @Override
  public ObjectNode check(Node node, String path) {
    Node.Mapping mapping = expand(Node.Mapping.of(node));
    if (mapping.shorthand() != null && shorthand().isEmpty()) {
      throw mismatch(mapping.shorthand(), path);
    }
    mapping.entries().forEach((name, value) -> requireKnown(name, value, path));
    ObjectNode checked = JsonNodeFactory.instance.objectNode();
    for (Key key : keys) {
      String below = KeyPaths.join(path, key.name());
      Optional<Node> value = mapping.get(key.name()).or(() -> key.fallbackAt(node.place()));
      if (value.isPresent()) {
        checked.set(key.name(), key.shape().check(value.get(), below));
      } else if (key.required()) {
        String meaning = key.doc().isEmpty() ? "" : " (" + key.doc() + ")";
        throw node.error(
            below, "this key is missing%s; give %s".formatted(meaning, key.shape().describe()));
      }
    }
    return checked;
  }

  @Override
  public ObjectNode schema() {
    return shorthand()
        .map(key -> Shape.anyOf(List.of(objectSchema(), key.shape().schema())))
        .orElseGet(this::objectSchema);
  }

  @Override
  public String describe() {
    String mapping = keys.stream().map(Key::name).collect(Collectors.joining(", ", "{", "}"));
    return shorthand().map(key -> key.shape().describe() + ", or " + mapping).orElse(mapping);
  }

  @Override
  public Stream<Installed> chosen(JsonNode checked) {
    return keys.stream()
        .filter(key -> checked.has(key.name()))
        .flatMap(key -> key.shape().chosen(checked.get(key.name())));
  }

  /** The schema of the full form. */
  public ObjectNode objectSchema() {
    ObjectNode schema = Shape.typed("object").put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    for (Key key : keys) {
      properties.set(key.name(), key.schema());
      if (key.required()) {
        schema.withArrayProperty("required").add(key.name());
      }
    }
    return schema;
  }

  /** The keys and those of the records below them, by their dotted paths. */
  public Map<String, Key> allKeys() {
    Map<String, Key> all = new LinkedHashMap<>();
    for (Key key : keys) {
      all.put(key.name(), key);
      Shape shape = key.shape() instanceof ListShape list ? list.item() : key.shape();
      if (shape instanceof RecordShape below) {
        below.allKeys().forEach((path, inner) -> all.put(KeyPaths.join(key.name(), path), inner));
      }
    }
    return all;
  }

  /** The mapping with a bare value put under the key that it stands for, if there is one. */
  public Node.Mapping expand(Node.Mapping mapping) {
    Key key = shorthand().orElse(null);
    if (key != null && key.shape().claims(mapping)) {
      return new Node.Mapping(mapping.place(), Map.of(key.name(), mapping), null);
    }
    Node bare = mapping.shorthand();
    return key == null || bare == null || mapping.entries().containsKey(key.name())
        ? mapping
        : mapping.with(key.name(), bare);
  }

  List<String> names() {
    return keys.stream().map(Key::name).toList();
  }

  private Optional<Key> shorthand() {
    return keys.stream().filter(Key::shorthand).findFirst();
  }

  private void requireKnown(String name, Node value, String path) {
    if (!names().contains(name)) {
      String advice = keys.isEmpty() ? "It takes no keys." : Nearest.advice(name, names());
      if (name.contains(":") || name.contains("=")) {
        advice = "Write a key, a colon, a space and the value.";
      }
      throw value.error(KeyPaths.join(path, name), "unknown key. " + advice);
    }
  }
}
