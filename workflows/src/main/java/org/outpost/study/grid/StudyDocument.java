package org.outpost.study.grid;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.outpost.config.Shapes;
import org.outpost.document.Change;
import org.outpost.document.Node;
import org.outpost.plugin.Plugins;
import org.outpost.study.folder.Plan;

/** Applies the user's changes to a study's keys. */
final class StudyDocument {
  static final String SET = "set";
  static final String VARY = "vary";

  private StudyDocument() {}

  /** A change to a key that a study lacks is meant for its experiment. */
  static Node.Mapping of(Node read, List<Change> changes, Plugins plugins) {
    if (!(read instanceof Node.Mapping given)) {
      throw read.error(
          "", "expected keys such as 'base: experiment.yaml', but found " + read.describe());
    }
    if (given.get("model").isPresent() && given.get("base").isEmpty()) {
      throw read.error(
          "",
          "this is an experiment. Run it with 'outpost design', or name it as the 'base' of a"
              + " study.");
    }
    Set<String> own = new Shapes(plugins).of(StudyKeys.class).allKeys().keySet();
    Node.Mapping document = given;
    for (Change change : changes) {
      document = assign(document, change, own);
    }
    return asList(asList(asList(document, "cross"), "metrics"), Plan.RECORDS);
  }

  /** The entries of {@code set} or {@code vary}, with the empty ones. */
  static Map<String, Node> entries(Node.Mapping document, String key) {
    return document.get(key).map(node -> Node.Mapping.of(node).entries()).orElse(Map.of());
  }

  private static Node.Mapping assign(Node.Mapping document, Change change, Set<String> own) {
    String path = change.path();
    String[] parts = path.split("\\.", 2);
    boolean dottedEntry = parts.length == 2 && List.of(SET, VARY).contains(parts[0]);
    if (own.contains(parts[0]) && !dottedEntry) {
      return Node.Mapping.of(change.applyTo(document));
    }
    Node value = change.value();
    String section = dottedEntry ? parts[0] : SET;
    String key = dottedEntry ? parts[1] : path;
    Node.Mapping entries =
        Node.Mapping.of(document.get(section).orElse(new Node.Empty(value.place())));
    // Later entries of 'set' win, while those of 'vary' keep their columns.
    return document.with(
        section, (section.equals(SET) ? entries.without(key) : entries).with(key, value));
  }

  /** One word may stand for a list of one. */
  private static Node.Mapping asList(Node.Mapping document, String key) {
    return document
        .get(key)
        .filter(Node.Scalar.class::isInstance)
        .map(word -> document.with(key, new Node.Sequence(word.place(), List.of(word))))
        .orElse(document);
  }
}
