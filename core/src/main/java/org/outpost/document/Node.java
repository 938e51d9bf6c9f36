package org.outpost.document;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/** A value in a document. */
public sealed interface Node {
  /** Where it was written; for the value of a key, where the key was. */
  Place place();

  /** What it is, for messages. */
  String describe();

  /** An error at its place, about the key with this dotted path. */
  default InputException error(String key, String message) {
    return place().error(key, message);
  }

  /**
   * A number, a word or a truth value, as it was spelt.
   *
   * @param place where it was written
   * @param text its text
   */
  record Scalar(Place place, String text) implements Node {
    @Override
    public String describe() {
      return Names.quote(text);
    }
  }

  /**
   * A null or an empty value. It counts as left out.
   *
   * @param place where it was written
   */
  record Empty(Place place) implements Node {
    @Override
    public String describe() {
      return "an empty value";
    }
  }

  /**
   * A list.
   *
   * @param place where it was written
   * @param items its items
   */
  record Sequence(Place place, List<Node> items) implements Node {
    public Sequence {
      items = List.copyOf(items);
    }

    @Override
    public String describe() {
      return "a list";
    }
  }

  /**
   * Keys and their values.
   *
   * @param place where it was written
   * @param entries the values, in the order written
   * @param shorthand the bare value, such as a plugin's id, that stood here before a key was set
   *     below it
   */
  record Mapping(Place place, Map<String, Node> entries, @Nullable Node shorthand) implements Node {
    public Mapping {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** A mapping as it is, and any other value as the shorthand of a mapping with no keys. */
    public static Mapping of(Node node) {
      return node instanceof Mapping mapping
          ? mapping
          : new Mapping(node.place(), Map.of(), node instanceof Empty ? null : node);
    }

    /** The value of a key, unless it is left out or empty. */
    public Optional<Node> get(String key) {
      return Optional.ofNullable(entries.get(key)).filter(node -> !(node instanceof Empty));
    }

    /** This mapping with one key added or replaced. */
    public Mapping with(String key, Node value) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.put(key, value);
      return new Mapping(place, changed, shorthand);
    }

    /** This mapping without one key, and without its shorthand. */
    public Mapping without(String key) {
      Map<String, Node> changed = new LinkedHashMap<>(entries);
      changed.remove(key);
      return new Mapping(place, changed, null);
    }

    @Override
    public String describe() {
      return "a mapping";
    }
  }
}
