package org.outpost.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Dotted paths into a document, such as {@code optimiser.starts} or {@code model.region.box.2}. */
public final class KeyPaths {
  private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

  private KeyPaths() {}

  /** The path of a key below another. */
  public static String join(String parent, String key) {
    return parent.isEmpty() || key.isEmpty() ? parent + key : parent + "." + key;
  }

  /** The place of the value at this path or, if it is left out, of the nearest one above it. */
  public static Place placeOf(Node root, String path) {
    Node node = root;
    for (String key : path.split("\\.", -1)) {
      Node below = node instanceof Node.Mapping mapping ? mapping.entries().get(key) : null;
      if (node instanceof Node.Sequence list && INDEX.matcher(key).matches()) {
        below = list.items().stream().skip(Integer.parseInt(key)).findFirst().orElse(null);
      }
      if (below == null) {
        break;
      }
      node = below;
    }
    return node.place();
  }

  /** The document with the node at this path replaced. What is missing on the way is added. */
  public static Node replace(Node root, String path, Node value) {
    List<String> keys = List.of(path.split("\\.", -1));
    if (keys.contains("")) {
      throw value.error(path, "write the key as names joined by dots: optimiser.starts");
    }
    return replace(root, keys, path, value);
  }

  private static Node replace(Node node, List<String> keys, String path, Node value) {
    if (keys.isEmpty()) {
      return value;
    }
    String key = keys.get(0);
    List<String> rest = keys.subList(1, keys.size());
    if (node instanceof Node.Sequence list) {
      List<Node> items = new ArrayList<>(list.items());
      int index = INDEX.matcher(key).matches() ? Integer.parseInt(key) : items.size();
      if (index >= items.size()) {
        throw value.error(path, "this is a list; name an item from 0 to " + (items.size() - 1));
      }
      items.set(index, replace(items.get(index), rest, path, value));
      return new Node.Sequence(list.place(), items);
    }
    Node.Mapping mapping = Node.Mapping.of(node);
    Node below = mapping.entries().getOrDefault(key, new Node.Empty(value.place()));
    return mapping.with(key, replace(below, rest, path, value));
  }
}
