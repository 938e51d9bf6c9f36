package org.outpost.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.SharedData;
import org.outpost.testing.Library;
import org.outpost.testing.MadeUpNetwork;
import org.outpost.testing.Workspace;

class PredictTest {
  private static final String RECORDS =
      "{sensors: 4, utility: rmse, optimiser: greedy, draws: 40, model: {type: records, stations:"
          + " stations.csv, history: history.csv}}";

  private final Library library;

  PredictTest(@TempDir Path folder) {
    library = new Library(folder);
  }

  /** A row of estimates.csv. */
  record Row(String time, String id, double estimate, double lower, double upper, String source) {
    double truth(double[][] values) {
      return values[(int) LocalDate.of(2020, 1, 1).datesUntil(LocalDate.parse(time)).count()][
          Integer.parseInt(id)];
    }

    boolean holds(double value) {
      return lower <= value && value <= upper;
    }
  }

  private static List<Row> rows(Library.Call call) {
    return call.file("estimates.csv")
        .lines()
        .skip(1)
        .map(line -> line.split(","))
        .map(
            cells ->
                new Row(
                    cells[0],
                    cells[1],
                    Double.parseDouble(cells[2]),
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4]),
                    cells[5]))
        .toList();
  }

  private Path experiment(MadeUpNetwork network, int days) {
    library.write("stations.csv", network.stations());
    library.write("history.csv", network.wide(0, days));
    return library.write("records.yaml", RECORDS);
  }

  private Library.Call predict(Path experiment, String data, Object... more) {
    return library.run(
        "predict", experiment, "--data", library.write("new.csv", data), List.of(more));
  }

  private static double[][] copy(MadeUpNetwork network) {
    return Stream.of(network.values()).map(double[]::clone).toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "model={type: gaussian-process, targets: stations.csv, mean: 5, range: 300, kernel:"
            + " exponential, variance: 1, nugget: 0.1, times: 20, autocorrelation: 0.3, start:"
            + " stationary}"
      })
  void closedStationsAndGapsAreEstimatedWithIntervalsThatHold(String model) {
    MadeUpNetwork network = new MadeUpNetwork(1600, 0.3, (i, day) -> 5);
    double[][] truth = copy(network);
    Path experiment = experiment(network, 600);
    if (!model.isEmpty()) {
      library.write("records.yaml", "sensors: 4\n" + model.replace("model=", "model: "));
    }
    for (int day = 600; day < 1600; day++) {
      Arrays.fill(network.values()[day], 4, MadeUpNetwork.STATIONS, Double.NaN);
      network.values()[day][day / 5 % 4] += day % 5 == 2 ? Double.NaN : 0;
    }

    Map<String, List<Row>> bySource =
        rows(predict(experiment, network.tall(600, 1600))).stream()
            .collect(Collectors.groupingBy(Row::source));

    assertThat(bySource.get("measured"))
        .hasSize(3800)
        .allMatch(row -> row.estimate() == row.truth(truth));
    assertThat(bySource.get("filled")).hasSize(200);
    assertThat(bySource.get("predicted")).hasSize(8000);
    double error =
        Math.sqrt(
            bySource.get("predicted").stream()
                .mapToDouble(row -> Math.pow(row.estimate() - row.truth(truth), 2))
                .average()
                .orElseThrow());
    assertThat(error / network.leastError(4)).isBetween(0.95, 1.07);
    // Three standard errors of a share of 95 %: of 200 gaps, and of 1,000 days.
    Map.of("filled", 0.046, "predicted", 0.021)
        .forEach(
            (source, tolerance) ->
                assertThat(
                        bySource.get(source).stream()
                                .filter(row -> row.holds(row.truth(truth)))
                                .count()
                            / (double) bySource.get(source).size())
                    .as(source)
                    .isCloseTo(0.95, within(tolerance)));
  }

  @Test
  void aFaultIsCleanedAndABacktestEstimatesAlike() {
    MadeUpNetwork network = new MadeUpNetwork(260, 0.3, (i, day) -> day == 230 && i == 1 ? 60 : 10);
    Path experiment = experiment(network, 200);
    List<String> keys = Workspace.set("detector=residual");
    List<String> backtest =
        library
            .run(
                "backtest",
                experiment,
                "--data",
                library.write("all.csv", network.wide(200, 260)),
                "--sites",
                library.write("kept.csv", network.stations(0, 1, 2, 3)),
                keys)
            .file("predictions.csv")
            .lines()
            .skip(1)
            .toList();
    Stream.of(network.values()).forEach(row -> Arrays.fill(row, 4, row.length, Double.NaN));

    List<Row> rows = rows(predict(experiment, network.wide(200, 260), keys));

    assertThat(rows.get(30 * MadeUpNetwork.STATIONS + 1).source()).isEqualTo("cleaned");
    assertThat(rows.get(30 * MadeUpNetwork.STATIONS + 1).estimate()).isBetween(6.0, 14.0);
    assertThat(
            rows.stream()
                .filter(row -> row.source().equals("predicted"))
                .mapToDouble(Row::estimate)
                .toArray())
        .containsExactly(
            backtest.stream()
                .flatMap(line -> Stream.of(line.split(",")).skip(1))
                .mapToDouble(Double::parseDouble)
                .toArray(),
            within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "sqrt", "log1p"})
  void aConcentrationIsNeverNegativeAndAnyPlaceCanBeAskedFor(String scale) {
    MadeUpNetwork network = new MadeUpNetwork(130, 0.3, (i, day) -> 0);
    Stream.of(network.values()).forEach(row -> Arrays.setAll(row, i -> 100 * Math.max(0, row[i])));
    Path places = library.write("places.csv", network.stations(2) + "school,50,50\n");

    Library.Call call =
        predict(
            experiment(network, 100),
            network.wide(100, 130),
            "--sites",
            places,
            Workspace.set("model.transform=" + scale));

    assertThat(rows(call))
        .hasSize(60)
        .allMatch(row -> row.lower() >= 0 && row.holds(row.estimate()));
    assertThat(rows(call).stream().map(row -> row.id() + " " + row.source()).distinct())
        .containsExactly("002 measured", "school predicted");
    assertThat(
            rows(call).stream()
                .filter(row -> row.id().equals("school"))
                .mapToDouble(Row::estimate)
                .max()
                .orElseThrow())
        .isGreaterThan(30);
    assertThat(call.file("places.csv")).contains("school,50");
  }

  @Test
  void theStationsMayStandInSeveralOfTheExperimentsFiles() {
    MadeUpNetwork network = new MadeUpNetwork(20, 0, (i, day) -> 0);
    library.write("old.csv", network.stations(0, 1));
    library.write("open.csv", network.stations(2, 3, 4, 5, 6, 7, 8, 9, 10, 11));
    Path experiment =
        library.write(
            "plot.yaml",
            "{sensors: 4, fixed: old.csv, candidates: open.csv, model: {type: gaussian-process,"
                + " range: 300, variance: 1, region: {box: [0, 0, 100, 100]}, targets: {grid: [2,"
                + " 2]}}}");

    JsonNode result = predict(experiment, network.wide(0, 20)).result();

    assertThat(result.get("reporting").asInt()).isEqualTo(12);
    assertThat(result.get("places").asInt()).isEqualTo(16);
  }

  @Test
  void aRiversReachesAreEstimated() {
    Path river = Workspace.project("examples/river.yaml");
    Library.Call design =
        library.run(
            "design",
            river,
            Workspace.set("optimiser=coverage", "draws=20", "sensors=3", "detector=none"));
    List<String> ids = design.result().get("sites").findValuesAsText("id");
    String readings =
        IntStream.range(0, 30)
            .mapToObj(time -> time + ("," + (10 + Math.sin(time))).repeat(3) + "\n")
            .collect(Collectors.joining("", "time," + String.join(",", ids) + "\n", ""));

    List<Row> rows =
        rows(
            predict(
                river,
                readings,
                "--stations",
                design.folder().resolve("sites.csv"),
                Workspace.set("detector=none")));

    assertThat(rows.stream().filter(row -> row.source().equals("predicted")))
        .hasSizeGreaterThan(300)
        .allMatch(row -> row.lower() < row.estimate() && row.estimate() < row.upper());
  }

  @Test
  void readingsThatDoNotFitTheModelAreNamed() {
    MadeUpNetwork network = new MadeUpNetwork(60, 0, (i, day) -> 0);
    Path experiment = experiment(network, 50);
    assertThat(predict(experiment, "time,a,b\n2021-01-01,1,2\n").refusal())
        .contains("new.csv", "match no station", "'a', 'b'");
    assertThat(predict(experiment, network.wide(50, 60).replace(",011", ",shed")).said())
        .contains("no station has these names", "'shed'");
    assertThat(predict(experiment, network.wide(50, 60).replace("2020-", "2016-")).said())
        .contains("'2016-02-20', before the model's history");
    library.write("history.csv", network.tall(0, 50).replace("value", "no2"));
    assertThat(predict(experiment, network.tall(50, 60).replace("value", "ozone")).refusal())
        .contains("no history of 'ozone', only of 'no2'");
  }

  @ParameterizedTest
  @CsvSource({"noaa-tmax, 2.151", "molene-temp, 0.5719"})
  @Tag("slow")
  void realGapsAreFilledBetterThanFromTheNeighboursAlone(String name, double plain) {
    Path folder = SharedData.file("records/" + name);
    Path experiment =
        library.write(
            "real.yaml",
            "model: {type: records, stations: '%1$s/stations.csv', history: '%1$s/history.csv'}"
                .formatted(folder));
    List<String[]> table =
        Workspace.read(folder.resolve("test.csv"))
            .lines()
            .map(line -> line.split(",", -1))
            .toList();
    Map<String, Double> truth = new HashMap<>();
    table.stream()
        .skip(1)
        .forEach(
            row ->
                IntStream.range(1, row.length)
                    .filter(i -> !row[i].isEmpty())
                    .forEach(i -> truth.put(row[0] + table.get(0)[i], Double.valueOf(row[i]))));

    List<Row> filled =
        rows(library.run("predict", experiment, "--data", folder.resolve("holed.csv"))).stream()
            .filter(
                row -> row.source().equals("filled") && truth.containsKey(row.time() + row.id()))
            .toList();

    assertThat(
            Math.sqrt(
                filled.stream()
                    .mapToDouble(
                        row -> Math.pow(row.estimate() - truth.get(row.time() + row.id()), 2))
                    .average()
                    .orElseThrow()))
        .isLessThan(plain);
    assertThat(
            filled.stream().filter(row -> row.holds(truth.get(row.time() + row.id()))).count()
                / (double) filled.size())
        .isBetween(0.92, 0.98);
  }
}
