package org.outpost.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;

/** The installed plugins. No two of a kind share an id. */
public final class Plugins {
  private final List<Installed> all;

  /** Exactly these plugins. */
  public Plugins(List<Installed> plugins) {
    this.all =
        plugins.stream()
            .sorted(Comparator.comparing(Installed::kind).thenComparing(Installed::id))
            .toList();
    for (int i = 1; i < all.size(); i++) {
      Installed one = all.get(i - 1);
      Installed other = all.get(i);
      if (one.kind() == other.kind() && one.id().equals(other.id())) {
        throw new InputException(
            "%s is defined twice: by %s in %s, and by %s in %s. Remove one, or change its id."
                .formatted(
                    one,
                    one.provider().getClass().getName(),
                    one.origin(),
                    other.provider().getClass().getName(),
                    other.origin()));
      }
    }
  }

  /** The plugins on Outpost's own class path. */
  public static Plugins builtIn() {
    List<Installed> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Object provider : ServiceLoader.load(kind.provider(), Plugins.class.getClassLoader())) {
        found.add(new Installed(kind, (Plugin<?, ?>) provider, null));
      }
    }
    return new Plugins(found);
  }

  /** These plugins and those in a jar, or in a folder of jars. */
  public Plugins with(Path jars) {
    List<Installed> more = new ArrayList<>(all);
    for (Path jar : PluginJar.list(jars)) {
      if (all.stream().noneMatch(plugin -> jar.equals(plugin.jar()))) {
        more.addAll(PluginJar.load(jar));
      }
    }
    return new Plugins(more);
  }

  /** All of them, by kind and then by id. */
  public List<Installed> all() {
    return all;
  }

  /** Those of one kind, by id. */
  public List<Installed> of(Kind kind) {
    return all.stream().filter(plugin -> plugin.kind() == kind).toList();
  }

  /** The one of this kind and id. */
  public Optional<Installed> find(Kind kind, String id) {
    return of(kind).stream().filter(plugin -> plugin.id().equals(id)).findFirst();
  }
}
