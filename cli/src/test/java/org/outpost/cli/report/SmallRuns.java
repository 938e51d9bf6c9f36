package org.outpost.cli.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.outpost.cli.Cli;
import org.outpost.result.Json;

/** A small run of each command that writes a report. */
final class SmallRuns {
  /** Stands wherever users name things. If it is read as markup, the page gets a b#broken. */
  static final String MARKUP = "</script><b id=broken>&amp;{{d3}}<!--";

  /** A stored design, which every later release must read. */
  static final Path FORMAT_1 = Cli.project("cli/src/test/resources/released/0.1.0/design-region");

  private SmallRuns() {}

  static Cli.Run design(Cli cli, String example, String... assignments) {
    return cli.run(
            "design",
            Cli.project("examples/" + example),
            Cli.set(
                "draws=200",
                "optimiser={type: ace, starts: 2, sweeps: 1, emulator_points: 5, emulator_draws:"
                    + " 10, test_draws: 10}"),
            Cli.set(assignments))
        .ok();
  }

  /** Two designs, of three and of four sensors. */
  static Cli.Run evaluation(Cli cli) {
    String three = "id,x,y\n" + MARKUP + ",0.1,0.1\neast,0.9,0.1\nnorth,0.1,0.9\n";
    return cli.run(
            "evaluate",
            Cli.project("examples/spatial.yaml"),
            "--draws",
            200,
            "--sites",
            cli.write("three.csv", three),
            "--sites",
            cli.write("four.csv", three + "far,0.9,0.9\n"))
        .ok();
  }

  static Path studyFile(Cli cli) {
    return cli.write(
        "study.yaml",
        """
        base: %s
        set: {draws: 400, optimiser: {type: space-filling, starts: 1}, model.targets: {grid: [3, 3]}}
        vary:
          anomalies.probability: [0, 0.1, 0.2]
          detector:
            "%s": {type: knn, k: 2}
            wide: {type: knn, k: 5}
            plain: {type: knn, k: 1}
        compare: detector
        cross: anomalies.probability
        """
            .formatted(Json.of(Cli.project("examples/spatial.yaml").toString()), MARKUP));
  }

  /** Two sensors at so many times, with labels. The first has one spike, and the second a gap. */
  static Cli.Run detection(Cli cli, int times) {
    return cli.run(
            "detect",
            cli.write("detect.yaml", "detector: residual\n"),
            "--train",
            cli.write("train.csv", readings(300, -1)),
            "--data",
            cli.write("data.csv", readings(times, times / 2)),
            List.of("--labels", "anom_*"))
        .ok();
  }

  private static String readings(int times, int spike) {
    StringBuilder table = new StringBuilder("time," + MARKUP + ",weir,anom_weir\n");
    for (int time = 0; time < times; time++) {
      double first = Math.sin(time * 1.7) + (time == spike ? 50 : 0);
      String second =
          spike > 0 && time >= 10 && time < 30
              ? ""
              : String.format(Locale.ROOT, "%.4f", Math.cos(time * 2.3) + Math.sin(time * 0.61));
      table.append(
          String.format(
              Locale.ROOT,
              "%d,%.4f,%s,%b%n",
              time,
              first + Math.sin(time * 0.37),
              second,
              time == spike + 5 && spike > 0));
    }
    return table.toString();
  }
}
