package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Seed;
import org.outpost.geodata.SharedData;

class DetectCommandTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);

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
  private Cli cli;

  @BeforeEach
  void open() {
    cli = new Cli(folder);
  }

  @Test
  void flagsAndScoresOnlyTheReadingsThatAreThere() {
    Cli.Run run = detect("hampel", WIDE, "--labels", "anom_*").ok();

    JsonNode result = run.result();
    assertThat(run.file("flags.csv")).isEqualTo(FLAGS);
    assertThat(result.get("confusion").valueStream().map(JsonNode::asInt))
        .containsExactly(1, 0, 8, 1);
    assertThat(Cli.value(result, "mcc")).isCloseTo(8 / Math.sqrt(2 * 8 * 9), within(1e-12));
    assertThat(result.at("/data/gaps").asInt()).isEqualTo(1);
    assertThat(result.at("/data/step").asInt()).isEqualTo(600);
    JsonNode series = Cli.parse(run.file("series.json"));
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

    Cli.Run run =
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
    Path sites = cli.write("sites.csv", "id,lon,lat\nBridge,5.1,52\nweir,5.2,52\n");

    assertThat(detect("{type: knn, k: 1}", WIDE).refusal()).contains("Add --sites");
    assertThat(detect("{type: knn, k: 1}", WIDE, "--sites", sites).ok().file("flags.csv"))
        .isEqualTo(FLAGS.replace("20,1,0", "20,1,1"));
  }

  @Test
  void aSensorsNameIsNoFormula() {
    Path data = cli.write("named.csv", WIDE.replace(",weir,", ",=1+1,"));

    Cli.Run run =
        cli.run("detect", cli.write("e.yaml", "detector: none"), "--train", data, "--data", data);

    assertThat(run.ok().file("flags.csv")).startsWith("time,'=1+1,bridge\n");
  }

  @Test
  void mutatedReadingsAreCheckedOrRefusedClearly() {
    RandomGenerator random = new Seed(1).generator();
    String alphabet = ",;\t\n\"#-.:0e ";
    Set<Integer> statuses = new HashSet<>();
    for (int trial = 0; trial < 80; trial++) {
      char[] text = WIDE.toCharArray();
      text[random.nextInt(text.length)] = alphabet.charAt(random.nextInt(alphabet.length()));

      Cli.Run run = detect("residual", new String(text), "--labels", "anom_*");

      statuses.add(run.status());
      if (run.status() != 0) {
        assertThat(run.refusal()).as(new String(text)).contains("data.csv");
      }
    }
    assertThat(statuses).containsExactlyInAnyOrder(0, 2);
  }

  @ParameterizedTest
  @CsvSource({"hampel, 0.021", "residual, -0.200", "oddstream, 0.044"})
  void theReleasedDetectorsKeepTheirScoresOnTheHerbert(String detector, double mcc) {
    Cli.Run run =
        cli.run(
            "detect",
            cli.write("e.yaml", "detector: " + detector),
            "--train",
            SharedData.file("herbert/herbert_train.csv"),
            "--data",
            SharedData.file("herbert/herbert_test.csv"),
            "--labels",
            "anom_*",
            "--json");

    JsonNode result = run.json();
    assertThat(run.file("flags.csv")).hasLineCount(3500).contains("sensor_8\n2021-12-24 14:10:00,");
    assertThat(Cli.value(result, "mcc")).isCloseTo(mcc, within(0.0005));
  }

  @Test
  void aQuarterOfTenMillionReadingsFitInAQuarterOfHalfAGigabyte()
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Path out = folder.resolve("out");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx128m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "detect",
            cli.write("e.yaml", "detector: residual").toString(),
            "--train",
            noise("train.csv", 2000).toString(),
            "--data",
            noise("data.csv", 125_000).toString(),
            "--out",
            out.toString());

    int status = java.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();

    assertThat(status).as(Cli.read(log)).isZero();
    assertThat(Cli.parse(Cli.read(out.resolve("result.json"))).get("readings").asInt())
        .isEqualTo(2_500_000);
    assertThat(Cli.parse(Cli.read(out.resolve("series.json"))).get("times")).hasSize(1000);
  }

  private Path noise(String name, int times) throws IOException {
    RandomGenerator random = new Seed(times).generator();
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write(
          IntStream.range(0, 20)
              .mapToObj(i -> ",s" + i)
              .collect(Collectors.joining("", "time", "\n")));
      for (int time = 0; time < times; time++) {
        StringBuilder line =
            new StringBuilder(DateTimeFormatter.ISO_DATE_TIME.format(START.plusMinutes(time)));
        random.ints(20, 10, 99).forEach(value -> line.append(",1.").append(value));
        out.append(line).append('\n');
      }
    }
    return folder.resolve(name);
  }

  private Cli.Run detect(String detector, String data, Object... options) {
    return cli.run(
        "detect",
        cli.write("e.yaml", "detector: " + detector),
        "--train",
        cli.write("train.csv", WIDE.replace("9.5,0.8,1", "1.2,0.8,0").replace(",1\n", ",0\n")),
        "--data",
        cli.write("data.csv", data),
        List.of(options));
  }
}
