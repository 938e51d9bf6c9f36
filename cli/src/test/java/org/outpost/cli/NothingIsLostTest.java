package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.text.InputFiles;
import org.outpost.study.folder.StudyFolder;
import org.outpost.testing.MadeUpNetwork;

/** No command replaces a file that it reads, and none passes over a failed write. */
class NothingIsLostTest {
  private static final String PLOT =
      "{sensors: 3, draws: 20, optimiser: greedy, model: {type: gaussian-process, region: {box: [0,"
          + " 0, 100, 100]}, variance: 1, range: 50}}";

  private final Path folder;
  private final Cli cli;
  private final MadeUpNetwork network = new MadeUpNetwork(30, 0, (i, day) -> 0);

  NothingIsLostTest(@TempDir Path folder) {
    this.folder = folder;
    cli = new Cli(folder);
    cli.write("plot.yaml", PLOT);
    cli.write("later.csv", network.wide(20, 30));
    cli.write("places.csv", network.stations());
    cli.write("base.yaml", "base: plot.yaml");
  }

  /** Each command line reads the file, which its result would replace. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sites.csv             | design @plot.yaml --set candidates=sites.csv
          curve.csv             | design @plot.yaml --set candidates=curve.csv --sensors 2..3
          experiment.yaml       | design @experiment.yaml
          sites.csv             | evaluate @plot.yaml --sites @sites.csv
          stations.csv          | backtest @plot.yaml --data @later.csv --stations @stations.csv
          experiment.yaml       | fit @experiment.yaml --data @later.csv --sites @places.csv
          cleaned.csv           | detect --data @later.csv --train @cleaned.csv
          results.csv           | study @base.yaml --set candidates=results.csv
          study.json            | study @study.json
          """)
  void aRunIsRefusedBeforeItWouldReplaceItsInput(String name, String command) {
    String content =
        switch (name) {
          case "experiment.yaml" -> PLOT;
          case "study.json" -> "{\"base\": \"plot.yaml\"}";
          case "cleaned.csv" -> network.wide(0, 20);
          default -> network.stations();
        };
    Path input = cli.write(name, content);
    List<String> words = List.of(command.replace("@", folder + "/").split(" "));
    List<Path> before = InputFiles.filesIn(folder);
    for (List<String> more : List.of(List.<String>of(), List.of("--overwrite"))) {
      assertThat(cli.run(words, "--out", folder, more).refusal())
          .contains(name + ": this run reads this file")
          .doesNotContain("--overwrite", " ...");
    }
    assertThat(input).hasContent(content);
    assertThat(InputFiles.filesIn(folder)).isEqualTo(before);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkHidesNothing() throws IOException {
    Path own = cli.write("out/sites.csv", network.stations());
    Path out = own.getParent();
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), out);
    Path soft = Files.createSymbolicLink(folder.resolve("soft.csv"), own);
    Path hard = Files.createLink(folder.resolve("hard.csv"), own);
    for (List<Path> pair :
        List.of(
            List.of(own, alias),
            List.of(soft, out),
            List.of(hard, out),
            List.of(own, out.resolve("new/..")))) {
      assertThat(
              cli.run(
                      "evaluate",
                      folder.resolve("plot.yaml"),
                      "--sites",
                      pair.get(0),
                      "--out",
                      pair.get(1),
                      "--overwrite")
                  .refusal())
          .contains("this run reads this file");
    }
    assertThat(own).hasContent(network.stations());
  }

  @Test
  void aStudyKeepsADesignOfItsOwnThatItIsGiven() {
    Path out = cli.run("study", folder.resolve("base.yaml")).ok().folder();
    StudyFolder study = StudyFolder.open(out);
    Path sites = study.of(study.plan().runs().get(0)).sites();
    assertThat(
            cli.run(
                    "study",
                    folder.resolve("base.yaml"),
                    Cli.set("sites=" + sites),
                    "--out",
                    out,
                    "--overwrite")
                .refusal())
        .contains("this run reads this file");
    assertThat(sites).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"schema", "plugins", "detect --json --data @later.csv --out @out"})
  void aFailedWriteToStandardOutputIsAFailure(String command) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    StringWriter err = new StringWriter();
    // System.out is such a stream, which keeps its failures to itself.
    PrintWriter out =
        new PrintWriter(
            new PrintStream(full, false, StandardCharsets.UTF_8), true, StandardCharsets.UTF_8);
    assertThat(
            Main.run(
                new Terminal(out, new PrintWriter(err), false),
                command.replace("@", folder + "/").split(" ")))
        .isEqualTo(1);
    assertThat(err.toString()).contains("standard output could not be written");
  }
}
