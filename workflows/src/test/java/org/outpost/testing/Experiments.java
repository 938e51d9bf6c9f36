package org.outpost.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.design.Check;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.experiment.SiteTable;
import org.outpost.job.Invocation;
import org.outpost.job.Listener;
import org.outpost.job.Options;
import org.outpost.plugin.Plugins;

/** Opens experiments for tests that need more than a command gives. */
public final class Experiments {
  private Experiments() {}

  public static Experiment open(Path file, String... assignments) {
    return Experiment.of(document(file, assignments), Plugins.builtIn());
  }

  private static Node document(Path file, String... assignments) {
    Node document = Documents.read(file);
    for (String assignment : assignments) {
      document = Overrides.apply(document, assignment);
    }
    return document;
  }

  public static Runner runner(Experiment experiment) {
    return new Runner(experiment, Resources.of(2), new Work());
  }

  /** A design's utility less the mean of 20 random designs', on fresh paired draws. */
  public static Estimate gainOverRandom(Experiment experiment, Path sites, int draws) {
    List<Design> designs = new ArrayList<>(List.of(SiteTable.read(sites, experiment).design()));
    RandomGenerator random = new Seed(20).generator();
    while (designs.size() <= 20) {
      designs.add(experiment.space().randomDesign(random));
    }
    double[] gains = new double[10];
    for (int batch = 0; batch < gains.length; batch++) {
      List<Evaluation> scores =
          runner(experiment).evaluate(designs, new Seed(99).child(batch), draws / gains.length);
      gains[batch] =
          scores.get(0).utility().value()
              - scores.stream()
                  .skip(1)
                  .mapToDouble(e -> e.utility().value())
                  .average()
                  .orElseThrow();
    }
    return Estimate.mean(gains);
  }

  /** What {@code check} says of an experiment. */
  public static JsonNode check(Path file, String... assignments) {
    return new Check(
            new Invocation(
                document(file, assignments),
                List.of(file),
                new Options(),
                Plugins.builtIn(),
                Resources.of(1),
                new Work(),
                new Listener() {},
                true))
        .facts();
  }

  /** The message with which {@code check} refuses one, if it does. */
  public static String refusal(Path file, String... assignments) {
    try {
      check(file, assignments);
      return "";
    } catch (InputException e) {
      return e.getMessage();
    }
  }
}
