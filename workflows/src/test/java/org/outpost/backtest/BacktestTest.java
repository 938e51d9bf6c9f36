package org.outpost.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.geodata.SharedData;
import org.outpost.run.Run;
import org.outpost.run.Table;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.MadeUpNetwork;
import org.outpost.testing.Workspace;

class BacktestTest {
  private static final String RECORDS =
      """
      sensors: 4
      model: {type: records, stations: stations.csv, history: history.csv}
      utility: rmse
      optimiser: greedy
      draws: 40
      """;

  private final Library library;

  BacktestTest(@TempDir Path folder) {
    library = new Library(folder);
  }

  private Path experiment(MadeUpNetwork network, int days) {
    library.write("stations.csv", network.stations());
    library.write("history.csv", network.wide(0, days));
    return library.write("records.yaml", RECORDS);
  }

  private Library.Call backtest(Path experiment, String data, Object... more) {
    return library.run(
        "backtest", experiment, "--data", library.write("test.csv", data), List.of(more));
  }

  private List<Object> firstFour(MadeUpNetwork network) {
    return List.of("--sites", library.write("kept.csv", network.stations(0, 1, 2, 3)));
  }

  private static double rmse(JsonNode result, String which) {
    return result.required(which).required("rmse").required("value").asDouble();
  }

  @Test
  @Tag("slow")
  void cyclesAndTrendsAreLearntSoThatTheErrorIsNearTheLeastThereIs() {
    MadeUpNetwork network =
        new MadeUpNetwork(
            1800, 0.3, (i, day) -> i + (3 + i % 3) * Math.sin(day / 58.13) + (i % 4) * day / 500.0);
    RandomGenerator random = new Seed(1).generator();
    Stream.of(network.values())
        .limit(1200)
        .forEach(row -> row[random.nextInt(row.length)] = Double.NaN);
    Path experiment = experiment(network, 1200);
    JsonNode learnt = Experiments.check(experiment).required("history");
    assertThat(learnt.required("trend").asText()).isEqualTo("yes");
    assertThat(learnt.required("yearly_harmonics").asInt()).isPositive();
    JsonNode result =
        backtest(experiment, network.wide(1200, 1800), firstFour(network).toArray()).result();
    assertThat(rmse(result, "real") / network.leastError(4)).isBetween(0.96, 1.08);
    assertThat(rmse(result, "promised") / rmse(result, "real")).isBetween(0.95, 1.15);
  }

  @Test
  void laterReadingsReachNeitherTheDesignNorThePromiseNorADroppedStationsPrediction() {
    MadeUpNetwork network = new MadeUpNetwork(150, 0.5, (i, day) -> i);
    Path experiment = experiment(network, 100);
    Library.Call first = backtest(experiment, network.wide(100, 150), "--set", "detector=residual");
    List<String> kept = first.result().required("sites").findValuesAsText("id");
    for (int i = 0; i < MadeUpNetwork.STATIONS; i++) {
      for (int day = 100; day < 150 && !kept.contains(MadeUpNetwork.id(i)); day++) {
        network.values()[day][i] = day % 3 == 0 ? Double.NaN : 7;
      }
    }
    Library.Call second =
        backtest(experiment, network.tall(100, 150), "--set", "detector=residual", "--threads", 1);
    assertThat(second.result().get("sites")).isEqualTo(first.result().get("sites"));
    assertThat(second.result().get("promised")).isEqualTo(first.result().get("promised"));
    assertThat(second.file("predictions.csv")).isEqualTo(first.file("predictions.csv"));

    double squares = 0;
    int count = 0;
    List<String> lines = second.file("predictions.csv").lines().toList();
    for (int day = 100; day < 150; day++) {
      for (String cell :
          Stream.of(lines.get(day - 99).split(",")).skip(day % 3 == 0 ? 99 : 1).toList()) {
        squares += Math.pow(Double.parseDouble(cell) - 7, 2);
        count++;
      }
    }
    assertThat(rmse(second.result(), "real")).isCloseTo(Math.sqrt(squares / count), within(1e-9));
    assertThat(second.result().get("baselines").findValuesAsText("name"))
        .containsExactly("greedy", "coverage", "random");
  }

  @Test
  void theDetectorAndCleanerSeeTheRealReadings() {
    MadeUpNetwork network =
        new MadeUpNetwork(300, 0.3, (i, day) -> day >= 200 && i == 1 && day % 10 == 0 ? 30 : 0);
    Path experiment = experiment(network, 200);
    List<Object> sites = firstFour(network);
    JsonNode raw = backtest(experiment, network.wide(200, 300), sites.toArray()).result();
    JsonNode cleaned =
        backtest(
                experiment,
                network.wide(200, 300),
                sites.get(0),
                sites.get(1),
                "--set",
                "detector=hampel")
            .result();
    assertThat(cleaned.at("/real/flagged").asInt()).isGreaterThanOrEqualTo(10);
    assertThat(rmse(cleaned, "real")).isLessThan(rmse(raw, "real") / 2);
  }

  @Test
  void theStationsAreReadAsTheExperimentReadsThem() {
    MadeUpNetwork network = new MadeUpNetwork(40, 0, (i, day) -> 0);
    String plot =
        "{sensors: 3, utility: rmse, optimiser: greedy, draws: 40, model: {type: gaussian-process,"
            + " range: 50, variance: 1, nugget: 0.1, targets: %s}}";
    library.write("plain.csv", network.stations());
    library.write("odd.csv", network.stations().replace("id,x,y", "tag,e,n") + "shed,900,900\n");
    String odd =
        "{file: odd.csv, missing: -9999, columns: {id: tag, x: e, y: n}, where: {tag: '!= shed'}}";
    JsonNode expected =
        backtest(library.write("a.yaml", plot.formatted("plain.csv")), network.wide(0, 40))
            .result();

    assertThat(
            backtest(library.write("b.yaml", plot.formatted(odd)), network.wide(0, 40))
                .result()
                .required("real"))
        .isEqualTo(expected.required("real"));
  }

  @Test
  @Tag("slow")
  void aFittedModelKeepsItsPromiseUnderStrongAutocorrelation() {
    MadeUpNetwork network = new MadeUpNetwork(6000, 0.95, (i, day) -> 5);
    Path stations = library.write("stations.csv", network.stations());
    Path plot =
        library.write(
            "plot.yaml",
            "{sensors: 4, utility: rmse, draws: 40, model: {type: gaussian-process, region: {box:"
                + " [0, 0, 100, 100]}, targets: stations.csv, times: 20}}");
    Library.Call fit =
        library
            .run(
                "fit",
                plot,
                "--data",
                library.write("pilot.csv", network.wide(0, 800)),
                "--sites",
                stations)
            .ok();
    assertThat(fit.file("experiment.yaml")).contains("start: stationary");
    JsonNode result =
        backtest(
                fit.folder().resolve("experiment.yaml"),
                network.wide(800, 6000),
                firstFour(network).toArray())
            .result();
    assertThat(rmse(result, "promised")).isCloseTo(network.leastError(4), withinPercentage(10));
    assertThat(rmse(result, "real"))
        .isCloseTo(network.leastError(4), within(3 * result.at("/real/rmse/se").asDouble()));
    double independent =
        rmse(result, "real") / Math.sqrt(2 * result.at("/real/readings").asDouble());
    assertThat(result.at("/real/rmse/se").asDouble()).isGreaterThan(3 * independent);
  }

  @Test
  void aNewSiteIsModelledFromItsNeighbours() {
    MadeUpNetwork network = new MadeUpNetwork(900, 0.3, (i, day) -> 2);
    Stream.of(network.values()).limit(600).forEach(row -> Arrays.fill(row, 3, 6, Double.NaN));
    Stream.of(network.values()).limit(500).forEach(row -> row[2] = Double.NaN);
    Library.Call run =
        backtest(experiment(network, 600), network.wide(600, 900), firstFour(network).toArray());
    assertThat(run.ok().said()).contains("count as new sites", "'003', '004', '005'");
    assertThat(rmse(run.result(), "real") / network.leastError(4)).isBetween(0.93, 1.1);
    assertThat(rmse(run.result(), "promised") / rmse(run.result(), "real")).isBetween(0.85, 1.15);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "detector=oddstream;anomalies=dropout;cleaner=prior-mean;optimiser={type: refine, sweeps:"
            + " 1, effort: 0.01}",
        "detector=knn;anomalies=stuck;fixed=kept.csv;sensors=6;optimiser=coverage;min_spacing=5"
      })
  void otherStepsWorkOnAHistoryWithGaps(String settings) {
    MadeUpNetwork network =
        new MadeUpNetwork(60, 0.5, (i, day) -> (i + day) % 9 == 0 ? Double.NaN : 20);
    firstFour(network);
    JsonNode result =
        library
            .run(
                "design",
                experiment(network, 60),
                Workspace.set(settings.split(";")),
                Workspace.set("model.transform=log"))
            .result();
    assertThat(Workspace.value(result, "missing_share")).isGreaterThan(0.08);
    assertThat(Workspace.value(result, "rmse") * 20).isBetween(0.3, 1.2);
  }

  @Test
  void whatDoesNotGoTogetherIsRefused() {
    MadeUpNetwork network = new MadeUpNetwork(40, 0, (i, day) -> 0);
    Path experiment = experiment(network, 30);
    assertThat(backtest(experiment, "time,a,b\n2021-01-01,1,2\n").refusal())
        .contains("test.csv", "--stations");
    assertThat(backtest(experiment, "time,001,002\n1,1,2\n2,1,2\n").refusal())
        .contains("plain numbers");
    assertThat(backtest(experiment, network.wide(30, 40), "--set", "sensors=12").refusal())
        .contains("leave none");
    assertThat(backtest(experiment, network.wide(30, 40), "--set", "model.transform=log").refusal())
        .contains("history.csv", "has no log");
    assertThat(backtest(experiment, network.wide(20, 40)).ok().said())
        .contains("before the model's history ends");
    assertThat(Experiments.refusal(experiment(network, 9))).contains("history.csv", "10 times");
  }

  @ParameterizedTest
  @CsvSource({"ozone, 9.779", "colorado-tmax, 1.066"})
  @Tag("slow")
  void realNetworksAreThinnedBetterThanByTheSampleCovariance(String name, double greedy) {
    Path data = SharedData.file("records/" + name + "/test.csv");
    JsonNode result =
        library.run("backtest", Workspace.shared(name + ".yaml"), "--data", data).result();
    assertThat(rmse(result, "real")).isLessThan(0.98 * greedy);
    assertThat(rmse(result, "promised")).isCloseTo(rmse(result, "real"), withinPercentage(15));
  }

  @Test
  void theDetectorIsGivenTheDatesOfTheHistoryAndOfTheLaterReadings() {
    MadeUpNetwork network = new MadeUpNetwork(60, 0, (i, day) -> 0);
    Set<List<Double>> seen = ConcurrentHashMap.newKeySet();
    AnomalyDetector watching =
        training ->
            (readings, flags) ->
                seen.add(
                    List.of(
                        training.readings().seconds(training.readings().times() - 1),
                        readings.seconds(0)));
    Run.read(experiment(network, 50))
        .use("watching", watching)
        .backtest(Table.file(library.write("later.csv", network.wide(50, 60))));
    double day = 86_400.0 * LocalDate.of(2020, 1, 1).plusDays(50).toEpochDay();
    assertThat(seen)
        .containsExactlyInAnyOrder(List.of(day - 86_400, day), List.of(Double.NaN, Double.NaN));
  }

  @Test
  void theSeasonalTestFindsASummerReadingInWinter() {
    MadeUpNetwork network =
        new MadeUpNetwork(
            760, 0, (i, day) -> day == 740 && i == 1 ? 40 : -20 * Math.cos(day / 58.13));
    JsonNode result =
        backtest(
                experiment(network, 730),
                network.wide(730, 760),
                firstFour(network),
                Workspace.set(
                    "detector={type: quality-control, tests: [seasonal-range]}", "training=800"))
            .result();
    assertThat(result.at("/real/flagged").asInt()).isEqualTo(1);
  }

  @Test
  void addedFaultsAreFoundAndCleaned() {
    MadeUpNetwork network = new MadeUpNetwork(400, 0.3, (i, day) -> 0);
    Path experiment = experiment(network, 200);
    List<Object> keys =
        List.of(
            firstFour(network),
            Workspace.set(
                "detector=residual", "anomalies={type: spike, size: 30, probability: 0.02}"));
    JsonNode plain = backtest(experiment, network.wide(200, 400), keys).result();
    JsonNode spoilt = backtest(experiment, network.wide(200, 400), keys, "--with-faults").result();
    assertThat(spoilt.at("/real/rmse_without_faults")).isEqualTo(plain.at("/real/rmse"));
    assertThat(spoilt.at("/real/sensitivity/value").asDouble()).isGreaterThan(0.99);
    assertThat(rmse(spoilt, "real")).isCloseTo(rmse(plain, "real"), withinPercentage(5));
    assertThat(spoilt.at("/real/rmse_uncleaned/value").asDouble())
        .isGreaterThan(2 * rmse(plain, "real"));
    assertThat(spoilt.at("/baselines/0/gains/mcc/value").isNumber()).isTrue();
    assertThat(backtest(experiment, network.wide(200, 400), "--with-faults").refusal())
        .contains("needs faults to add");
  }
}
