package org.outpost.plugin;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Step;
import org.outpost.api.settings.Doc;

/**
 * A plugin that an experiment can choose.
 *
 * @param kind its SPI
 * @param provider what makes it
 * @param jar the jar that it was loaded from; null for a built-in
 */
public record Installed(Kind kind, Plugin<?, ?> provider, @Nullable Path jar) {
  /** The name that experiment files use. */
  public String id() {
    return provider.id();
  }

  /** What the plugin says of itself. */
  public String doc() {
    Doc doc = provider.getClass().getAnnotation(Doc.class);
    return doc == null ? "" : doc.value();
  }

  /** The Implementation-Version in its jar's manifest. */
  public String version() {
    return Objects.requireNonNullElse(
        provider.getClass().getPackage().getImplementationVersion(), "unknown");
  }

  /** Its settings record: what its {@code create} takes. */
  public Class<? extends Record> settings() {
    for (Method method : provider.getClass().getMethods()) {
      if (method.getName().equals("create")
          && method.getParameterCount() == 1
          && method.getParameterTypes()[0].isRecord()) {
        return method.getParameterTypes()[0].asSubclass(Record.class);
      }
    }
    throw new InputException(this + " has no method create(Settings) that takes a record");
  }

  /** Makes the step from an instance of {@link #settings}. */
  @SuppressWarnings("unchecked") // The cast to the settings' class checks it.
  public Step create(Object settings) {
    return ((Plugin<Record, ?>) provider).create(settings().cast(settings));
  }

  /** Where it came from, for messages. */
  public String origin() {
    return jar == null ? "Outpost itself" : jar.toString();
  }

  @Override
  public String toString() {
    return "the " + kind + " '" + id() + "'";
  }
}
