package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.testing.Workspace.set;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

class ConstraintsTest {
  private final Library library;
  private final Path square;
  private final Path river;

  ConstraintsTest(@TempDir Path folder) {
    library = new Library(folder);
    String common =
        "sensors: 2\n"
            + "utility: kriging-variance\n"
            + "draws: 20\n"
            + "optimiser: {type: exchange, race_draws: 2, test_draws: 2}\n";
    square =
        library.write(
            "square.yaml",
            common
                + "model: {type: gaussian-process, region: {box: [0, 0, 10, 10]}, targets: {grid:"
                + " [3, 3]}, variance: 1, range: 9, nugget: 0.1}");
    river =
        library.write(
            "river.yaml",
            common
                + "model: {type: river, network: streams.csv, targets: {count: 12}, tail_up:"
                + " {variance: 1, range: 9}, nugget: 0.1}");
    library.write(
        "streams.csv",
        "wkt\n\"LINESTRING (4 10, 5 5)\"\n\"LINESTRING (6 10, 5 5)\"\n\"LINESTRING (5 5, 5 0)\"\n");
    library.write("sources.csv", "id,x,y,weight\nwest,4,10,0\neast,6,10,1\n");
    library.write("list.csv", "id,x,y,cost\na,1,1,3\nb,2,1,1\nc,9,9,5\n");
    library.write("one.csv", "id,x,y,weight\nold,1,2,0\n");
    library.write("negative.csv", "x,y,cost,weight\n1,1,-2,-2\n");
    library.write("all.csv", "wkt\n\"POLYGON ((-1 -1, 11 -1, 11 11, -1 11, -1 -1))\"\n");
    library.write("west.csv", "wkt,weight\n\"POLYGON ((-1 -1, 3 -1, 3 11, -1 11, -1 -1))\",7\n");
    library.write("line.csv", "wkt,weight\n\"LINESTRING (0 0, 1 1)\",1\n");
  }

  /** The experiment with more lines, which ';' parts. */
  private Path with(Path experiment, String lines) {
    return library.write(
        "more.yaml", Workspace.read(experiment) + "\n" + lines.replace("; ", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          budget: 3                                         | a budget needs costs
          candidates: list.csv; budget: 3                   | the cheapest 2 of the 3 open candidates cost 4
          candidates: list.csv; budget: 5; min_spacing: 2   | no 2 open candidates are all 2 apart and cost at most 5
          candidates: list.csv; exclude: west.csv           | only 1 of the 3 candidates are open ('exclude' covers 2)
          candidates: list.csv; fixed: one.csv; min_spacing: 12 | 'min_spacing' from fixed sensors rules out 3
          candidates: negative.csv; budget: 1               | negative.csv:2, column 'cost': a cost cannot be negative
          candidates: one.csv; budget: 1                    | no column 'cost'
          exclude: all.csv                                  | none is open
          exclude: line.csv                                 | line.csv:2: only a polygon
          min_spacing: 15                                   | It fitted 1 at most
          min_spacing: {distance: 1, measure: stream}       | this model has no streams
          target_weights: one.csv                           | every target a weight of 0
          target_weights: negative.csv                      | negative.csv:2, column 'weight': a weight cannot be negative
          target_weights: list.csv                          | no column 'weight'
          target_weights: line.csv                          | all polygons or all single points
          """)
  void whatCannotBeDoneIsRefusedWithItsReason(String lines, String reason) {
    Library.Call run = library.run("design", with(square, lines));
    assertThat(run.refusal()).contains(reason);
    assertThat(run.folder().resolve("result.json")).doesNotExist();
  }

  @Test
  void theCostAndTheCandidatesLeftOutAreReported() {
    Library.Call run =
        library.run("design", with(square, "candidates: list.csv; budget: 6; min_spacing: 2"));

    assertThat(run.result().get("constraints"))
        .isEqualTo(Workspace.parse("{\"cost\": 6.0, \"budget\": 6.0, \"not_chosen\": [\"a\"]}"));
  }

  @Test
  void checkCountsTheOpenCandidatesOfTheTutorial() {
    JsonNode facts =
        Experiments.check(
            Workspace.project("examples/tutorial/lake.yaml"),
            "model.variance=1",
            "model.range=5000",
            "exclude=null",
            "min_spacing=null",
            "budget=null");
    assertThat(facts.required("fixed").asInt()).isEqualTo(3);
    assertThat(facts.required("candidates").asInt()).isEqualTo(40);
    assertThat(facts.at("/steps/anomalies").asText()).isEqualTo("mixture");
  }

  @Test
  void evaluateScoresADesignThatBreaksTheConstraintsAndSaysSo() {
    Path file =
        with(
            square,
            "candidates: list.csv; budget: 3; min_spacing: 2; fixed: one.csv; exclude: west.csv");
    assertThat(
            library
                .run("evaluate", file, "--sites", library.write("mine.csv", "x,y\n1,1\n2,1\n5,5\n"))
                .ok()
                .said())
        .contains(
            "'fixed': it lacks 'old'",
            "the list lacks '3'",
            "cover 'a', 'b'",
            "too near to 'a', 'b'",
            "cost 4");
  }

  @Test
  void spacingMayBeMeasuredAlongTheStreams() {
    // The two sources are 2 apart over land, and 10.2 along the water.
    String lines = "candidates: sources.csv; min_spacing: ";
    assertThat(Experiments.refusal(with(river, lines + "{distance: 10, measure: stream}")))
        .isEmpty();
    assertThat(Experiments.refusal(with(river, lines + "10"))).contains("no design exists");
    assertThat(Experiments.refusal(with(river, lines + "{distance: 10.3, measure: stream}")))
        .contains("no design exists");
  }

  @Test
  void weightsOfZeroAndOneAreTheSameAsFewerTargets() {
    Path sites = library.write("mine.csv", "x,y\n1,1\n8,4\n");
    List<String> west =
        set("model.targets=" + library.write("targets.csv", "x,y\n0,0\n0,5\n0,10\n"));
    List<String> draws = set("draws=4000");
    JsonNode fewer = library.run("evaluate", square, "--sites", sites, west, draws).result();
    JsonNode weighted =
        library
            .run(
                "evaluate",
                with(square, "target_weights: {file: west.csv, elsewhere: 0}"),
                "--sites",
                sites,
                draws)
            .result();
    assertThat(Workspace.value(weighted, "utility"))
        .isCloseTo(Workspace.value(fewer, "utility"), within(1e-12));
    assertThat(Workspace.value(weighted, "rmse"))
        .isCloseTo(
            Workspace.value(fewer, "rmse"),
            within(4 * Math.hypot(Workspace.se(fewer, "rmse"), Workspace.se(weighted, "rmse"))));
  }

  @Test
  void weightsDrawTheSensorsToTheirTargets() {
    Path file =
        with(
            river,
            "target_weights: " + library.write("w.csv", "x,y,weight\n4,10,0\n5,4,0\n6,10,1\n"));
    Library.Call run = Library.withBaselines(file.getParent()).run("design", file).ok();
    assertThat(run.file("details.json")).contains("\"weight\":0.0");
    assertThat(run.result().required("sites"))
        .hasSize(2)
        .allSatisfy(site -> assertThat(site.required("x").asDouble()).isGreaterThan(5.3));
  }
}
