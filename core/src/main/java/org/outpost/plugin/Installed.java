package org.outpost.plugin;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Step;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/**
 * A plugin that an experiment can choose.
 *
 * @param kind its SPI
 * @param id the name that experiment files use
 * @param provider what makes it
 * @param source where it came from
 */
public record Installed(Kind kind, String id, Plugin<?, ?> provider, Origin source) {
  /** An id must be able to stand bare in YAML, in a table and on a command line. */
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*");

  /**
   * Asks a provider for its id.
   *
   * @throws InputException if the id cannot be used
   */
  static Installed of(Kind kind, Plugin<?, ?> provider, Origin source) {
    String id = provider.id();
    if (id == null || !ID.matcher(id).matches()) {
      throw new InputException(
          "%s in %s has the id %s. Give it one of letters, digits and hyphens, such as far-from-median."
              .formatted(
                  provider.getClass().getName(),
                  source.name(),
                  id == null ? "null" : "'" + id + "'"));
    }
    return new Installed(kind, id, provider, source);
  }

  /** What the plugin says of itself. */
  public String doc() {
    Doc doc = provider.getClass().getAnnotation(Doc.class);
    return doc == null ? "" : doc.value();
  }

  /** The publications that it follows or builds on. */
  public List<Cite> citations() {
    return List.of(provider.getClass().getAnnotationsByType(Cite.class));
  }

  /** The jar that it was loaded from; null if it came with the program. */
  public @Nullable Path jar() {
    return source.jar();
  }

  /** Where it came from, for messages. */
  public String origin() {
    return source.name();
  }

  /** Its settings record: what its {@code create} takes. The types of its components are loaded. */
  public Class<? extends Record> settings() {
    TypeFactory types = TypeFactory.defaultInstance();
    JavaType[] arguments =
        types.findTypeParameters(types.constructType(provider.getClass()), Plugin.class);
    if (arguments.length > 0 && arguments[0].getRawClass().getRecordComponents() != null) {
      return arguments[0].getRawClass().asSubclass(Record.class);
    }
    throw new InputException(
        "%s in %s names no settings record. Let it implement %s<Settings>, or use Plugin.NoSettings."
            .formatted(this, origin(), kind.provider().getCanonicalName()));
  }

  /** Makes the step from an instance of {@link #settings}. */
  @SuppressWarnings("unchecked") // The cast to the settings' class checks it.
  public Step create(Object settings) {
    return JarLoader.during(
        provider.getClass().getClassLoader(),
        () -> ((Plugin<Record, ?>) provider).create(settings().cast(settings)));
  }

  @Override
  public String toString() {
    return "the " + kind + " '" + id + "'";
  }
}
