package org.outpost.plugin;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The class loader of one jar. It looks in the jar first, so that a plugin may bundle its own
 * version of a library that we use. Only Java's classes and Outpost's are always shared.
 */
final class JarLoader extends URLClassLoader {
  /** Starts each such loader's name, by which a plugin's frames are known in a stack trace. */
  static final String NAME = "plugin ";

  private static final String SERVICES = "META-INF/services/";

  static {
    registerAsParallelCapable();
  }

  JarLoader(Path jar) throws MalformedURLException {
    super(
        NAME + jar.getFileName(),
        new URL[] {jar.toUri().toURL()},
        JarLoader.class.getClassLoader());
  }

  /** Lets a bundled library find its own services, which it looks for through its thread. */
  static <T> T during(ClassLoader loader, Supplier<T> work) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return work.get();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** Whether a class belongs to Outpost, in this version or in another that the jar bundles. */
  boolean isOutposts(String name) {
    if (!name.startsWith("org.outpost.")) {
      return false;
    }
    // Each of our packages has this file, and a plugin may well be in org.outpost.something.
    String marker = name.substring(0, name.lastIndexOf('.')) + ".package-info";
    return name.startsWith("org.outpost.api.") || getParent().getResource(file(marker)) != null;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (isOutposts(name)) {
      return getParent().loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return bundles(name) ? findClass(name) : super.loadClass(name, resolve);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /** Our implementations of a service do not fit the jar's own copy of its interface. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> found = new ArrayList<>(Collections.list(findResources(name)));
    if (!name.startsWith(SERVICES) || !bundles(name.substring(SERVICES.length()))) {
      found.addAll(Collections.list(getParent().getResources(name)));
    }
    return Collections.enumeration(found);
  }

  private boolean bundles(String name) {
    return findResource(file(name)) != null
        && getPlatformClassLoader().getResource(file(name)) == null;
  }

  private static String file(String className) {
    return className.replace('.', '/') + ".class";
  }
}
