package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.document.Node;
import org.outpost.geodata.text.Nearest;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/**
 * A plugin: {@code {type: id, ...settings}}, or its bare id.
 *
 * @param usual the id that is meant where settings come without a type
 */
record ChoiceShape(Kind kind, Plugins plugins, @Nullable String usual) implements Shape {
  static final String TYPE = "type";

  @Override
  public JsonNode check(Node node, String key) {
    Node.Mapping mapping = Node.Mapping.of(node);
    Installed plugin = plugin(mapping, key);
    ObjectNode checked = JsonNodeFactory.instance.objectNode().put(TYPE, plugin.id());
    RecordShape settings = new Shapes(plugins).of(plugin);
    if (settings.keys().isEmpty()
        && mapping.get(TYPE).isEmpty()
        && mapping.shorthand() == null
        && !mapping.without(TYPE).entries().isEmpty()) {
      throw noType(mapping, key);
    }
    return checked.setAll(settings.check(mapping.without(TYPE), key));
  }

  @Override
  public ObjectNode schema() {
    List<ObjectNode> forms = new ArrayList<>();
    for (Installed plugin : plugins.of(kind)) {
      ObjectNode id =
          Shape.typed("string").put("const", plugin.id()).put("description", plugin.doc());
      ObjectNode full = new Shapes(plugins).of(plugin).objectSchema();
      if (!full.has("required")) {
        forms.add(id);
      }
      full.withObjectProperty("properties").set(TYPE, id);
      if (!plugin.id().equals(usual) && !former().equals(Optional.of(plugin))) {
        full.withArrayProperty("required").add(TYPE);
      }
      forms.add(full);
    }
    return Shape.anyOf(forms);
  }

  @Override
  public String describe() {
    return "one of " + String.join(", ", ids()) + ", as its id or as {type: id, ...}";
  }

  @Override
  public Stream<Installed> chosen(JsonNode checked) {
    Installed plugin = plugins.find(kind, checked.required(TYPE).asText()).orElseThrow();
    return Stream.concat(Stream.of(plugin), new Shapes(plugins).of(plugin).chosen(checked));
  }

  private List<String> ids() {
    return plugins.of(kind).stream().map(Installed::id).toList();
  }

  private Installed plugin(Node.Mapping mapping, String key) {
    Node type = mapping.get(TYPE).orElse(mapping.shorthand());
    if (type == null && usual != null) {
      type =
          new Node.Scalar(
              mapping.place(),
              former().filter(old -> knows(old, mapping)).map(Installed::id).orElse(usual));
    }
    if (type == null) {
      throw noType(mapping, key);
    }
    if (!(type instanceof Node.Scalar id)) {
      throw mismatch(type, key);
    }
    return plugins.find(kind, id.text()).orElseThrow(() -> unknown(id, key));
  }

  /** The default of 0.1.0, which settings without a type still mean if they are all its own. */
  private Optional<Installed> former() {
    return usual != null && kind == Kind.OPTIMISER ? plugins.find(kind, "ace") : Optional.empty();
  }

  private boolean knows(Installed plugin, Node.Mapping settings) {
    List<String> names = new Shapes(plugins).of(plugin).keys().stream().map(Key::name).toList();
    return !settings.entries().isEmpty() && names.containsAll(settings.entries().keySet());
  }

  private InputException noType(Node.Mapping mapping, String key) {
    return mapping.place().error(key, "add 'type', which is one of " + String.join(", ", ids()));
  }

  private InputException unknown(Node.Scalar id, String key) {
    String advice =
        plugins.all().stream()
            .filter(other -> other.id().equals(id.text()))
            .map(other -> "That belongs under '" + other.kind().key() + "'. ")
            .findFirst()
            .orElse("");
    return id.place()
        .error(
            key,
            "unknown %s %s. %s%s"
                .formatted(kind, id.describe(), advice, Nearest.advice(id.text(), ids())));
  }
}
