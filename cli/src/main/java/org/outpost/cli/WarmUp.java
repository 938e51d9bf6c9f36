package org.outpost.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs small designs and a small detection, so that Java can archive the classes that they load and
 * start sooner.
 */
public final class WarmUp {
  private static final String SQUARE =
      """
      {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon",
        "coordinates": [[[5, 50], [5.01, 50], [5.01, 50.01], [5, 50.01], [5, 50]]]}}
      """;

  private static final String REGION =
      """
      sensors: 4
      model: {type: gaussian-process, region: square.geojson, targets: {count: 9}, variance: 1,
        range: {uniform: [500, 900]}, nugget: 0.1}
      anomalies: {type: additive, probability: 0.1, sd: 5}
      detector: knn
      optimiser: {type: refine, effort: 0.001, starts: 1}
      draws: 40
      """;

  private static final String RIVER =
      """
      sensors: 4
      model: {type: river, network: {generate: {segments: 9}}, targets: {count: 9}, times: 21,
        candidates: {count: 20}, tail_up: {variance: 1, range: {log_normal: {median: 5, sigma: 1}}}}
      anomalies: {type: additive, probability: 0.01, persistence: 1, sd: 5}
      detector: oddstream
      optimiser: {type: ace, sweeps: 1, emulator_draws: 2, test_draws: 2}
      utility: irmse
      draws: 40
      """;

  private WarmUp() {}

  /** Two sensors that follow each other, and a spike. */
  private static String readings() {
    StringBuilder text = new StringBuilder("time,a,b\n");
    for (int i = 0; i < 99; i++) {
      text.append(
          Instant.ofEpochSecond(3600L * i)
              + ","
              + (i == 50 ? 500 : i % 13)
              + ","
              + (i % 13 + i % 2)
              + "\n");
    }
    return text.toString();
  }

  public static void main(String[] args) throws IOException {
    Main.prepare();
    Terminal terminal =
        new Terminal(new PrintWriter(Writer.nullWriter()), Terminal.system().err(), false);
    Path folder = Files.createTempDirectory("outpost");
    int status = 0;
    try {
      Files.writeString(folder.resolve("square.geojson"), SQUARE);
      for (String experiment : List.of(REGION, RIVER)) {
        Path file = Files.writeString(folder.resolve("experiment.yaml"), experiment);
        String out = "--out=" + Files.createTempDirectory(folder, "out");
        status |= Main.run(terminal, "design", file.toString(), out, "--quiet");
      }
      String data = Files.writeString(folder.resolve("readings.csv"), readings()).toString();
      Files.writeString(folder.resolve("train.csv"), readings().replace(",500,", ",11,"));
      status |=
          Main.run(
              terminal,
              "detect",
              "--data=" + data,
              "--train=" + folder.resolve("train.csv"),
              "--out=" + folder.resolve("flags"),
              "--quiet");
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(status);
  }
}
