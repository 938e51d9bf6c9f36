package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.document.Node;
import org.outpost.plugin.Installed;

/** What may be written for one type of setting. */
public interface Shape {
  /**
   * The value in its full form, with every default filled in. A path is kept as a {@link Path}.
   *
   * @param key the dotted path of the value, for messages
   * @throws InputException if the value does not fit
   */
  JsonNode check(Node node, String key);

  /** The JSON Schema of such values. */
  ObjectNode schema();

  /** A few words on what may be written, such as "a number above 0". */
  String describe();

  /** Whether this mapping is meant as a value of this shape, not as a record around one. */
  default boolean claims(Node.Mapping mapping) {
    return false;
  }

  /** The plugins that a checked value of this shape chooses, at any depth. */
  default Stream<Installed> chosen(JsonNode checked) {
    return Stream.empty();
  }

  /** The error for a value that is not of this shape at all. */
  default InputException mismatch(Node node, String key) {
    return node.error(key, "expected " + describe() + ", but found " + node.describe());
  }

  /** A schema that allows one JSON type. */
  static ObjectNode typed(String type) {
    return JsonNodeFactory.instance.objectNode().put("type", type);
  }

  /** A schema that allows what any of these allow. */
  static ObjectNode anyOf(List<ObjectNode> schemas) {
    ObjectNode schema = JsonNodeFactory.instance.objectNode();
    schema.putArray("anyOf").addAll(schemas);
    return schema;
  }
}
