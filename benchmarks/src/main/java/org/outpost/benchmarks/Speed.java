package org.outpost.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times whole runs of the paper's cases. It takes the launcher and, optionally, another river. */
public final class Speed {
  private static final String HEAP = "-Xmx1g";

  private Speed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.printf(Locale.ROOT, "%-44s %7.2f s%n", "plugins", startUp(args[0]));
    measure(args[0], Cases.SPATIAL, 30, 3);
    measure(args[0], args.length > 1 ? Path.of(args[1]) : Cases.RIVER, 40, 1);
  }

  private static double startUp(String launcher) throws IOException, InterruptedException {
    ProcessBuilder plugins =
        new ProcessBuilder(launcher, "plugins").redirectOutput(ProcessBuilder.Redirect.DISCARD);
    double[] seconds = new double[5];
    for (int run = 0; run < seconds.length; run++) {
      long started = System.nanoTime();
      if (plugins.start().waitFor() != 0) {
        throw new IllegalStateException(plugins.command() + " failed");
      }
      seconds[run] = (double) (System.nanoTime() - started) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[seconds.length / 2];
  }

  private static void measure(String launcher, Path file, int sweeps, int runs)
      throws IOException, InterruptedException {
    String name = String.valueOf(file.getFileName());
    // One start with the paper's budget of draws.
    String budget =
        "--set=optimiser={type: ace, sweeps: %d, emulator_points: 20, emulator_draws: 1000, test_draws: 1500}"
            .formatted(sweeps);
    Launch one = Launch.median(runs, launcher, HEAP, design(file, "--threads=1", budget));
    one.print(name + ", 1 thread");
    Launch two = Launch.median(runs, launcher, HEAP, design(file, "--threads=2", budget));
    two.print(name + ", 2 threads");
    boolean same =
        Stream.of("sites", "metrics")
            .allMatch(key -> one.result().get(key).equals(two.result().get(key)));
    System.out.printf(
        Locale.ROOT,
        "  %.2f microseconds a draw; two threads are %.2f times as fast, with %s results%n",
        1e6 * one.seconds() / (double) one.draws(),
        one.seconds() / two.seconds(),
        same ? "identical" : "DIFFERENT");
    for (String optimiser : List.of("refine", "ace", "exchange")) {
      Launch.median(runs, launcher, "", design(file, "--threads=2", "--set=optimiser=" + optimiser))
          .print(name + ", default " + optimiser);
    }
  }

  private static List<String> design(Path file, String... options) {
    return Stream.concat(Stream.of("design", file.toString()), Stream.of(options)).toList();
  }
}
