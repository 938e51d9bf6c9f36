package org.outpost.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Step;
import org.outpost.api.Utility;
import org.outpost.api.settings.SettingException;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.plugin.StepFailure;

/**
 * A document that has been checked against a record of keys.
 *
 * @param <K> the record
 */
public final class Configuration<K extends Record> {
  private static final String PLUGINS = "plugins";

  private final Binder binder;
  private final Node document;
  private final Plugins plugins;
  private final ObjectNode checked;
  private final K keys;

  /**
   * Checks a document, after loading the jars that its {@code plugins} key names.
   *
   * @throws InputException with the place and the fix, if it does not fit
   */
  public Configuration(Node document, Class<K> type, Plugins installed) {
    if (!(document instanceof Node.Mapping mapping)) {
      throw document.error(
          "",
          "expected keys such as 'sensors: 6', but found %s. 'outpost init region' writes a file to start from."
              .formatted(document.describe()));
    }
    this.document = document;
    this.plugins = withJars(mapping, installed).scoped();
    this.binder = new Binder(plugins);
    // Editors find the JSON Schema through this key.
    this.checked = new Shapes(plugins).of(type).check(mapping.without("$schema"), "");
    this.keys = blame("", () -> binder.bind(checked, type));
  }

  /** The document's values. */
  public K keys() {
    return keys;
  }

  /** A copy of the document in its full form, with every default filled in. */
  public ObjectNode checked() {
    return checked.deepCopy();
  }

  /** The file, or other source, that the document came from. */
  public String source() {
    return document.place().source();
  }

  /** The installed plugins, and those of the document's jars. */
  public Plugins plugins() {
    return plugins;
  }

  /** The plugin that the document chooses for a step. */
  public Installed plugin(Kind kind) {
    return plugins.find(kind, choice(kind).id()).orElseThrow();
  }

  /** The plugins that the document chooses, nested ones included. */
  public List<Installed> chosen() {
    return new Shapes(plugins).of(keys.getClass()).chosen(checked).distinct().toList();
  }

  /** Makes the chosen plugin's step from its settings. */
  public <T extends Step> T create(Class<T> step) {
    return step.cast(create(plugin(Kind.of(step))));
  }

  /** Makes a chosen plugin's step from its settings. */
  public Step create(Installed plugin) {
    Kind kind = plugin.kind();
    return call(
        kind,
        "while it was set up",
        () ->
            plugins
                .openSteps()
                .add(
                    usable(
                        plugin.create(binder.bind(choice(kind).settings(), plugin.settings())))));
  }

  /** Releases every step that was made from this configuration, or from its {@link #plugins}. */
  public void release() {
    plugins.openSteps().release();
  }

  private static Step usable(Step step) {
    if (step instanceof Model model) {
      if (model.times() < 1 || model.targets().isEmpty()) {
        throw new IllegalStateException("it must have at least one time and one target");
      }
      Objects.requireNonNull(model.domain(), "domain() gave null");
    } else if (step instanceof Utility utility) {
      Objects.requireNonNull(utility.metrics(), "metrics() gave null");
    }
    return Objects.requireNonNull(step, "create() gave null");
  }

  /**
   * Runs a plugin's code. A refused setting gets its place in the document, and any other failure
   * gets the plugin's name.
   *
   * @param when the part of the run, such as "during the search"
   */
  public <T> T call(Kind kind, String when, Supplier<T> work) {
    try {
      return blame(kind.key(), work);
    } catch (Throwable e) {
      RuntimeException failure = StepFailure.of(kind, when, e);
      if (!(failure instanceof StepFailure step)) {
        throw failure;
      }
      if (step.getCause() instanceof SettingException setting) {
        String key = KeyPaths.join(step.kind().key(), setting.key());
        throw error(key, String.valueOf(setting.getMessage()));
      }
      throw step.by(plugin(step.kind()));
    }
  }

  /** Runs work whose refusals concern the keys below a dotted path, and gives them their place. */
  public <T> T blame(String path, Supplier<T> work) {
    try {
      return work.get();
    } catch (SettingException e) {
      throw error(KeyPaths.join(path, e.key()), String.valueOf(e.getMessage()));
    }
  }

  /** An error about the key with this dotted path. */
  public InputException error(String path, String message) {
    return KeyPaths.placeOf(document, path).error(path, message);
  }

  /** The id and the settings that the document gives for a step. */
  public Choice<?> choice(Kind kind) {
    return Binder.choice(checked.required(kind.key()));
  }

  private static Plugins withJars(Node.Mapping document, Plugins installed) {
    Plugins plugins = installed;
    Optional<Node> named = document.get(PLUGINS);
    if (named.isPresent()) {
      for (Path jars : FilePaths.in(new ListShape(WordShape.PATH).check(named.get(), PLUGINS))) {
        plugins = plugins.with(jars);
      }
    }
    return plugins;
  }
}
