package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.document.Node;
import org.outpost.plugin.Installed;

/** A list of values of one shape. One path or text may stand for a list of them. */
record ListShape(Shape item) implements Shape {
  @Override
  public JsonNode check(Node node, String key) {
    if (takesOne() && node instanceof Node.Scalar) {
      return JsonNodeFactory.instance.arrayNode().add(item.check(node, key));
    }
    if (!(node instanceof Node.Sequence list)) {
      throw node.error(key, "expected a list such as [a, b], but found " + node.describe());
    }
    return JsonNodeFactory.instance
        .arrayNode()
        .addAll(list.items().stream().map(value -> item.check(value, key)).toList());
  }

  @Override
  public ObjectNode schema() {
    ObjectNode list = Shape.typed("array").set("items", item.schema());
    return takesOne() ? Shape.anyOf(List.of(list, item.schema())) : list;
  }

  @Override
  public String describe() {
    return "a list, each " + item.describe();
  }

  @Override
  public Stream<Installed> chosen(JsonNode checked) {
    return checked.valueStream().flatMap(item::chosen);
  }

  private boolean takesOne() {
    return item == WordShape.PATH || item == WordShape.TEXT;
  }
}
