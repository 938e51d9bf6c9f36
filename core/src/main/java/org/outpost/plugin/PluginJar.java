package org.outpost.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;

/** Makes the providers that one jar lists. */
record PluginJar(Path path, JarFile file, JarLoader loader, Origin source) {

  /** The jars in a folder, or the jar itself. */
  static List<Path> list(Path path) {
    try {
      Path real = path.toRealPath();
      if (!Files.isDirectory(real)) {
        return List.of(real);
      }
      try (Stream<Path> files = Files.list(real)) {
        return files.filter(PluginJar::isJar).sorted().toList();
      }
    } catch (IOException e) {
      throw new InputException(
          path + ": there is no jar, or readable folder of jars, here. Has it been built?", e);
    }
  }

  /**
   * The plugins of a jar with this hash.
   *
   * @throws InputException with the cause, if there are none or one cannot be loaded
   */
  static List<Installed> load(Path path, String sha256) {
    try (JarFile file = new JarFile(path.toFile())) {
      JarLabel label = JarLabel.read(path, file);
      if (label.api() > Plugins.API_LEVEL) {
        throw new InputException(
            "%s: it was built for a newer API of Outpost, level %d, and this Outpost has level %d. Upgrade Outpost, or build the jar against this one."
                .formatted(path, label.api(), Plugins.API_LEVEL));
      }
      Origin source = new Origin(path.toString(), label.version(), path, sha256);
      return new PluginJar(path, file, new JarLoader(path), source).plugins();
    } catch (IOException | SecurityException e) {
      throw new InputException(
          "%s: this is no jar, or a broken one (%s). Build or copy it again, or remove it."
              .formatted(path, e.getMessage()),
          e);
    }
  }

  /** Hidden files are left out: macOS writes a {@code ._} file beside each one that it copies. */
  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar")
        && !name.startsWith(".")
        && !name.endsWith("-sources.jar")
        && !name.endsWith("-javadoc.jar");
  }

  private List<Installed> plugins() throws IOException {
    List<Installed> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (String name : listed(kind)) {
        found.add(JarLoader.during(loader, () -> make(kind, name)));
      }
    }
    if (found.isEmpty()) {
      throw new InputException(
          "%s: this jar lists no plugin. Name each provider in a file such as META-INF/services/%s, as @AutoService does. A library belongs inside the plugin's jar."
              .formatted(path, Kind.DETECTOR.provider().getName()));
    }
    return found;
  }

  /**
   * The names in the jar's own ServiceLoader file. ServiceLoader itself would stop at a built-in of
   * another version, which a bundled copy of Outpost lists, and would not say which class failed.
   */
  private List<String> listed(Kind kind) throws IOException {
    JarEntry entry = file.getJarEntry("META-INF/services/" + kind.provider().getName());
    if (entry == null) {
      return List.of();
    }
    try (InputStream in = file.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.replaceAll("\\x{FEFF}|#.*", "").strip())
          .filter(name -> !name.isEmpty() && !loader.isOutposts(name))
          .distinct()
          .toList();
    }
  }

  private Installed make(Kind kind, String name) {
    try {
      Class<?> type = Class.forName(name, true, loader);
      if (!kind.provider().isAssignableFrom(type)) {
        throw refusal(
            name,
            "it is listed as "
                + kind.provider().getCanonicalName()
                + ", but does not implement that",
            null);
      }
      Installed plugin =
          Installed.of(kind, (Plugin<?, ?>) type.getConstructor().newInstance(), source);
      // Resolves the settings' types, so that one that is missing shows now, with the jar named.
      plugin.settings();
      return plugin;
    } catch (InputException e) {
      throw e;
    } catch (ClassNotFoundException e) {
      throw refusal(name, "it is listed under META-INF/services, but is not in the jar", e);
    } catch (InvocationTargetException e) {
      throw refusal(name, PluginErrors.explain(Objects.requireNonNullElse(e.getCause(), e)), e);
    } catch (ReflectiveOperationException e) {
      throw refusal(
          name, "it must be a public class with a public constructor without parameters", e);
    } catch (RuntimeException | LinkageError | AssertionError | ServiceConfigurationError e) {
      throw refusal(name, PluginErrors.explain(e), e);
    }
  }

  private InputException refusal(String name, String why, @Nullable Throwable cause) {
    String message = "%s: %s cannot be loaded: %s".formatted(path, name, why);
    return cause == null ? new InputException(message) : new InputException(message, cause);
  }
}
