package org.outpost.cli.study;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.cli.Cli;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StudyFolder;

/** A small experiment, two designs for it, and the study that a test writes beside them. */
final class Bench {
  /** Four runs, each with a search. */
  static final String TWO_DETECTORS =
      """
      vary:
        detector:
          one: {type: knn, k: 1}
          three: {type: knn, k: 3}
      replicates: 2
      compare: detector
      """;

  private static final String EXPERIMENT =
      """
      seed: 5
      sensors: 4
      model:
        type: gaussian-process
        region: {box: [0, 0, 1, 1]}
        targets: {grid: [3, 3]}
        kernel: exponential
        range: {uniform: [2, 3]}
        variance: 1
        nugget: 0.05
      training: 20
      anomalies: {type: additive, probability: 0.1, mean: 3, sd: 2}
      detector: {type: knn, k: 2}
      optimiser: {type: random-search, designs: 3, draws: 40}
      draws: 100
      """;

  final Cli cli;
  final Path experiment;
  final Path spread;
  final Path huddled;
  final Path study;
  final Path out;

  Bench(Path folder) {
    cli = new Cli(folder);
    experiment = cli.write("experiment.yaml", EXPERIMENT);
    spread = cli.write("spread.csv", "x,y\n0.1,0.1\n0.9,0.2\n0.2,0.9\n0.8,0.8\n");
    huddled = cli.write("huddled.csv", "x,y\n0.1,0.1\n0.2,0.1\n0.1,0.25\n0.22,0.2\n");
    study = folder.resolve("study.yaml");
    out = folder.resolve("out");
  }

  /** Writes the study, with the experiment as its base. */
  Bench study(String keys) {
    cli.write("study.yaml", "base: experiment.yaml\n" + keys);
    return this;
  }

  /** Runs the study in this process, into {@link #out}. */
  Cli.Run run(Object... options) {
    return cli.run("study", study, "--out", out, Stream.of(options).flatMap(Bench::each).toList());
  }

  /** The tables of the study when it is run unbroken, in a new folder. */
  Map<String, String> unbroken() {
    return tables(cli.run("study", study).ok().folder());
  }

  /** The text of each table in a study's folder. */
  static Map<String, String> tables(Path folder) {
    return Stream.of("results.csv", "summary.csv", "comparisons.csv", "findings.json")
        .collect(Collectors.toMap(name -> name, name -> Cli.read(folder.resolve(name))));
  }

  /** The rows of one table of {@code --json} that are about a metric. */
  static List<JsonNode> rows(JsonNode findings, String table, String metric) {
    return findings
        .requiredAt("/tables/" + table)
        .valueStream()
        .filter(row -> row.get("metric").asText().equals(metric))
        .toList();
  }

  /** The files of the run with this index. */
  RunFolder files(int index) {
    StudyFolder folder = StudyFolder.open(out);
    return folder.of(folder.plan().runs().get(index));
  }

  /** A run's result.json, which holds the time of its end and so tells if it is run again. */
  String result(int index) {
    return Cli.read(files(index).path().resolve("result.json"));
  }

  private static Stream<?> each(Object option) {
    return option instanceof List<?> several ? several.stream() : Stream.of(option);
  }
}
