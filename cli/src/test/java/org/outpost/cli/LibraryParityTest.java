package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.geodata.text.InputFiles;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.run.ScoredDesign;
import org.outpost.run.Table;
import org.outpost.testing.MadeUpNetwork;

/**
 * Each command gives the same result from the command line, from the library on files, and from the
 * library on tables in memory.
 */
class LibraryParityTest {
  private final Path folder;
  private final Cli cli;
  private final Map<String, Table> tables = new HashMap<>();

  LibraryParityTest(@TempDir Path folder) {
    this.folder = folder;
    cli = new Cli(folder);
    MadeUpNetwork network =
        new MadeUpNetwork(
            50, 0.4, (i, day) -> i == day % 17 ? Double.NaN : day == 45 && i == 3 ? 40 : 20);
    cli.write("stations.csv", network.stations());
    cli.write("history.csv", network.wide(0, 40));
    cli.write("later.csv", network.tall(40, 50));
    cli.write("new.csv", network.wide(40, 50));
    cli.write("three.csv", network.stations(0, 4, 8));
    cli.write("others.csv", network.stations(1, 2, 3));
    cli.write(
        "records.yaml",
        "{sensors: 3, draws: 40, utility: rmse, optimiser: greedy, detector: residual, model:"
            + " {type: records, stations: stations.csv, history: history.csv, times: 4}}");
    cli.write(
        "faulty.yaml",
        "{sensors: 3, draws: 40, utility: rmse, optimiser: {type: refine, effort: 0.001}, detector:"
            + " residual, anomalies: {type: spike, probability: 0.1}, model: {type: records,"
            + " stations: stations.csv, history: history.csv, times: 4}}");
    cli.write(
        "plot.yaml",
        "{sensors: 3, draws: 40, model: {type: gaussian-process, targets: stations.csv}}");
    cli.write("study.yaml", "{base: records.yaml, vary: {sensors: [2, 3]}, compare: sensors}");
  }

  /** Each command line, with the call that says the same. */
  static Stream<Arguments> commands() {
    return Stream.of(
        Arguments.of("design records.yaml", (Call) (run, table) -> run.design()),
        Arguments.of(
            "design faulty.yaml --allow-error 0.1",
            (Call) (run, table) -> run.design(Option.of("allow-error", 0.1))),
        Arguments.of(
            "design records.yaml --sensors 2..4 --target-rmse 0.9",
            (Call) (run, table) -> run.curve(2, 4, Option.of("target-rmse", 0.9))),
        Arguments.of(
            "evaluate records.yaml --sites three.csv --sites others.csv --draws 60",
            (Call)
                (run, table) ->
                    run.evaluate(
                        table.apply("three.csv"),
                        Option.of("sites", table.apply("others.csv")),
                        Option.of("draws", 60))),
        Arguments.of(
            "backtest records.yaml --data later.csv --missing -9999",
            (Call)
                (run, table) ->
                    run.backtest(table.apply("later.csv"), Option.of("missing", -9999))),
        Arguments.of(
            "detect records.yaml --data new.csv --train history.csv --sites stations.csv",
            (Call)
                (run, table) ->
                    run.detect(
                        table.apply("new.csv"),
                        Option.of("train", table.apply("history.csv")),
                        Option.of("sites", table.apply("stations.csv")))),
        Arguments.of(
            "fit plot.yaml --data later.csv --sites stations.csv --log",
            (Call)
                (run, table) ->
                    run.fit(
                        table.apply("later.csv"),
                        Option.of("sites", table.apply("stations.csv")),
                        Option.of("log"))),
        Arguments.of(
            "study study.yaml",
            (Call) (run, table) -> run.study(Path.of(table.apply("") + "-study"))));
  }

  interface Call {
    Result on(Run run, Function<String, Table> table);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  @Tag("slow")
  void theResultsAndTheFilesAreTheSame(String line, Call call) {
    List<String> words =
        Stream.of(line.split(" "))
            .map(word -> word.matches(".*\\.(csv|yaml)") ? folder.resolve(word).toString() : word)
            .toList();
    Cli.Run command = cli.run(words, "--json").ok();
    Run run = Run.read(Path.of(words.get(1)));
    Run held =
        line.contains("plot")
            ? run.set("model.targets", inMemory("stations.csv"))
            : run.set("model.stations", inMemory("stations.csv"))
                .set("model.history", inMemory("history.csv"));
    Result onFiles =
        call.on(run, name -> Table.file(folder.resolve(name.isEmpty() ? "first" : name)));
    Result inMemory =
        call.on(
            held, name -> name.isEmpty() ? Table.file(folder.resolve("second")) : inMemory(name));

    for (Result result : List.of(onFiles, inMemory)) {
      assertThat(comparable(result.json())).isEqualTo(comparable(command.out()));
      Path out = folder.resolve(result == onFiles ? "from files" : "from memory");
      result.write(out);
      for (Path file : InputFiles.filesIn(command.folder())) {
        String name = file.getFileName().toString();
        if (name.endsWith(".csv") || name.equals("details.json")) {
          assertThat(plain(Cli.read(out.resolve(name)))).as(name).isEqualTo(plain(Cli.read(file)));
        }
      }
    }
  }

  @Test
  void aResultFromMemoryIsRepeatedAndDrawnByTheCommandLine() {
    ScoredDesign found =
        Run.read(folder.resolve("records.yaml"))
            .set("model.history", inMemory("history.csv"))
            .design();
    Path out = folder.resolve("out");
    found.write(out);
    JsonNode again = cli.run("design", out.resolve("experiment.yaml")).result();
    assertThat(found.number("metrics.rmse.value")).hasValue(Cli.value(again, "rmse"));
    assertThat(found.table("sites.csv").texts("id"))
        .isEqualTo(again.get("sites").findValuesAsText("id"));
    assertThat(cli.run("report", out).ok().file("report.html")).contains("target_errors");
  }

  /** The time that a run took is all that may differ, and a table in memory has no folder. */
  private JsonNode comparable(String json) {
    ObjectNode tree = (ObjectNode) Cli.parse(plain(json));
    if (tree.get("work") instanceof ObjectNode work) {
      work.remove(List.of("seconds", "detector_seconds"));
    }
    return tree;
  }

  private String plain(String text) {
    return text.replace(folder + "/", "");
  }

  private Table inMemory(String name) {
    List<List<String>> lines =
        Cli.read(folder.resolve(name)).lines().map(line -> List.of(line.split(",", -1))).toList();
    return tables.computeIfAbsent(
        name, key -> Table.of(name, lines.get(0), lines.subList(1, lines.size())));
  }
}
