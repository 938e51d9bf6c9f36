package org.outpost.plugin;

import java.util.function.Supplier;

/** Lets a bundled library find its own services, which it looks for through its thread. */
final class ContextLoader {
  private ContextLoader() {}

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
}
