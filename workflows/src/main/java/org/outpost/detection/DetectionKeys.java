package org.outpost.detection;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.config.Choice;
import org.outpost.config.Configuration;
import org.outpost.config.Key;
import org.outpost.config.Shapes;
import org.outpost.document.Node;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.plugin.Plugins;

/** The keys of an experiment that detection on real readings uses. */
public record DetectionKeys(
    @Doc("The report's title") @Nullable String title,
    @Doc("The source of every random number") @Default("1") long seed,
    @Doc("The model, whose river gives distances along streams") @Nullable Choice<Model> model,
    @Doc("How faulty readings are found") @Default("auto") Choice<AnomalyDetector> detector,
    @Doc("What replaces a flagged reading in cleaned.csv") @Default("repair")
        Choice<Cleaner> cleaner,
    @Doc("Jars, or folders of jars, with more plugins") @Nullable List<Path> plugins) {

  /**
   * Checks these keys of a document. An experiment's other keys may stand beside them, unread.
   *
   * @param withSites whether there are sites to place, without which the model is not read either
   */
  public static Configuration<DetectionKeys> read(
      Node document, Plugins plugins, boolean withSites) {
    if (!(document instanceof Node.Mapping mapping)) {
      throw document.error(
          "", "expected a key such as 'detector: residual', but found " + document.describe());
    }
    Set<String> used =
        withSites
            ? Set.of("title", "seed", "model", "detector", "cleaner", "plugins")
            : Set.of("title", "seed", "detector", "cleaner", "plugins");
    Node.Mapping kept = mapping;
    for (Key key : new Shapes(plugins).of(ExperimentKeys.class).keys()) {
      kept = used.contains(key.name()) ? kept : kept.without(key.name());
    }
    return new Configuration<>(kept, DetectionKeys.class, plugins);
  }
}
