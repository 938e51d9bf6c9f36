package org.outpost.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.Seed;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Scores, episodes, tuning and rankings, on records with labels. */
class LabelledRecordsTest {
  private final Library library;

  LabelledRecordsTest(@TempDir Path folder) {
    library = new Library(folder);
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
    return library.write("records/" + name + "/test.csv", table.toString());
  }

  @Test
  void oneFileAloneGivesCodesEpisodesAndACleanedSeries() {
    Library.Call run = library.run("detect", "--data", record("a", 1), "--labels", "anom_*");
    assertThat(run.ok().said()).contains("without --train");
    assertThat(run.result().at("/detector/type").asText()).isEqualTo("auto");
    assertThat(Workspace.value(run.result(), "mcc")).isEqualTo(1);
    assertThat(Workspace.value(run.result(), "roc_auc")).isEqualTo(1);
    assertThat(run.file("episodes.csv").lines())
        .hasSize(13)
        .element(1)
        .asString()
        .startsWith("weir,2024-01-01T20:00,2024-01-01T20:00,1,jump,4,spike,");
    assertThat(run.file("qartod.csv").lines().toList().subList(20, 22))
        .satisfiesExactly(
            line -> assertThat(line).endsWith(",1"), line -> assertThat(line).matches(".*,[34]"));
    List<String[]> cleaned =
        run.file("cleaned.csv").lines().skip(20).limit(3).map(line -> line.split(",")).toList();
    assertThat(cleaned).extracting(cells -> cells[2]).containsExactly("0", "1", "0");
    // The readings are independent, so the best estimate is near their mean.
    assertThat(Double.parseDouble(cleaned.get(1)[1])).isCloseTo(20, within(0.5));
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
        library
            .run(
                "detect",
                "--data",
                library.write("d.csv", table),
                "--labels",
                "anom_*",
                "--set",
                "detector={type: quality-control, tests: [range], limits: {a: {max: 5}}}")
            .result();
    assertThat(
            Stream.of("precision", "f1", "event_recall", "delay")
                .map(metric -> Workspace.value(result, metric)))
        .containsExactly(1 / 3.0, 1 / 3.0, 0.5, 2.0);
    assertThat(Workspace.value(result, "false_alarms_per_month"))
        .isCloseTo(30.436875 / 9, within(1e-9));
    assertThat(
            library
                .run(
                    "detect",
                    "--data",
                    library.write("d.csv", table),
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
        library.write(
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
    Result result = Run.read(study).study(out);
    assertThat(result.number("runs.failed")).hasValue(2);
    assertThat(result.warnings()).filteredOn(warning -> warning.contains("lost")).hasSize(2);
    JsonNode ranking = Workspace.parse(result.json()).at("/tables/ranking");
    assertThat(ranking.findValuesAsText("detector"))
        .containsExactly("strict", "lax", "vote", "lost");
    assertThat(ranking.findValuesAsText("mean_rank")).containsExactly("1.5", "1.5", "3.0", "4.0");
    assertThat(ranking.findValuesAsText("mcc")).containsExactly("1.0", "1.0", "0.0", "null");
    assertThatThrownBy(() -> Run.read(study).study(out, Option.of("dry-run")))
        .hasMessageContainingAll("detector = lost", "number of sensors");
    assertThat(library.run("study", study, "--set", "tune.settings={treshold: [1]}").refusal())
        .contains("'treshold'");
  }

  @Test
  @Tag("slow")
  void twoCopiesOfADetectorAreAlikeOnceTunedToOneFalseAlarmRate() {
    Path study =
        library.write(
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
                    Workspace.project("examples/spatial.yaml"),
                    Workspace.project("examples/spatial-sites.csv")));
    JsonNode tables = library.run("study", study).result().required("tables");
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
  @Tag("slow")
  void replayedFaultsComeAsOftenAsInTheRecordWhetherLabelledOrFound() {
    Path record = record("a", 1);
    Path flags = library.run("detect", "--data", record).ok().folder().resolve("flags.csv");
    Function<String, JsonNode> scored =
        anomalies ->
            library
                .run(
                    "evaluate",
                    Workspace.project("examples/spatial.yaml"),
                    "--sites",
                    Workspace.project("examples/spatial-sites.csv"),
                    "--draws",
                    4000,
                    Workspace.set(
                        "model.targets={count: 4}", "detector=auto", "anomalies=" + anomalies))
                .result();
    JsonNode labelled = scored.apply("{type: replay, file: '" + record + "'}");
    assertThat(Workspace.value(labelled, "anomaly_share"))
        .isCloseTo(0.02, within(4 * Workspace.se(labelled, "anomaly_share")));
    assertThat(Workspace.value(labelled, "sensitivity")).isGreaterThan(0.9);
    assertThat(
            scored
                .apply("{type: replay, file: '%s', flags: '%s'}".formatted(record, flags))
                .get("metrics"))
        .isEqualTo(labelled.get("metrics"));
    JsonNode field = scored.apply("field");
    assertThat(Workspace.value(field, "anomaly_share"))
        .isCloseTo(0.0326, within(4 * Workspace.se(field, "anomaly_share")));
  }
}
