package org.outpost.study.grid;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.config.Key;
import org.outpost.config.RecordShape;
import org.outpost.config.Shape;
import org.outpost.config.Shapes;
import org.outpost.document.Documents;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.study.folder.StudyDefaults;

/** Writes an earlier release's defaults into an experiment, and notes the keys that it lacked. */
final class FormerDefaults {
  private static final String TYPE = "type";

  private final StudyDefaults begun;
  private final Shapes shapes;
  private final List<String> laterKeys = new ArrayList<>();

  /** The keys of the experiment or of one plugin, and their former defaults, by dotted path. */
  private record Owner(Map<String, Key> keys, Map<String, String> defaults) {
    List<Key> below(String parent) {
      return keys.entrySet().stream()
          .filter(entry -> entry.getKey().equals(KeyPaths.join(parent, entry.getValue().name())))
          .map(Map.Entry::getValue)
          .toList();
    }
  }

  FormerDefaults(StudyDefaults begun, Plugins plugins) {
    this.begun = begun;
    this.shapes = new Shapes(plugins);
  }

  /** The experiment with every default that the release had. */
  Node fill(Node.Mapping experiment) {
    Owner owner = owner(StudyDefaults.EXPERIMENT, shapes.of(ExperimentKeys.class));
    Node.Mapping typed = experiment;
    // Settings without a type are those of the default plugin.
    for (Kind kind : Kind.steps()) {
      String usual = owner.defaults().get(kind.key());
      if (usual != null
          && typed.entries().get(kind.key()) instanceof Node.Mapping settings
          && settings.shorthand() == null
          && settings.get(TYPE).isEmpty()) {
        typed =
            typed.with(kind.key(), settings.with(TYPE, new Node.Scalar(settings.place(), usual)));
      }
    }
    return fill(typed, owner, "", "");
  }

  /** The JSON pointers of the keys that are left to a default which the release did not have. */
  List<String> laterKeys() {
    return List.copyOf(laterKeys);
  }

  private Owner owner(String name, RecordShape keys) {
    return new Owner(keys.allKeys(), begun.defaults().getOrDefault(name, StudyDefaults.of(keys)));
  }

  private Node.Mapping fill(Node node, Owner owner, String parent, String pointer) {
    List<Key> keys = owner.below(parent);
    // A default would take the place of a value that is left bare.
    Node.Mapping mapping = new RecordShape(keys).expand(Node.Mapping.of(node));
    for (Key key : keys) {
      String path = KeyPaths.join(parent, key.name());
      String below = pointer + "/" + key.name();
      Optional<Node> former =
          Optional.ofNullable(owner.defaults().get(path))
              .map(yaml -> Documents.parse(yaml, node.place()));
      Node value = mapping.get(key.name()).or(() -> former).orElse(null);
      if (value != null) {
        mapping = mapping.with(key.name(), within(value, key, owner, path, below));
      } else if (key.fallback() != null) {
        laterKeys.add(below);
      }
    }
    return mapping;
  }

  /** Fills a value that is a record or a plugin, or a list of either. */
  private Node within(Node value, Key key, Owner owner, String path, String pointer) {
    if (key.shape() instanceof RecordShape) {
      return fill(value, owner, path, pointer);
    }
    if (!(value instanceof Node.Sequence list)) {
      return plugin(value, key.shape(), value, pointer);
    }
    List<Node> items = new ArrayList<>();
    for (Node item : list.items()) {
      String at = pointer + "/" + items.size();
      Node alone = new Node.Sequence(list.place(), List.of(item));
      items.add(
          owner.below(path).isEmpty()
              ? plugin(item, key.shape(), alone, at)
              : fill(item, owner, path, at));
    }
    return new Node.Sequence(list.place(), items);
  }

  /** Fills a value if it is the plugin that {@code whole}, which has this shape, chooses. */
  private Node plugin(Node value, Shape shape, Node whole, String pointer) {
    JsonNode checked = shape.check(whole, "");
    Installed plugin = shape.chosen(checked).findFirst().orElse(null);
    if (plugin == null || !(checked.isArray() ? checked.get(0) : checked).has(TYPE)) {
      return value;
    }
    Owner owner = owner(StudyDefaults.owner(plugin), shapes.of(plugin));
    return fill(Node.Mapping.of(value).without(TYPE), owner, "", pointer)
        .with(TYPE, new Node.Scalar(value.place(), plugin.id()));
  }
}
