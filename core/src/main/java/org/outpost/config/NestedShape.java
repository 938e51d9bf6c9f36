package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.outpost.document.Node;
import org.outpost.plugin.Installed;

/** A plugin within a plugin's settings. Its schema is a reference, since it may hold itself. */
record NestedShape(ChoiceShape choice) implements Shape {
  static final String DEFINITIONS = "#/$defs/";

  @Override
  public JsonNode check(Node node, String key) {
    return choice.check(node, key);
  }

  @Override
  public ObjectNode schema() {
    return JsonNodeFactory.instance.objectNode().put("$ref", DEFINITIONS + choice.kind());
  }

  @Override
  public String describe() {
    return choice.describe();
  }

  @Override
  public Stream<Installed> chosen(JsonNode checked) {
    return choice.chosen(checked);
  }
}
