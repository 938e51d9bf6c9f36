package org.outpost.plugin;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a plugin came from.
 *
 * @param name the words for it in messages
 * @param version the version that it states
 * @param jar the jar that it was loaded from; null if it came with the program
 * @param sha256 the hash of that jar when it was loaded
 */
public record Origin(String name, String version, @Nullable Path jar, @Nullable String sha256) {
  static final String UNKNOWN = "unknown";

  /** The source of a provider that was found on the class path. */
  static Origin of(Class<?> type) {
    return new Origin(
        isInOutpost(type) ? "Outpost itself" : "the class path", version(type), null, null);
  }

  /** The source of a provider that was handed over. Our wrapper's version is not its content's. */
  static Origin given(Class<?> type) {
    return new Origin(
        "the calling program", isInOutpost(type) ? UNKNOWN : version(type), null, null);
  }

  private static boolean isInOutpost(Class<?> type) {
    return type.getName().startsWith("org.outpost.");
  }

  private static String version(Class<?> type) {
    return Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), UNKNOWN);
  }
}
