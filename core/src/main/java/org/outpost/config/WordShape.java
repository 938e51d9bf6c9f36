package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.outpost.document.Node;

/** Text, a truth value or a path. */
enum WordShape implements Shape {
  TEXT("text") {
    @Override
    JsonNode read(Node.Scalar word, String key) {
      return JsonNodeFactory.instance.textNode(word.text());
    }
  },
  TRUTH("true or false") {
    @Override
    JsonNode read(Node.Scalar word, String key) {
      return switch (word.text().toLowerCase(Locale.ROOT)) {
        case "true", "yes" -> JsonNodeFactory.instance.booleanNode(true);
        case "false", "no" -> JsonNodeFactory.instance.booleanNode(false);
        default -> throw mismatch(word, key);
      };
    }
  },
  PATH("a path") {
    @Override
    JsonNode read(Node.Scalar word, String key) {
      return JsonNodeFactory.instance.pojoNode(FilePaths.resolve(word, key));
    }
  };

  private final String words;

  WordShape(String words) {
    this.words = words;
  }

  abstract JsonNode read(Node.Scalar word, String key);

  @Override
  public JsonNode check(Node node, String key) {
    if (node instanceof Node.Scalar word) {
      return read(word, key);
    }
    throw mismatch(node, key);
  }

  @Override
  public ObjectNode schema() {
    return Shape.typed(this == TRUTH ? "boolean" : "string");
  }

  @Override
  public String describe() {
    return words;
  }
}
