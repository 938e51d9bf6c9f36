package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.outpost.document.Node;

/** Accepts anything, as {@link Unchecked}. */
enum UncheckedShape implements Shape {
  ANY;

  @Override
  public JsonNode check(Node node, String key) {
    return JsonNodeFactory.instance.textNode("value");
  }

  @Override
  public ObjectNode schema() {
    return JsonNodeFactory.instance.objectNode();
  }

  @Override
  public String describe() {
    return "a value";
  }
}
