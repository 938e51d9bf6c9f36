package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Seed;

class FitCommandTest {
  private static final String NO_PRIORS =
      """
      sensors: 3
      model: {type: gaussian-process, region: {box: [0, 0, 10, 10]}, targets: {grid: [3, 3]}}
      optimiser: space-filling
      draws: 20
      """;

  private static final String SURVEY =
      """
      x,y,v,depth,soil
      1,1,2.0,5,clay
      2,7,3.1,4,sand
      4,3,2.4,9,clay
      5,9,4.2,2,sand
      7,2,1.1,7,clay
      8,6,2.9,3,peat
      9,9,4.8,1,sand
      3,5,2.6,6,clay
      """;

  private final Cli cli;
  private final Path experiment;

  FitCommandTest(@TempDir Path folder) {
    cli = new Cli(folder);
    experiment = cli.write("plot.yaml", NO_PRIORS);
  }

  private Cli.Run fit(String table, Object... options) {
    return cli.run(
        "fit",
        experiment,
        "--data",
        cli.write("pilot.csv", table),
        "--response",
        "v",
        "--json",
        Stream.of(options)
            .flatMap(one -> one instanceof List<?> list ? list.stream() : Stream.of(one))
            .toList());
  }

  /** Four sites with an AR(1) of 0.7 each, at 20 times that the function spells. */
  private static String panel(String header, IntFunction<String> time) {
    RandomGenerator random = new Seed(1).generator();
    StringBuilder table = new StringBuilder("x,y,v," + header + "\n");
    for (int site = 0; site < 4; site++) {
      double value = 0;
      for (int step = 0; step < 20; step++) {
        value = 0.7 * value + random.nextGaussian();
        table.append("%d,%d,%s,%s\n".formatted(2 * site, site * site, value, time.apply(step)));
      }
    }
    return table.toString();
  }

  private static double deviance(JsonNode fit) {
    return fit.required("minus_two_log_likelihood").asDouble();
  }

  @Test
  void anExperimentWithoutPriorsBecomesOneThatRunsAndCanBeFittedAgain() {
    Path data = cli.write("pilot.csv", SURVEY);
    Cli.Run run =
        cli.run("fit", experiment, "--data", data, "--response", "v", "--covariate", "y").ok();
    assertThat(run.out())
        .contains("v ~ y", "8 readings at 8 sites", "95 % interval", "leave-one-out RMSE");
    assertThat(run.file("residuals.csv").lines()).hasSize(9);
    Path written = run.folder().resolve("experiment.yaml");
    assertThat(cli.run("design", written).result().required("sites")).hasSize(3);
    Cli.Run again =
        cli.run("fit", written, "--data", data, "--response", "v", "--covariate", "y").ok();
    assertThat(again.file("draws.csv")).isEqualTo(run.file("draws.csv"));
    assertThat(fit(SURVEY, "--out", run.folder()).refusal()).contains("--overwrite");
  }

  @Test
  void otherSpellingsOfTheFittedParametersAreDropped() {
    Cli.Run run =
        fit(
                SURVEY,
                Cli.set(
                    "model.decay=2", "model.nugget_ratio=0.1", "model.mean={coefficients: {x: 1}}"))
            .ok();
    assertThat(run.file("experiment.yaml")).doesNotContain("decay", "nugget_ratio", "coefficients");
    assertThat(run.err()).contains("replaces one with 'x'");
  }

  @Test
  void missingValuesAreLeftOutAndCounted() {
    Cli.Run run =
        fit(
            SURVEY + "6,6,NA,1,clay\n6,7,-9999,1,clay\n6,8,2,,clay\n",
            "--covariate",
            "depth",
            "--missing=-9999",
            "--log");
    assertThat(run.json().at("/data/rows_left_out").asInt()).isEqualTo(3);
    assertThat(run.json().get("formula").asText()).isEqualTo("log(v) ~ depth");
    assertThat(run.err()).contains("pilot.csv:10: this row has no 'v'", "add 'covariates:");
    assertThat(deviance(run.json()))
        .isEqualTo(deviance(fit(SURVEY, "--covariate", "depth", "--log").json()));
  }

  @Test
  void repeatedMeasurementsGiveTheNugget() {
    // Pairs that differ by 0.2 have a variance of 0.02 about their own mean.
    JsonNode fit =
        fit(SURVEY
                + "1,1,2.2,,\n"
                + "2,7,2.9,,\n"
                + "4,3,2.6,,\n"
                + "5,9,4.0,,\n"
                + "7,2,1.3,,\n"
                + "8,6,2.7,,\n"
                + "9,9,5.0,,\n"
                + "3,5,2.4,,\n")
            .json();
    assertThat(fit.at("/data/sites").asInt()).isEqualTo(8);
    assertThat(fit.get("nugget").asDouble()).isCloseTo(0.02, withinPercentage(5));
  }

  @Test
  void everySpellingOfTheTimesGivesTheSameFit() {
    LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
    JsonNode numbers = fit(panel("time", step -> "" + (5 + step))).json();
    assertThat(numbers.at("/intervals/autocorrelation/0").asDouble()).isBetween(0.3, 0.7);
    assertThat(numbers.at("/intervals/autocorrelation/1").asDouble()).isBetween(0.7, 1.0);
    JsonNode split =
        fit(
                panel(
                    "Date,Time", step -> "0%d/03/2024,%d:00".formatted(1 + step / 4, step % 4 * 6)),
                "--date-order",
                "dmy")
            .json();
    assertThat(split.at("/data/step").asText()).isEqualTo("6h");
    JsonNode late =
        fit(
                panel("seen", step -> start.plusDays(step).plusMinutes(step % 3).toString()),
                "--time",
                "seen",
                "--step",
                "1d")
            .json();
    String features =
        panel("date", step -> start.toLocalDate().plusDays(step).toString())
            .lines()
            .skip(1)
            .map(
                line ->
                    """
                    {"type": "Feature", "geometry": {"type": "Point", "coordinates": [%s, %s]},
                     "properties": {"v": %s, "date": "%s"}}\
                    """
                        .formatted((Object[]) line.split(",")))
            .collect(
                Collectors.joining(",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}"));
    JsonNode layer =
        cli.run(
                "fit",
                experiment,
                "--data",
                cli.write("pilot.geojson", features),
                "--response",
                "v",
                "--json")
            .json();
    assertThat(Stream.of(split, late, layer).map(FitCommandTest::deviance))
        .containsOnly(deviance(numbers));
  }

  @Test
  void irregularTimesAreFittedAsTheyAre() {
    JsonNode fit = fit(panel("time", step -> "" + (30 * step + step % 3))).json();
    assertThat(fit.at("/data/step").asText()).isEqualTo("31");
    assertThat(fit.get("autocorrelation").asDouble()).isBetween(0.4, 0.9);
  }

  @Test
  void theDaysOfOneSurveyAreNoTimeSeries() {
    assertThat(fit(SURVEY.replace("depth", "time")).json().has("autocorrelation")).isFalse();
  }

  @Test
  void aFaultyReadingAndACopiedRowAreNamed() {
    String table = panel("time", step -> "" + step);
    assertThat(fit(table + "0,0,40,20\n").ok().err()).contains("pilot.csv:82: this reading is");
    assertThat(fit(SURVEY + "1,1,2.0,5,clay\n").ok().err())
        .contains("pilot.csv:10: this row has the site", "nugget is at zero");
  }

  @Test
  void aRiverFitsEachPartThatItNamesWithACovariateFromItsEdges() {
    Path streams =
        cli.write(
            "streams.csv",
            """
            wkt,slope
            "LINESTRING (1 10, 5 5)",3
            "LINESTRING (9 10, 5 5)",2
            "LINESTRING (5 5, 5 0)",0.5
            """);
    Path river =
        cli.write(
            "river.yaml",
            """
            sensors: 2
            model: {type: river, network: %s, tail_up: {}, tail_down: {kernel: linear}, targets: {count: 5}}
            optimiser: space-filling
            draws: 20
            """
                .formatted(streams.getFileName()));
    Path data =
        cli.write(
            "pilot.csv",
            "x,y,v\n"
                + "1,10,4\n"
                + "2,8.75,4.4\n"
                + "3,7.5,4.1\n"
                + "9,10,6\n"
                + "8,8.75,5.5\n"
                + "7,7.5,5.8\n"
                + "5,4,7\n"
                + "5,2,7.7\n"
                + "5,1,7.4\n");
    Cli.Run run =
        cli.run("fit", river, "--data", data, "--response", "v", "--covariate", "slope", "--json");
    assertThat(run.json().at("/coefficients/slope").asDouble()).isBetween(-1.6, -1.0);
    assertThat(run.file("draws.csv"))
        .startsWith(
            "mean.intercept,mean.coefficients.slope,tail_up.variance,tail_up.range,tail_down.variance,tail_down.range,nugget\n");
    assertThat(
            cli.run("design", run.folder().resolve("experiment.yaml")).result().required("sites"))
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          6,6,0,1,clay     | --log                                | pilot.csv:10, column 'v': 0 has no logarithm
          6,6,ND,1,clay    | --quiet                              | detection limit like <0.5
          6,6,-9999,1,clay | --quiet                              | Give --missing=-9999
          600,6,1,1,clay   | --quiet                              | pilot.csv:10: the site (600, 6) is outside the region
          ""               | --cycle year                         | the readings need dates
          ""               | --covariate dept                     | no column 'dept' with values for --covariate
          ""               | --covariate depth --covariate DEPTH  | 'depth' is constant, or follows from those before it
          ""               | --covariate v                        | follows exactly from the covariates
          ""               | --time when                          | no column 'when' with values for --time
          ""               | --step 1d                            | name the column of times
          ""               | --time depth --step 1d               | the times are plain numbers
          ""               | --time depth --step 100              | all times fall in one step
          1,1,3,5.1,clay   | --time depth --step 1                | at one site and in one step of 1
          ""               | --time depth --no-time               | remove one
          ""               | --set model.kernel=linear            | linear is no valid covariance
          ""               | --set training.parameters=redrawn    | use 'shared'
          ""               | --set detector=oddstream             | oddstream needs at least
          """)
  void badInputIsRefusedAndWritesNothing(String row, String options, String message) {
    Cli.Run run = fit(SURVEY + row, List.of(options.split(" ")));
    assertThat(run.refusal()).contains(message);
    assertThat(run.folder()).doesNotExist();
  }

  @Test
  void tooFewReadingsAreRefused() {
    assertThat(fit("x,y,v\n1,1,1\n2,2,3\n3,1,2\n").refusal())
        .contains("pilot.csv: 4 parameters need at least 5 readings");
  }
}
