package org.outpost.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Measure;
import org.outpost.api.Plugin;
import org.outpost.api.Seed;
import org.outpost.api.score.LabelledSeries;
import org.outpost.api.space.Site;
import org.outpost.run.Option;
import org.outpost.run.Run;
import org.outpost.run.ScoredDesign;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Made-up files in the layouts of the public benchmarks. */
class BenchmarksTest {
  private static final int ROWS = 600;
  private static final int FAULT = 500;
  private static final String DETECTOR = "set: {detector: {type: hampel, threshold: 12}}\n";

  private final Library library;
  private final Path folder;

  BenchmarksTest(@TempDir Path folder) {
    this.folder = folder;
    library = new Library(folder);
  }

  /**
   * A table whose rows come from a pattern of the time, a sound channel, one with a spike, and the
   * label.
   */
  private Path write(String name, String header, String row, boolean faulty) {
    RandomGenerator random = new Seed(name.hashCode()).generator();
    return library.write(
        name,
        header
            + IntStream.range(0, ROWS)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT,
                            row + "\n",
                            time(i),
                            random.nextGaussian(),
                            random.nextGaussian() + (faulty && i == FAULT ? 90 : 0),
                            faulty && i == FAULT ? 1 : 0,
                            i))
                .collect(Collectors.joining()));
  }

  /** One time comes twice, as in some of NAB's files. */
  private static String time(int row) {
    return LocalDateTime.of(2014, 3, 9, 0, 0)
            .plusMinutes(5L * (row == 301 ? 300 : row))
            .toString()
            .replace('T', ' ')
        + ":00";
  }

  private Library.Call study(String keys) {
    return library.run("study", library.write("study.yaml", keys));
  }

  private void writeAll() {
    write(
        "all/TSB-AD-M/001_Made_id_1_Sensor_tr_200_1st_500.csv",
        "id,year,Label\n",
        "%2$.3f,%3$.3f,%4$d",
        true);
    write(
        "all/multivariate/Made/a.test.csv",
        "timestamp,x,y,is_anomaly\n",
        "%1$s,%2$.3f,%3$.3f,%4$d",
        true);
    write(
        "all/multivariate/Made/a.train.csv",
        "timestamp,x,y,is_anomaly\n",
        "%1$s,%2$.3f,%3$.3f,%4$d",
        false);
    for (String name : List.of("test", "train_anomaly", "train_no_anomaly")) {
      write(
          "all/GutenTAG/sine/" + name + ".csv",
          "timestamp,value-0,is_anomaly\n",
          "%5$d,%3$.3f,%4$d",
          !name.contains("no"));
    }
    write("all/NAB/data/made/cpu.csv", "timestamp,value\n", "%1$s,%3$.3f", true);
    library.write(
        "all/NAB/labels/combined_windows.json",
        "{\"made/cpu.csv\": [[\"%1$s.000000\", \"%1$s.000000\"]]}".formatted(time(FAULT)));
    write(
        "all/SKAB/valve1/0.csv",
        "datetime;Current;Pressure;anomaly;changepoint\n",
        "%1$s;%2$.3f;%3$.3f;%4$d.0;0.0",
        true);
    write(
        "all/SKAB/anomaly-free/anomaly-free.csv",
        "datetime;Current;Pressure\n",
        "%1$s;%2$.3f;%3$.3f",
        false);
    write("all/SMD/test/machine-1-1.txt", "", "%2$.3f,0.000000,%3$.3f", true);
    write("all/SMD/train/machine-1-1.txt", "", "%2$.3f,0.000000,%3$.3f", false);
    write("all/SMD/test_label/machine-1-1.txt", "", "%4$d", true);
  }

  @ParameterizedTest
  @CsvSource({
    "all/TSB-AD-M, 001_Made_id_1_Sensor_tr_200_1st_500, 2, 200, 600",
    "all/multi*/**/*.csv, Made/a, 2, 600, 600",
    "all/GutenTAG, sine, 1, 600, 600",
    "all/NAB, made/cpu, 1, 90, 510",
    "all/SKAB/valve?/0.csv, valve1/0, 2, 400, 200",
    "all/SMD, machine-1-1, 3, 600, 600"
  })
  void eachLayoutHasItsOwnSplitAndOneLabelForAllChannels(
      String records, String name, int sensors, int training, int scored) {
    writeAll();
    Library.Call run = study(DETECTOR + "records: '" + records + "'");
    assertThat(run.result().at("/vary/records")).extracting(JsonNode::asText).containsExactly(name);
    JsonNode result =
        Workspace.parse(Workspace.read(runFolder(run.folder(), 0).resolve("result.json")));
    assertThat(result.get("sensors")).hasSize(sensors);
    assertThat(result.at("/training/times").asInt()).isEqualTo(training);
    assertThat(
            Stream.of("true_positives", "true_negatives")
                .map(key -> result.get("confusion").get(key).asInt()))
        .containsExactly(1, scored - 1);
    assertThat(Workspace.value(result, "roc_auc")).isEqualTo(1);
  }

  @Test
  void oneStudyRanksFiveDetectorsOnAllOfThem() {
    writeAll();
    Library.Call run =
        study(
            "{records: all, vary: {detector: [auto, hampel, residual, quality-control, none]},"
                + " baseline: none, metrics: [vus_pr, event_f1]}");
    JsonNode tables = run.result().get("tables");
    assertThat(run.said()).contains("anomaly-free.csv").doesNotContain("machine-1-1");
    assertThat(tables.at("/friedman/0/records").asInt()).isEqualTo(6);
    assertThat(tables.at("/ranking/4/detector").asText()).isEqualTo("none");
    // Six wins of six have the chance 2/64, and there are four pairs.
    assertThat(
            Stream.of("wins", "p", "p_holm")
                .map(key -> tables.at("/comparisons/0/" + key).asDouble()))
        .containsExactly(6.0, 2 / 64.0, 8 / 64.0);
  }

  /** Counts the labelled readings. */
  public static final class Length implements Measure.Provider<Plugin.NoSettings> {
    @Override
    public String id() {
      return "length";
    }

    @Override
    public Measure create(NoSettings settings) {
      return LabelledSeries::length;
    }
  }

  @Test
  void aNewMeasureNeedsNoNewRunAndEqualsThatOfDetect() throws IOException {
    Path data = write("own/a.csv", "step,x,y,anomaly\n", "%5$d,%2$.3f,%3$.3f,%4$d", true);
    Run study =
        Run.read(
            library.write("study.yaml", DETECTOR + "records: own\nlabels: anomaly\nignore: step"));
    Path out = folder.resolve("out");
    study.study(out);
    Path kept = runFolder(out, 0).resolve("result.json");
    Files.writeString(kept, "not run again");

    Run more =
        study
            .with(new Length())
            .set("measures", "{sharp: {type: vus_pr, window: 0}}")
            .set("metrics", "[length, vus_roc, sharp]");
    JsonNode row = Workspace.parse(more.study(out).json()).at("/tables/ranking/0");
    assertThat(kept).hasContent("not run again");
    assertThat(row.get("length").asDouble()).isEqualTo(ROWS);
    assertThat(row.get("sharp").asDouble()).isEqualTo(1);
    assertThat(row.get("vus_roc").asDouble())
        .isEqualTo(
            Workspace.value(
                library
                    .run(
                        "detect",
                        "--data",
                        data,
                        "--labels",
                        "anomaly",
                        Workspace.set("detector={type: hampel, threshold: 12}"))
                    .result(),
                "vus_roc"));

    Files.delete(kept.resolveSibling("scored.csv"));
    Run last = study.set("metrics", "event_f1");
    assertThatThrownBy(() -> last.study(out))
        .hasMessageContainingAll("have not kept", "--overwrite");
    assertThat(
            Workspace.parse(last.study(out, Option.of("overwrite")).json())
                .at("/tables/ranking/0/event_f1")
                .asDouble())
        .isEqualTo(1);
  }

  @Test
  void aRecordThatNoDetectorCanReadIsLeftOutAndRefusedByADryRun() {
    writeAll();
    library.write("all/SMD/test_label/machine-1-1.txt", "0\n1\n");
    String keys = "{records: all, vary: {detector: [hampel, none]}}";
    JsonNode tables = study(keys).result().get("tables");
    assertThat(tables.at("/left_out/0/records").asText()).isEqualTo("machine-1-1");
    assertThat(tables.at("/friedman/0/records").asInt()).isEqualTo(5);
    assertThat(tables.get("ranking").findValues("mcc")).allMatch(JsonNode::isNumber);
    assertThat(library.run("study", library.write("study.yaml", keys), "--dry-run").refusal())
        .contains("2 labels for the 600 rows");
    assertThat(study("records: all/nothing*").refusal())
        .contains("study.yaml:1", "has no labelled record");
  }

  @ParameterizedTest
  @CsvSource({"keep, 1 2 3 7 4", "first, 1 2 4", "last, 1 7 4", "mean, 1 4 4"})
  void repeatedTimesNeedAnOption(String rule, String values) {
    Path data = library.write("twice.csv", "time,a\n1,1\n2,2\n2,3\n2,7\n3,4\n");
    assertThat(library.run("detect", "--data", data).refusal())
        .contains("twice.csv:4", "--repeated-times");
    assertThat(
            library
                .run(
                    "detect",
                    "--data",
                    data,
                    "--repeated-times",
                    rule,
                    Workspace.set("detector=none"))
                .file("cleaned.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",")[1]))
        .containsExactly(values.split(" "));
  }

  @Test
  void aUtilitySeesTheScores() {
    // Faults are N(2, 1) among N(0, 1), at one reading in five, and the score is the reading.
    AnomalyDetector plain = training -> (readings, flags) -> readings.forEach(flags::score);
    Run run =
        Run.parse(
                """
                sensors: 2
                model: {type: gaussian-process, region: {box: [0, 0, 1, 1]}, targets: {grid: [2, 2]}, times: 10, range: 0.001, variance: 0.5, nugget: 0.5}
                anomalies: {type: additive, probability: 0.2, mean: 2, sd: 0}
                utility: pr-area
                draws: 3000
                """)
            .use("plain", plain);
    ScoredDesign scored = run.evaluate(List.of(Site.at(0.1, 0.1), Site.at(0.9, 0.9)));
    NormalDistribution normal = new NormalDistribution();
    double area =
        IntStream.range(-600, 900)
            .mapToDouble(step -> step / 100.0)
            .map(
                cut ->
                    normal.density(cut - 2)
                        / 100
                        / (1
                            + 4
                                * normal.cumulativeProbability(-cut)
                                / normal.cumulativeProbability(2 - cut)))
            .sum();
    // Bins of 2.5 % cost about 0.004 here.
    assertThat(scored.utility().value()).isCloseTo(area, within(4 * scored.utility().se() + 0.005));
    assertThat(scored.json()).doesNotContain("_faulty");
  }

  private static Path runFolder(Path study, int index) {
    return study
        .resolve("cells")
        .resolve(
            Workspace.parse(Workspace.read(study.resolve("study.json")))
                .at("/cells/" + index + "/name")
                .asText())
        .resolve("replicate-1");
  }
}
