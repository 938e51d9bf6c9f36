package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.Seed;
import org.outpost.geodata.SharedData;

/** Scores, episodes, tuning and rankings, on records with labels. */
class LabelledRecordsTest {
  private final Cli cli;

  LabelledRecordsTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  /** Hourly readings of one sensor, with a labelled spike at every 50th from the 20th. */
  private Path record(String name, long seed) {
    RandomGenerator random = new Seed(seed).generator();
    StringBuilder table = new StringBuilder("time,weir,anom_weir\n");
    for (int hour = 0; hour < 600; hour++) {
      boolean spike = hour % 50 == 20;
      table.append(
          "%s,%s,%d\n"
              .formatted(
                  LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour),
                  20 + random.nextGaussian() + (spike ? 40 : 0),
                  spike ? 1 : 0));
    }
    return cli.write("records/" + name + "/test.csv", table.toString());
  }

  @Test
  void oneFileAloneGivesCodesEpisodesAndACleanedSeries() {
    Cli.Run run = cli.run("detect", "--data", record("a", 1), "--labels", "anom_*");
    assertThat(run.ok().err()).contains("without --train");
    assertThat(run.result().at("/detector/type").asText()).isEqualTo("auto");
    assertThat(Cli.value(run.result(), "mcc")).isEqualTo(1);
    assertThat(Cli.value(run.result(), "roc_auc")).isEqualTo(1);
    assertThat(run.file("episodes.csv").lines())
        .hasSize(13)
        .element(1)
        .asString()
        .startsWith("weir,2024-01-01T20:00,2024-01-01T20:00,1,spike,");
    assertThat(run.file("qartod.csv").lines().toList().subList(20, 22))
        .satisfiesExactly(
            line -> assertThat(line).endsWith(",1"), line -> assertThat(line).matches(".*,[34]"));
    List<String[]> cleaned =
        run.file("cleaned.csv").lines().skip(20).limit(3).map(line -> line.split(",")).toList();
    assertThat(cleaned).extracting(cells -> cells[2]).containsExactly("0", "1", "0");
    assertThat(Double.parseDouble(cleaned.get(1)[1]))
        .isCloseTo(
            (Double.parseDouble(cleaned.get(0)[1]) + Double.parseDouble(cleaned.get(2)[1])) / 2,
            within(1e-7));
  }

  @Test
  void eventsAreNotSplitByGapsAndNoFlagIsMoved() {
    String[] values = {"1", "1", "", "9", "1", "9", "9", "1", "1", "1"};
    int[] labels = {0, 1, 0, 1, 0, 0, 0, 0, 1, 0};
    String table =
        IntStream.range(0, 10)
            .mapToObj(i -> "2024-01-%02d,%s,%d\n".formatted(i + 1, values[i], labels[i]))
            .collect(Collectors.joining("", "time,a,anom_a\n", ""));
    JsonNode result =
        cli.run(
                "detect",
                "--data",
                cli.write("d.csv", table),
                "--labels",
                "anom_*",
                "--set",
                "detector={type: quality-control, tests: [range], limits: {a: {max: 5}}}")
            .result();
    assertThat(
            Stream.of("precision", "f1", "event_recall", "delay")
                .map(metric -> Cli.value(result, metric)))
        .containsExactly(1 / 3.0, 1 / 3.0, 0.5, 2.0);
    assertThat(Cli.value(result, "false_alarms_per_month")).isCloseTo(30.436875 / 9, within(1e-9));
    assertThat(
            cli.run(
                    "detect",
                    "--data",
                    cli.write("d.csv", table),
                    "--set",
                    "detector={type: quality-control, limits: {b: {max: 5}}}")
                .refusal())
        .contains("no sensor has this name");
  }

  @Test
  void aStudyRanksDetectorsShowsFailuresAndTunesOnTheEarlierStretch() {
    record("a", 1);
    Path folder = record("b", 2).getParent().getParent();
    Path study =
        cli.write(
            "rank.yaml",
            """
            records: records
            vary:
              detector:
                strict: {type: hampel, threshold: 99}
                lax: {type: hampel, threshold: 0.5}
                vote: {type: ensemble, detectors: [none, {type: hampel, threshold: 9}], votes: 2}
                lost: knn
            tune: {settings: {hampel.threshold: [1, 9, 99]}}
            """);
    Path out = folder.resolveSibling("out");
    Cli.Run run = cli.run("study", study, "--out", out);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    JsonNode ranking = Cli.parse(run.file("findings.json")).at("/tables/ranking");
    assertThat(ranking.findValuesAsText("detector"))
        .containsExactly("strict", "lax", "vote", "lost");
    assertThat(ranking.findValuesAsText("mean_rank")).containsExactly("1.5", "1.5", "3.0", "4.0");
    assertThat(ranking.findValuesAsText("mcc")).containsExactly("1.0", "1.0", "0.0", "null");
    assertThat(run.file("report.html")).contains("critical-difference");
    assertThat(cli.run("study", study, "--out", out).err()).contains("6 finished, 2 to do");
    assertThat(cli.run("study", study, "--set", "tune.settings={treshold: [1]}").refusal())
        .contains("'treshold'");
  }

  @Test
  void twoCopiesOfADetectorAreAlikeOnceTunedToOneFalseAlarmRate() {
    Path study =
        cli.write(
            "fair.yaml",
            """
            base: '%s'
            sites: '%s'
            set: {draws: 800}
            vary: {detector: {low: {type: residual, threshold: 1}, high: {type: residual, threshold: 9}}}
            compare: detector
            metrics: [mcc, specificity]
            tune: {false_alarm_rate: 0.02, draws: 800, settings: {threshold: {from: 1, to: 8, count: 5}}}
            """
                .formatted(
                    Cli.project("examples/spatial.yaml"),
                    Cli.project("examples/spatial-sites.csv")));
    JsonNode tables = cli.run("study", study, "--json").json().required("tables");
    assertThat(tables.required("comparisons").findValues("difference"))
        .isNotEmpty()
        .allMatch(value -> value.asDouble() == 0);
    assertThat(
            tables
                .required("summary")
                .valueStream()
                .filter(row -> row.get("metric").asText().equals("specificity")))
        .isNotEmpty()
        .allSatisfy(row -> assertThat(row.get("value").asDouble()).isBetween(0.97, 0.9999));
  }

  @Test
  void replayedFaultsComeAsOftenAsInTheRecordWhetherLabelledOrFound() {
    Path record = record("a", 1);
    Path flags = cli.run("detect", "--data", record).ok().folder().resolve("flags.csv");
    Function<String, JsonNode> scored =
        anomalies ->
            cli.run(
                    "evaluate",
                    Cli.project("examples/spatial.yaml"),
                    "--sites",
                    Cli.project("examples/spatial-sites.csv"),
                    "--draws",
                    4000,
                    "--json",
                    Cli.set("model.targets={count: 4}", "detector=auto", "anomalies=" + anomalies))
                .json();
    JsonNode labelled = scored.apply("{type: replay, file: '" + record + "'}");
    assertThat(Cli.value(labelled, "anomaly_share"))
        .isCloseTo(0.02, within(4 * Cli.se(labelled, "anomaly_share")));
    assertThat(Cli.value(labelled, "sensitivity")).isGreaterThan(0.9);
    assertThat(
            scored
                .apply("{type: replay, file: '%s', flags: '%s'}".formatted(record, flags))
                .get("metrics"))
        .isEqualTo(labelled.get("metrics"));
    JsonNode field = scored.apply("field");
    assertThat(Cli.value(field, "anomaly_share"))
        .isCloseTo(0.0326, within(4 * Cli.se(field, "anomaly_share")));
  }

  @Test
  void autoFindsTheFaultsOfSixRivers() {
    Path study = cli.write("six.yaml", "records: '" + SharedData.file("labelled") + "'");
    JsonNode means = cli.run("study", study, "--json").json().at("/tables/ranking/0");
    assertThat(means.required("mcc").asDouble()).isGreaterThan(0.6);
    assertThat(means.required("event_recall").asDouble()).isGreaterThan(0.7);
    assertThat(means.required("specificity").asDouble()).isGreaterThan(0.98);
  }
}
