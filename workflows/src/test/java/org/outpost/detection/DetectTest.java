package org.outpost.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.api.Seed;
import org.outpost.geodata.SharedData;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.run.Table;
import org.outpost.testing.Library;
import org.outpost.testing.MadeUpNetwork;
import org.outpost.testing.Workspace;

class DetectTest {

  /** A spike at the weir, a hole at the bridge, a gap in time, and a label that is wrong. */
  private static final String WIDE =
      """
      time,weir,bridge,anom_weir,anom_bridge
      2024-03-01 00:00,1.2,0.8,0,0
      2024-03-01 00:10,1.3,0.9,0,1
      2024-03-01 00:20,9.5,0.8,1,0
      2024-03-01 00:30,1.2,,0,1
      2024-03-01 01:00,1.3,0.9,0,
      2024-03-01 01:10,1.2,0.8,0,0
      """;

  private static final String FLAGS =
      """
      time,weir,bridge
      2024-03-01 00:00,0,0
      2024-03-01 00:10,0,0
      2024-03-01 00:20,1,0
      2024-03-01 00:30,0,
      2024-03-01 01:00,0,0
      2024-03-01 01:10,0,0
      """;

  @TempDir private Path folder;
  private Library library;

  @BeforeEach
  void open() {
    library = new Library(folder);
  }

  @Test
  void flagsAndScoresOnlyTheReadingsThatAreThere() {
    Library.Call run = detect("hampel", WIDE, "--labels", "anom_*").ok();

    JsonNode result = run.result();
    assertThat(run.file("flags.csv")).isEqualTo(FLAGS);
    assertThat(result.get("confusion").valueStream().map(JsonNode::asInt))
        .containsExactly(1, 0, 8, 1);
    assertThat(Workspace.value(result, "mcc")).isCloseTo(8 / Math.sqrt(2 * 8 * 9), within(1e-12));
    assertThat(result.at("/data/gaps").asInt()).isEqualTo(1);
    assertThat(result.at("/data/step").asInt()).isEqualTo(600);
    JsonNode series = Workspace.parse(run.file("series.json"));
    assertThat(series.at("/sensors/0/max")).hasToString("[1.2,1.3,9.5,1.2,null,null,1.3,1.2]");
    assertThat(series.at("/sensors/0/flagged")).hasToString("[0,0,1,0,0,0,0,0]");
  }

  @Test
  void aLongTableInAnyOrderGivesTheSameFlags() {
    List<String> rows = new ArrayList<>();
    for (String line : WIDE.lines().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      rows.add(0, "bridge;" + cells[2] + ";" + cells[0]);
      rows.add(0, (rows.size() == 3 ? "WEIR;" : "weir;") + cells[1] + ";" + cells[0]);
    }

    Library.Call run =
        detect("hampel", "Station;Level;time\n" + String.join("\n", rows).replace('.', ','));

    assertThat(run.ok().file("flags.csv")).isEqualTo(FLAGS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.2,, | 1.2,-9999, | --missing=-9999 | data.csv:5, column 'bridge': -9999 looks like a"
            + " code",
        "1.2,, | 1.2,ERR, | --missing=ERR | data.csv:5, column 'bridge': 'ERR' is not a finite"
            + " number",
        "2024-03-01 | 01/03/2024 | --date-order=dmy | may have its day or its month first"
      })
  void aDoubtNamesTheOptionThatSettlesIt(
      String plain, String doubtful, String option, String message) {
    String data = WIDE.replace(plain, doubtful);

    assertThat(detect("hampel", data).refusal()).contains(message, option.replaceFirst("=.*", ""));
    assertThat(detect("hampel", data, option).ok().file("flags.csv"))
        .isEqualTo(FLAGS.replace(plain, doubtful));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "00:10 | 00:00 | data.csv:3, column 'weir': this sensor already has another reading",
        "weir,bridge, | a,b, | Use the same names in both files",
        "anom_ | bad_ | --labels 'anom_*' matches no column",
        "0.8,1,0 | 0.8,maybe,0 | data.csv:4, column 'anom_weir': 'maybe' is no label",
        ",0.9, | ,(0.9), | data.csv:3, column 'bridge': '(0.9)' is not a finite number"
      })
  void refuses(String good, String bad, String message) {
    assertThat(detect("hampel", WIDE.replace(good, bad), "--labels", "anom_*").refusal())
        .contains(message);
  }

  @Test
  void knnAsksForSitesAndFindsThemByName() {
    Path sites = library.write("sites.csv", "id,lon,lat\nBridge,5.1,52\nweir,5.2,52\n");

    assertThat(detect("{type: knn, k: 1}", WIDE).refusal()).contains("Add --sites");
    assertThat(detect("{type: knn, k: 1}", WIDE, "--sites", sites).ok().file("flags.csv"))
        .isEqualTo(FLAGS.replace("20,1,0", "20,1,1"));
  }

  @Test
  void aSensorsNameIsNoFormula() {
    Path data = library.write("named.csv", WIDE.replace(",weir,", ",=1+1,"));

    Library.Call run =
        library.run(
            "detect", library.write("e.yaml", "detector: none"), "--train", data, "--data", data);

    assertThat(run.ok().file("flags.csv")).startsWith("time,'=1+1,bridge\n");
  }

  @Test
  void mutatedReadingsAreCheckedOrRefusedClearly() {
    RandomGenerator random = new Seed(1).generator();
    String alphabet = ",;\t\n\"#-.:0e ";
    Set<Boolean> checked = new HashSet<>();
    for (int trial = 0; trial < 80; trial++) {
      char[] text = WIDE.toCharArray();
      text[random.nextInt(text.length)] = alphabet.charAt(random.nextInt(alphabet.length()));

      Library.Call run = detect("residual", new String(text), "--labels", "anom_*");

      checked.add(run.value().isPresent());
      if (run.value().isEmpty()) {
        assertThat(run.refusal()).as(new String(text)).contains("data.csv");
      }
    }
    assertThat(checked).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @CsvSource({"hampel, 0.021", "residual, -0.200", "oddstream, 0.044"})
  void theReleasedDetectorsKeepTheirScoresOnTheHerbert(String detector, double mcc) {
    Library.Call run =
        library.run(
            "detect",
            library.write("e.yaml", "detector: " + detector),
            "--train",
            SharedData.file("herbert/herbert_train.csv"),
            "--data",
            SharedData.file("herbert/herbert_test.csv"),
            "--labels",
            "anom_*");

    JsonNode result = run.result();
    assertThat(run.file("flags.csv")).hasLineCount(3500).contains("sensor_8\n2021-12-24 14:10:00,");
    assertThat(Workspace.value(result, "mcc")).isCloseTo(mcc, within(0.0005));
  }

  private Library.Call detect(String detector, String data, Object... options) {
    return library.run(
        "detect",
        library.write("e.yaml", "detector: " + detector),
        "--train",
        library.write("train.csv", WIDE.replace("9.5,0.8,1", "1.2,0.8,0").replace(",1\n", ",0\n")),
        "--data",
        library.write("data.csv", data),
        List.of(options));
  }

  @Test
  void theExperimentsCleanerMakesTheCleanedSeries() {
    Cleaner marking =
        cleaning ->
            cleaning.flags().sensor(0).stream().forEach(index -> cleaning.values()[0][index] = -7);
    Result result =
        Run.parse("detector: hampel")
            .use("marking", marking)
            .detect(Table.file(library.write("data.csv", WIDE)));
    assertThat(result.table("cleaned.csv").numbers("weir"))
        .containsExactly(1.2, 1.3, -7, 1.2, 1.3, 1.2);
    assertThat(result.table("cleaned.csv").numbers("weir_filled"))
        .containsExactly(0, 0, 1, 0, 0, 0);
    assertThat(detect("hampel", WIDE, "--set", "cleaner=none").file("cleaned.csv"))
        .contains("00:20,9.5,0,");
  }

  /** The least error is that of a station's conditional mean under the true covariance. */
  @Test
  void krigingFillsALongFaultFromTheNeighbours() {
    MadeUpNetwork network = new MadeUpNetwork(1400, 0, (i, day) -> i);
    Table train = Table.file(library.write("train.csv", network.wide(0, 1000)));
    AnomalyDetector last =
        training ->
            (readings, flags) ->
                readings.forEach((time, sensor, value) -> flags.set(time, sensor, sensor == 11));
    double[] filled =
        Run.parse("cleaner: kriging")
            .use("last", last)
            .detect(
                Table.file(library.write("data.csv", network.wide(1000, 1400))),
                Option.of("train", train))
            .table("cleaned.csv")
            .numbers("011");
    double rmse =
        Math.sqrt(
            IntStream.range(0, 400)
                .mapToDouble(day -> Math.pow(filled[day] - network.values()[1000 + day][11], 2))
                .average()
                .orElseThrow());
    assertThat(rmse / network.leastError(11)).isCloseTo(1, within(3 / Math.sqrt(2 * 400)));
  }
}
