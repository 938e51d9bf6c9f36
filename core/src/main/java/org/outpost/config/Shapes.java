package org.outpost.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.outpost.api.InputException;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Nested;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** Reads the shape of a settings record from its components and their annotations. */
public record Shapes(Plugins plugins) {

  /** The keys of a plugin. */
  public RecordShape of(Installed plugin) {
    try {
      return of(plugin.settings());
    } catch (IllegalArgumentException e) {
      throw new InputException(plugin + " in " + plugin.origin() + ": " + e.getMessage(), e);
    }
  }

  /** The keys of a record. */
  public RecordShape of(Class<?> record) {
    return new RecordShape(
        Arrays.stream(record.getRecordComponents())
            .map(component -> Key.of(component, shape(component.getGenericType(), component)))
            .toList());
  }

  /** A record's JSON Schema as a whole document, with the definitions of nested plugins. */
  public ObjectNode schema(RecordShape record) {
    ObjectNode schema = record.objectSchema();
    // One definition may refer to another.
    for (boolean grown = true; grown; ) {
      grown = false;
      List<String> references = schema.findValuesAsText("$ref");
      for (Kind kind : Kind.values()) {
        if (references.contains(NestedShape.DEFINITIONS + kind)
            && !schema.path("$defs").has(kind.toString())) {
          schema
              .withObjectProperty("$defs")
              .set(kind.toString(), new ChoiceShape(kind, plugins, null).schema());
          grown = true;
        }
      }
    }
    return schema;
  }

  private Shape shape(Type type, RecordComponent component) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      if (generic.getRawType().equals(List.class)) {
        return new ListShape(shape(arguments[0], component));
      }
      if (generic.getRawType().equals(Map.class) && arguments[0].equals(String.class)) {
        return new MapShape(shape(arguments[1], component));
      }
      if (generic.getRawType().equals(Nested.class)) {
        return new NestedShape(new ChoiceShape(Kind.of(arguments[0]), plugins, null));
      }
      if (generic.getRawType().equals(Choice.class)) {
        Default usual = component.getAnnotation(Default.class);
        return new ChoiceShape(
            Kind.of(arguments[0]), plugins, usual == null ? null : usual.value());
      }
    }
    if (type instanceof Class<?> plain && plain.isEnum()) {
      return plain.equals(Unchecked.class) ? Unchecked.VALUE : new EnumShape(plain);
    }
    if (type instanceof Class<?> plain && plain.isRecord()) {
      return of(plain);
    }
    return leaf(type, component);
  }

  private Shape leaf(Type type, RecordComponent component) {
    Limits limits = Limits.of(component);
    return switch (type.getTypeName()) {
      case "double", "java.lang.Double" -> new NumberShape(0, limits);
      case "int", "java.lang.Integer" -> new NumberShape(Integer.SIZE - 1, limits);
      case "long", "java.lang.Long" -> new NumberShape(Long.SIZE - 1, limits);
      case "boolean", "java.lang.Boolean" -> WordShape.TRUTH;
      case "java.lang.String" -> WordShape.TEXT;
      case "java.nio.file.Path" -> WordShape.PATH;
      case "org.outpost.api.settings.Prior" -> new PriorShape(limits, of(Priors.Forms.class));
      default ->
          throw new IllegalArgumentException(
              ("the setting '%s' has the type %s, which a file cannot give. Use a number, boolean,"
                      + " String, Path, enum, Prior, Nested, record, List or Map.")
                  .formatted(component.getName(), type.getTypeName()));
    };
  }
}
