package org.outpost.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.plugin.Plugins;

/**
 * What a search's effort buys. Its arguments are an experiment, a number of seeds, a number of
 * draws, and values of the {@code optimiser} key. Each is run with every seed, and all the designs
 * are then scored on the same fresh draws and compared, seed by seed, with the first value's.
 */
public final class SearchEffort {
  private SearchEffort() {}

  public static void main(String[] args) {
    Node document = Documents.read(Path.of(args[0]));
    int seeds = Integer.parseInt(args[1]);
    double[] first = new double[seeds];
    for (int argument = 3; argument < args.length; argument++) {
      Node changed = Overrides.apply(document, "optimiser=" + args[argument]);
      double[] utilities = new double[seeds];
      Work work = new Work();
      double seconds = 0;
      for (int seed = 0; seed < seeds; seed++) {
        Experiment experiment =
            Experiment.of(Overrides.apply(changed, "seed=" + (seed + 1)), Plugins.builtIn());
        long started = System.nanoTime();
        Design design = runner(experiment, work).search().design();
        seconds += (double) (System.nanoTime() - started) / 1e9;
        utilities[seed] =
            runner(experiment, new Work())
                .evaluate(List.of(design), new Seed(0), Integer.parseInt(args[2]))
                .get(0)
                .utility()
                .value();
      }
      first = argument == 3 ? utilities : first;
      Estimate gain = Estimate.mean(utilities).minus(Estimate.mean(first));
      double percent = 100 / Math.abs(Estimate.mean(first).value());
      System.out.printf(
          Locale.ROOT,
          "%s%n  %,d draws, %.1f s: utility %.4f, %+.2f %% (se %.2f); by seed %s%n",
          args[argument],
          work.done() / seeds,
          seconds / seeds,
          Estimate.mean(utilities).value(),
          percent * gain.value(),
          percent * gain.se(),
          Arrays.stream(utilities).mapToObj(u -> String.format(Locale.ROOT, "%.4f", u)).toList());
    }
  }

  private static Runner runner(Experiment experiment, Work work) {
    return new Runner(experiment, Resources.of(Runtime.getRuntime().availableProcessors()), work);
  }
}
