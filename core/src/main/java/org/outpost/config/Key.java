package org.outpost.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Shorthand;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Place;

/**
 * One component of a settings record.
 *
 * @param name its name in a file
 * @param doc what it means
 * @param shape what may be written
 * @param fallback its default, as YAML
 * @param required whether it must be given
 * @param shorthand whether its bare value may stand for the whole record
 */
public record Key(
    String name,
    String doc,
    Shape shape,
    @Nullable String fallback,
    boolean required,
    boolean shorthand) {

  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

  static Key of(RecordComponent component, Shape shape) {
    Doc doc = component.getAnnotation(Doc.class);
    Default fallback = component.getAnnotation(Default.class);
    // Any library's Nullable counts, and a plugin may bundle its own copy of JSpecify.
    boolean nullable =
        Stream.of(component.getAnnotatedType().getAnnotations(), component.getAnnotations())
            .flatMap(Arrays::stream)
            .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Nullable"));
    return new Key(
        snakeCase(component.getName()),
        doc == null ? "" : doc.value(),
        shape,
        fallback == null ? null : fallback.value(),
        fallback == null && !nullable,
        component.isAnnotationPresent(Shorthand.class));
  }

  /** No component can be named class, so className stands for that key. */
  static String snakeCase(String name) {
    return WORD_START
        .matcher(name)
        .replaceAll("_")
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^class_name$", "class");
  }

  /** What the key means, what may be written, and its default. */
  public String explain() {
    String absent = fallback == null ? "" : "; default " + fallback;
    return "%s[%s%s]"
        .formatted(
            doc.isEmpty() ? "" : doc + " ", shape.describe(), required ? "; required" : absent);
  }

  /** The default as if it were written at this place. */
  Optional<Node> fallbackAt(Place place) {
    Place origin = new Place("the default used at " + place, 0, place.folders());
    return Optional.ofNullable(fallback).map(yaml -> Documents.parse(yaml, origin));
  }

  ObjectNode schema() {
    ObjectNode schema = shape.schema().put("description", doc);
    fallbackAt(new Place("the schema", 0, List.of(Path.of(""))))
        .map(node -> FilePaths.spelt(shape.check(node, name), Path::toString))
        .ifPresent(value -> schema.set("default", value));
    return schema;
  }
}
