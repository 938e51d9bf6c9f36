package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.plugin.Installed;

/** Names of the user's choosing, each with a value of one shape. */
record MapShape(Shape value) implements Shape {
  @Override
  public JsonNode check(Node node, String key) {
    if (!(node instanceof Node.Mapping mapping)) {
      throw mismatch(node, key);
    }
    ObjectNode checked = JsonNodeFactory.instance.objectNode();
    for (String name : mapping.entries().keySet()) {
      mapping.get(name).ifPresent(v -> checked.set(name, value.check(v, KeyPaths.join(key, name))));
    }
    return checked;
  }

  @Override
  public ObjectNode schema() {
    return Shape.typed("object").set("additionalProperties", value.schema());
  }

  @Override
  public String describe() {
    return "names, each with " + value.describe();
  }

  @Override
  public Stream<Installed> chosen(JsonNode checked) {
    return checked.valueStream().flatMap(value::chosen);
  }
}
