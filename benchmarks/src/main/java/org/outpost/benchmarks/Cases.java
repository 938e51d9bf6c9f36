package org.outpost.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.plugin.Plugins;

/** The paper's two cases, as examples/ has them. */
final class Cases {
  private static final Path EXAMPLES = Path.of(System.getProperty("outpost.examples", "examples"));
  static final Path SPATIAL = EXAMPLES.resolve("spatial.yaml");
  static final Path RIVER = EXAMPLES.resolve("paper/river.yaml");

  /** Turns the spatial case's peculiar settings into those that most experiments have. */
  private static final List<String> USUAL =
      List.of("model.variance=1", "training={}", "detector={type: knn, k: 2}", "cleaner=kriging");

  private Cases() {}

  /** A case for timing single steps. */
  static Experiment open(String name) {
    boolean river = name.equals("river");
    Node document = Documents.read(river ? RIVER : SPATIAL);
    for (String change : river ? List.<String>of() : USUAL) {
      document = Overrides.apply(document, change);
    }
    return Experiment.of(document, Plugins.builtIn());
  }
}
