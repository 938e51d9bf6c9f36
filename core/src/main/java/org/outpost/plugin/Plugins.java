package org.outpost.plugin;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;

/**
 * The installed plugins. No two of a kind share an id.
 *
 * @param all sorted by kind and then by id
 */
public record Plugins(List<Installed> all, OpenSteps openSteps) {
  /** Raised with each release that adds to the API. A jar states its own as Outpost-Api. */
  public static final int API_LEVEL = 3;

  public Plugins(List<Installed> all) {
    this(all, new OpenSteps());
  }

  public Plugins {
    all =
        all.stream()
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
        found.add(Installed.of(kind, (Plugin<?, ?>) provider, Origin.of(provider.getClass())));
      }
    }
    return new Plugins(found);
  }

  /** The built-in plugins, and those in the folder plugins/ of an installed Outpost. */
  public static Plugins installed() {
    Plugins builtIn = builtIn();
    return Home.find()
        .map(home -> home.resolve("plugins"))
        .filter(Files::isDirectory)
        .map(builtIn::with)
        .orElse(builtIn);
  }

  /** These plugins and those in a jar, or in a folder of jars. Copies of a jar count once. */
  public Plugins with(Path jars) {
    List<Installed> more = new ArrayList<>(all);
    for (Path jar : PluginJar.list(jars)) {
      String hash = Hashes.sha256(jar);
      if (more.stream().noneMatch(p -> jar.equals(p.jar()) || hash.equals(p.source().sha256()))) {
        more.addAll(PluginJar.load(jar, hash));
      }
    }
    return new Plugins(more, openSteps);
  }

  /** These plugins and a provider of one of the SPIs. */
  public Plugins with(Plugin<?, ?> provider) {
    return with(
        Arrays.stream(Kind.values())
            .filter(kind -> kind.provider().isInstance(provider))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        provider.getClass().getName()
                            + " must implement the Provider of one of the SPIs")),
        provider);
  }

  /**
   * These plugins and one that the caller has made. It replaces an instance of its own class with
   * its id, which is there if the caller's class path lists it as a service.
   */
  public Plugins with(Kind kind, Plugin<?, ?> provider) {
    Installed given = Installed.of(kind, provider, Origin.given(provider.getClass()));
    List<Installed> more = new ArrayList<>(all);
    more.removeIf(
        other ->
            other.kind() == kind
                && other.id().equals(given.id())
                && other.provider().getClass().equals(provider.getClass()));
    more.add(given);
    return new Plugins(more, openSteps);
  }

  /** Those of one kind, by id. */
  public List<Installed> of(Kind kind) {
    return all.stream().filter(plugin -> plugin.kind() == kind).toList();
  }

  /** The one of this kind and id. */
  public Optional<Installed> find(Kind kind, String id) {
    return of(kind).stream().filter(plugin -> plugin.id().equals(id)).findFirst();
  }

  /** The same plugins, whose steps can be released apart from all others. */
  public Plugins scoped() {
    return new Plugins(all, openSteps.part());
  }
}
