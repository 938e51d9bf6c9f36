package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.outpost.document.Node;

/** Marks a value of any form, which its owner reads from the document and checks itself. */
public enum Unchecked implements Shape {
  VALUE;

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
