package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.outpost.document.Node;
import org.outpost.geodata.text.Nearest;

/** One of an enum's constants. */
record EnumShape(Class<?> type) implements Shape {
  /** The constants by their names in a file. */
  Map<String, Object> constants() {
    Map<String, Object> constants = new LinkedHashMap<>();
    for (Object constant : type.getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      boolean ownSpelling = !constant.toString().equals(name);
      constants.put(
          ownSpelling ? constant.toString() : name.toLowerCase(Locale.ROOT).replace('_', '-'),
          constant);
    }
    return constants;
  }

  @Override
  public JsonNode check(Node node, String key) {
    if (!(node instanceof Node.Scalar word)) {
      throw mismatch(node, key);
    }
    if (!constants().containsKey(word.text())) {
      String advice = Nearest.advice(word.text(), constants().keySet());
      throw node.error(key, "unknown value " + word.describe() + ". " + advice);
    }
    return JsonNodeFactory.instance.textNode(word.text());
  }

  @Override
  public ObjectNode schema() {
    ObjectNode schema = Shape.typed("string");
    constants().keySet().forEach(schema.putArray("enum")::add);
    return schema;
  }

  @Override
  public String describe() {
    return "one of " + String.join(", ", constants().keySet());
  }
}
