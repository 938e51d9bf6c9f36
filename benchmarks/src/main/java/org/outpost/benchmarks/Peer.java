package org.outpost.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.model.Block;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.engine.Dimensions;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.plugin.Plugins;

/**
 * Sets {@code refine} beside the greedy search of greedy.py. Its arguments are the launcher, that
 * script, and experiments with a Gaussian model and no constraints.
 */
public final class Peer {
  private static final int SEEDS = 5;
  private static final int PRIOR_DRAWS = 15;
  private static final int MOST_CANDIDATES = 2000;
  private static final int DRAWS = 20_000;

  private Peer() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String file : List.of(args).subList(2, args.length)) {
      Node document = Overrides.apply(Documents.read(Path.of(file)), "optimiser=refine");
      Experiment experiment = Experiment.of(document, Plugins.builtIn());
      System.out.println(Path.of(file).getFileName());
      List<Design> designs = new ArrayList<>(List.of(numpy(args[1], experiment)));
      for (String optimiser : List.of("greedy", "refine")) {
        Launch.median(3, args[0], "", List.of("design", file, "--set=optimiser=" + optimiser))
            .print("  " + optimiser);
      }
      for (int seed = 1; seed <= SEEDS; seed++) {
        Node seeded = Overrides.apply(document, "seed=" + seed);
        designs.add(runner(Experiment.of(seeded, Plugins.builtIn())).search().design());
      }
      List<Evaluation> scores = runner(experiment).evaluate(designs, new Seed(0), DRAWS);
      double percent = 100 / Math.abs(scores.get(0).utility().value());
      for (Evaluation score : scores.subList(1, scores.size())) {
        Estimate gain = score.utility().minus(scores.get(0).utility());
        System.out.printf(
            Locale.ROOT,
            "  refine gains %+.2f %% (se %.2f)%n",
            percent * gain.value(),
            percent * gain.se());
      }
    }
  }

  private static Runner runner(Experiment experiment) {
    return new Runner(
        experiment, Resources.of(Runtime.getRuntime().availableProcessors()), new Work());
  }

  /** The script's design. Its time leaves out the covariances, which it is given. */
  private static Design numpy(String script, Experiment experiment)
      throws IOException, InterruptedException {
    List<Site> all = experiment.model().domain().candidates();
    int count = Math.min(MOST_CANDIDATES, all.size());
    List<Site> candidates =
        IntStream.range(0, count)
            .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
            .toList();
    Path matrix = Files.createTempFile("outpost-benchmark", ".bin");
    write(matrix, experiment, candidates);
    int sensors = experiment.configuration().keys().sensors();
    int targets = experiment.model().targets().size();
    long started = System.nanoTime();
    Process python =
        new ProcessBuilder(
                Stream.of("python3", script, matrix, sensors, count, targets)
                    .map(String::valueOf)
                    .toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = python.waitFor();
    System.out.printf(
        Locale.ROOT, "%-44s %7.2f s%n", "  NumPy", (double) (System.nanoTime() - started) / 1e9);
    Files.delete(matrix);
    if (status != 0) {
      throw new IllegalStateException(script + " ended with status " + status);
    }
    return new Design(
        Stream.of(printed.strip().split(" "))
            .map(i -> candidates.get(Integer.parseInt(i)))
            .toList());
  }

  /** Each candidate's covariances with the candidates and the targets, averaged over the prior. */
  private static void write(Path file, Experiment experiment, List<Site> candidates)
      throws IOException {
    GaussianModel model = (GaussianModel) experiment.model();
    Setup setup = new Dimensions(1, model.times(), 2, false, model.domain().hasStreams());
    List<Moments> prior =
        IntStream.range(0, PRIOR_DRAWS)
            .mapToObj(i -> model.moments(new Block(setup, 1, new Seed(i))))
            .toList();
    List<Site> columns = Stream.concat(candidates.stream(), model.targets().stream()).toList();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (int i = 0; i < candidates.size(); i++) {
        for (int j = 0; j < columns.size(); j++) {
          double sum = 0;
          for (Moments moments : prior) {
            sum +=
                moments.covariance(candidates.get(i), columns.get(j))
                    + (i == j ? moments.nugget() : 0);
          }
          out.writeDouble(sum / PRIOR_DRAWS);
        }
      }
    }
  }
}
