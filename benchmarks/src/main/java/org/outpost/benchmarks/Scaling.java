package org.outpost.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times whole runs as one size of the job grows tenfold. Its argument is the launcher. */
public final class Scaling {
  private Scaling() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String brief = "optimiser={type: ace, sweeps: 1}";
    for (int segments : new int[] {10_000, 100_000}) {
      run(
          args[0],
          segments + " segments",
          brief,
          network(segments),
          "model.candidates={spacing: 1}");
    }
    for (int times : new int[] {50, 500}) {
      run(
          args[0],
          times + " times",
          brief,
          "model.times=" + times,
          "training.length=" + times,
          "detector.window=" + times,
          "draws=1000");
    }
    run(
        args[0],
        "500 times in windows of 50",
        brief,
        "model.times=500",
        "training.length=500",
        "draws=1000");
    for (int draws : new int[] {1000, 10_000}) {
      run(
          args[0],
          draws + " draws a sample",
          "optimiser={type: ace, sweeps: 1, emulator_draws: %d, test_draws: %d}"
              .formatted(draws, draws),
          "draws=" + 5 * draws);
    }
    for (String optimiser : List.of("refine", "ace")) {
      run(
          args[0],
          "30 sensors, 1,000 targets, " + optimiser,
          "optimiser=" + optimiser,
          network(100_000),
          "model.candidates={spacing: 1}",
          "model.targets={count: 1000}",
          "model.tail_up.range={uniform: [100, 150]}",
          "sensors=30");
    }
  }

  private static String network(int segments) {
    return "model.network.generate.segments=" + segments;
  }

  private static void run(String launcher, String name, String... changes)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of("design", Cases.RIVER.toString(), "--threads=2"));
    Stream.of(changes).forEach(change -> arguments.add("--set=" + change));
    Launch.of(launcher, "-Xmx2g", arguments).print(name);
  }
}
