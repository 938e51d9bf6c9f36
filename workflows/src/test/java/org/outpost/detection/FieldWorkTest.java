package org.outpost.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.run.Table;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/**
 * What a technician gets from detect: cleaning, episodes, the log, the new week and silent sensors.
 */
class FieldWorkTest {
  private static final List<String> SENSORS = List.of("weir", "bridge", "mouth", "ford");
  private static final LocalDateTime START = LocalDateTime.of(2024, 5, 1, 0, 0);
  private static final int HOURS = 600;

  private final Library library;
  private final double[][] truth = network(2);
  private final double[][] values = network(2);

  FieldWorkTest(@TempDir Path folder) {
    library = new Library(folder);
  }

  private static double[][] network(long seed) {
    RandomGenerator random = new Seed(seed).generator();
    double[][] values = new double[SENSORS.size()][HOURS];
    double swell = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      swell = 0.95 * swell + 0.5 * random.nextGaussian();
      for (double[] sensor : values) {
        sensor[hour] = Math.rint(1000 * (15 + swell + 0.1 * random.nextGaussian())) / 1000;
      }
    }
    return values;
  }

  private Path table(String name, double[][] columns) {
    return library.write(
        name,
        IntStream.range(0, HOURS)
            .mapToObj(
                hour ->
                    START.plusHours(hour)
                        + Stream.of(columns)
                            .map(own -> Double.isNaN(own[hour]) ? "," : "," + own[hour])
                            .collect(Collectors.joining()))
            .collect(
                Collectors.joining(
                    "\n",
                    "time," + String.join(",", SENSORS.subList(0, columns.length)) + "\n",
                    "\n")));
  }

  private Result detect(double[][] data, int trained, Option... more) {
    Option train = Option.of("train", table("train.csv", Arrays.copyOf(network(1), trained)));
    return Run.parse("{}")
        .detect(
            Table.file(table("data.csv", data)),
            Stream.concat(Stream.of(train), Stream.of(more)).toArray(Option[]::new));
  }

  private Result detect(Option... more) {
    return detect(values, SENSORS.size(), more);
  }

  private Option log(String rows) {
    return Option.of("log", library.write("log.csv", "sensor,start,end,action,size,note\n" + rows));
  }

  private void spoil() {
    IntStream.range(100, 200).forEach(hour -> values[0][hour] += 2);
    Arrays.fill(values[1], 300, 340, values[1][300]);
    values[2][450] = 500;
  }

  @Test
  void anOffsetIsCorrectedAndOtherFaultsAreFilledFromTheNeighbours() {
    spoil();

    Result result = detect();

    Table episodes = result.table("episodes.csv");
    assertThat(episodes.texts("kind")).containsExactly("offset", "stuck", "spike");
    assertThat(2.0).isBetween(episodes.numbers("lower")[0], episodes.numbers("upper")[0]);
    Table actions = result.table("actions.csv");
    assertThat(
            List.of(
                actions.texts("weir").get(150),
                actions.texts("bridge").get(320),
                actions.texts("mouth").get(450),
                actions.texts("ford").get(450)))
        .containsExactly("corrected", "filled", "filled", "");
    for (int sensor = 0; sensor < SENSORS.size(); sensor++) {
      assertThat(result.table("cleaned.csv").numbers(SENSORS.get(sensor)))
          .containsExactly(truth[sensor], within(0.5));
    }
  }

  @Test
  void aLongFaultWithNoNeighbourIsLeftEmpty() {
    Arrays.fill(values[0], 300, 400, values[0][300]);

    Result result = detect(Arrays.copyOf(values, 1), 1);

    assertThat(result.table("cleaned.csv").numbers("weir")[350]).isNaN();
    assertThat(result.table("actions.csv").texts("weir").get(350)).isEqualTo("removed");
  }

  @Test
  void aSuspectReadingIsLeftAlone() {
    Result result =
        Run.parse("detector: {type: auto, limits: {weir: {rate_of_change: 1}}}")
            .detect(Table.file(table("data.csv", values)));

    assertThat(result.table("qartod.csv").texts("weir")).contains("3").doesNotContain("4");
    assertThat(result.table("actions.csv").texts("weir")).contains("left");
    assertThat(result.table("cleaned.csv").numbers("weir")).containsExactly(values[0]);
  }

  @Test
  void theLogOverrulesTheDetector() {
    spoil();
    IntStream.rangeClosed(240, 480).forEach(hour -> values[3][hour] += 0.3 * (hour - 240) / 240);

    Result result =
        detect(
            log(
                """
                mouth,2024-05-19 18:00,2024-05-19 18:00,keep,,a real surge
                Bridge,2024-05-02,2024-05-02,reject,,out of the water
                weir,2024-05-05T04:00,2024-05-09T07:00,offset,2,
                ford,2024-05-11 00:00,2024-05-21 00:00,drift,0.3,calibrated
                ford,,,,,not yet decided
                """));

    Table cleaned = result.table("cleaned.csv");
    assertThat(cleaned.numbers("mouth")[450]).isEqualTo(500);
    assertThat(result.table("actions.csv").texts("mouth").get(450)).isEqualTo("kept");
    assertThat(result.table("reasons.csv").texts("bridge").subList(23, 49))
        .filteredOn("log"::equals)
        .hasSize(24);
    assertThat(cleaned.numbers("weir")).containsExactly(truth[0], within(1e-7));
    assertThat(cleaned.numbers("ford")).containsExactly(truth[3], within(1e-7));
    assertThat(result.table("actions.csv").texts("ford").get(400)).isEqualTo("adjusted");
  }

  @Test
  void theEpisodesCanBeEditedIntoALog() {
    spoil();
    Path folder = table("data.csv", values).resolveSibling("first");
    detect().write(folder);
    String edited =
        Workspace.read(folder.resolve("episodes.csv"))
            .replaceFirst("(?m)^(weir.*),,$", "$1,offset,")
            .replaceFirst("(?m)^(mouth.*),,$", "$1,keep,");

    Result result = detect(Option.of("log", library.write("log.csv", edited)));

    assertThat(result.table("episodes.csv").texts("sensor")).containsExactly("bridge");
    assertThat(result.table("cleaned.csv").numbers("weir")).containsExactly(truth[0], within(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wier,,,keep,,                       | no sensor is named 'wier'
          weir,,,mend,,                       | is no action
          weir,,,offset,,                     | needs a number
          weir,soon,,keep,,                   | not such a time
          weir,2024-05-09,2024-05-02,reject,, | before the start
          """)
  void aMistakeInTheLogIsNamedWithItsRow(String row, String words) {
    assertThatThrownBy(() -> detect(log(row + "\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("log.csv:2")
        .hasMessageContaining(words);
  }

  @Test
  void fromReportsOnlyTheNewReadingsWithTheFlagsOfTheWholeRecord() {
    spoil();

    Result week = detect(Option.of("from", "2024-05-08"));

    assertThat(week.number("readings")).hasValue((HOURS - 168) * 4);
    for (String file : List.of("flags.csv", "cleaned.csv")) {
      assertThat(week.table(file).texts("weir"))
          .isEqualTo(detect().table(file).texts("weir").subList(168, HOURS));
    }
    assertThat(week.table("episodes.csv").texts("start").get(0)).isEqualTo("2024-05-08T00:00");
    assertThatThrownBy(() -> detect(Option.of("from", "2025-01-01")))
        .hasMessageContaining("Give an earlier time");
  }

  @Test
  void aSilentSensorStaysInEveryOutput() {
    Arrays.fill(values[1], Double.NaN);
    Arrays.fill(values[2], 400, HOURS, Double.NaN);

    Result result = detect(Arrays.copyOf(values, 3), 4);

    for (String sensor : List.of("bridge", "ford")) {
      assertThat(result.table("qartod.csv").texts(sensor)).hasSize(HOURS).containsOnly("9");
      assertThat(result.table("cleaned.csv").texts(sensor)).containsOnly("");
    }
    assertThat(
            Workspace.parse(result.json())
                .get("sensors")
                .valueStream()
                .filter(one -> one.get("silent").asBoolean())
                .map(one -> one.get("name").asText()))
        .containsExactlyInAnyOrder("bridge", "mouth", "ford");
  }

  @Test
  void inASimulationRepairWinsBackMostOfWhatLastingFaultsCost() {
    JsonNode result =
        library
            .run(
                "evaluate",
                Workspace.project("examples/faults.yaml"),
                "--sites",
                library.write(
                    "sites.csv", "x,y\n200,200\n300,200\n250,300\n700,700\n800,700\n750,800\n"),
                "--draws",
                100,
                Workspace.set(
                    "detector=auto",
                    "cleaner=repair",
                    "anomalies={type: level-shift, probability: 0.003, duration: 20, size: 3}"))
            .result();

    double perfect = Workspace.value(result, "irmse_perfect");
    assertThat(perfect - Workspace.value(result, "irmse"))
        .isLessThan((perfect - Workspace.value(result, "irmse_uncleaned")) / 5);
  }
}
