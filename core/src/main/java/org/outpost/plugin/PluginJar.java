package org.outpost.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;

/** Loads one jar, with a class loader of its own. */
final class PluginJar extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private PluginJar(URL jar) {
    super(new URL[] {jar}, PluginJar.class.getClassLoader());
  }

  /** The jars in a folder, or the jar itself. */
  static List<Path> list(Path path) {
    try {
      Path real = path.toRealPath();
      if (!Files.isDirectory(real)) {
        return List.of(real);
      }
      try (Stream<Path> files = Files.list(real)) {
        return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
      }
    } catch (IOException e) {
      throw new InputException(path + ": there is no readable folder of plugins here", e);
    }
  }

  static List<Installed> load(Path jar) {
    List<Installed> found = new ArrayList<>();
    try {
      new JarFile(jar.toFile()).close();
      PluginJar loader = new PluginJar(jar.toUri().toURL());
      for (Kind kind : Kind.values()) {
        ServiceLoader.load(kind.provider(), loader).stream()
            .filter(provider -> provider.type().getClassLoader() == loader)
            .forEach(
                provider -> found.add(new Installed(kind, (Plugin<?, ?>) provider.get(), jar)));
      }
    } catch (IOException | ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          jar + ": this jar cannot be loaded (" + e + "). Build it again, or remove it.", e);
    }
    if (found.isEmpty()) {
      throw new InputException(
          jar + ": this jar lists no plugin under META-INF/services. Add one, or remove the jar.");
    }
    return found;
  }

  /** Looks in the jar first, so that it may bundle its own version of a library that we use. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      boolean shared = name.startsWith("org.outpost.") || name.startsWith("java");
      if (shared || findResource(name.replace('.', '/') + ".class") == null) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
