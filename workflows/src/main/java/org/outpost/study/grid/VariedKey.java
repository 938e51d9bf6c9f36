package org.outpost.study.grid;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.geodata.text.Names;

/**
 * One varied key.
 *
 * @param key its dotted path in the experiment
 * @param values its values by their labels, in the order written
 */
record VariedKey(String key, Map<String, Node> values) {
  /** Reads an entry of {@code vary}. */
  static VariedKey of(String key, Node node) {
    String path = KeyPaths.join(StudyDocument.VARY, key);
    Map<String, Node> values = new LinkedHashMap<>();
    if (node instanceof Node.Mapping named) {
      if (named.entries().containsKey("type")) {
        throw node.error(
            path,
            "a map here gives named values, and 'type' would be a name. Write {my-name: {type:"
                + " ...}}, or a list.");
      }
      values.putAll(named.entries());
    } else if (node instanceof Node.Sequence list) {
      for (Node item : list.items()) {
        if (values.put(label(item), item) != null) {
          throw item.error(path, Names.quote(label(item)) + " is given twice; remove one");
        }
      }
    } else {
      throw node.error(
          path,
          "expected a list of values or a map of named values, but found %s. One value belongs under 'set'."
              .formatted(node.describe()));
    }
    if (values.isEmpty()) {
      throw node.error(path, "give at least one value, or remove the key");
    }
    return new VariedKey(key, Collections.unmodifiableMap(values));
  }

  Node value(Map<String, String> labels) {
    return Objects.requireNonNull(values.get(labels.get(key)));
  }

  /** A value as it would be written on one line. */
  static String label(Node node) {
    if (node instanceof Node.Sequence list) {
      return list.items().stream()
          .map(VariedKey::label)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ": " + label(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof Node.Scalar word ? word.text() : "default";
  }
}
