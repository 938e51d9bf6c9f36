package org.outpost.study.folder;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.outpost.config.RecordShape;
import org.outpost.config.Shapes;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Plugins;
import org.outpost.result.Provenance;

/**
 * The defaults of the release that began a study, which hold for as long as its folder is used.
 *
 * @param version that release
 * @param defaults for the experiment and each built-in plugin, the YAML of each dotted key
 */
public record StudyDefaults(String version, Map<String, Map<String, String>> defaults) {
  /** The owner of the keys that are no plugin's. */
  public static final String EXPERIMENT = "experiment";

  /** The field of a cell's inputs that has the version. */
  public static final String VERSION = "outpost_version";

  public StudyDefaults {
    Objects.requireNonNull(version);
    Objects.requireNonNull(defaults);
  }

  /** Those of this release. A jar's defaults are held by its hash. */
  public static StudyDefaults of(Plugins plugins) {
    Shapes shapes = new Shapes(plugins);
    Map<String, Map<String, String>> all = new LinkedHashMap<>();
    all.put(EXPERIMENT, of(shapes.of(ExperimentKeys.class)));
    plugins.all().stream()
        .filter(plugin -> plugin.jar() == null)
        .forEach(plugin -> all.put(owner(plugin), of(shapes.of(plugin))));
    return new StudyDefaults(Provenance.version(), all);
  }

  /** The present defaults of some keys. */
  public static Map<String, String> of(RecordShape keys) {
    Map<String, String> defaults = new LinkedHashMap<>();
    keys.allKeys().forEach((path, key) -> defaults.compute(path, (same, none) -> key.fallback()));
    return defaults;
  }

  /** The name that a plugin's keys are listed under. */
  public static String owner(Installed plugin) {
    return plugin.kind().key() + "." + plugin.id();
  }
}
