package org.outpost.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.outpost.document.Node;

/** Text, a truth value or a path. */
enum WordShape implements Shape {
  TEXT("text"),
  TRUTH("true or false"),
  PATH("a path");

  private final String words;

  WordShape(String words) {
    this.words = words;
  }

  @Override
  public JsonNode check(Node node, String key) {
    if (!(node instanceof Node.Scalar word)) {
      throw mismatch(node, key);
    }
    return switch (this) {
      case TEXT -> JsonNodeFactory.instance.textNode(word.text());
      case PATH -> JsonNodeFactory.instance.pojoNode(FilePaths.resolve(word, key));
      case TRUTH ->
          switch (word.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> JsonNodeFactory.instance.booleanNode(true);
            case "false", "no" -> JsonNodeFactory.instance.booleanNode(false);
            default -> throw mismatch(word, key);
          };
    };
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
