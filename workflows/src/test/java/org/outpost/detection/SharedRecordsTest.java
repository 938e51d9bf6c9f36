package org.outpost.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.SharedData;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.run.Table;
import org.outpost.testing.Workspace;

/** The default detector and cleaner on real records, and on the inputs that once went wrong. */
class SharedRecordsTest {
  private static Path example(String name) {
    return SharedData.file("labelled").resolveSibling("../cases").resolve(name).normalize();
  }

  private static Result detect(Path training, Path data, Option... more) {
    return Run.parse("{}")
        .detect(
            Table.file(data),
            Stream.concat(Stream.of(Option.of("train", training)), Stream.of(more))
                .toArray(Option[]::new));
  }

  private static Result scored(Path training, Path data) {
    return detect(training, data, Option.of("labels", "anom_*"));
  }

  private static double mean(List<Result> results, String metric) {
    return results.stream()
        .mapToDouble(result -> result.number("metrics." + metric + ".value").orElse(0))
        .average()
        .orElseThrow();
  }

  private static List<Path> folders(String name) throws IOException {
    try (Stream<Path> all = Files.list(SharedData.file(name))) {
      return all.filter(Files::isDirectory).sorted().toList();
    }
  }

  /** The squared differences from the truth. A reading that is left empty counts as it was. */
  private static double squares(Table cleaned, Table raw, Table truth) {
    double sum = 0;
    for (String name : truth.columns().subList(1, truth.columns().size())) {
      double[] after = cleaned.numbers(name);
      double[] before = raw.numbers(name);
      double[] right = truth.numbers(name);
      for (int i = 0; i < right.length; i++) {
        double off = (Double.isNaN(after[i]) ? before[i] : after[i]) - right[i];
        sum += Double.isNaN(off) ? 0 : off * off;
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "false-alarm-counter, 0", "false-alarm-detection-limit-no-train, 0",
        "false-alarm-first-frost, 0", "false-alarm-pump-no-train, 0",
    "false-alarm-shared-storm, 0", "false-alarm-wind-wrap, 0", "missed-spike-no-train, 1",
        "report-flat-line-hidden-by-nights, 48",
    "report-interval-changes-in-file, 0", "report-jump-across-gaps, 0",
        "report-rain-shower-as-spike, 0", "report-wind-direction-at-north, 0",
    "spec-flat-line-with-dither, 72", "spec-range-frost-below-zero, 0",
        "report-rate-limit-slow-sensor, 1", "report-season-month-in-utc, 0"
  })
  void aCaseHasItsFlags(String name, int flagged) {
    Path folder = example(name);
    Path own = folder.resolve("detect.yaml");
    Option[] training =
        Stream.of(folder.resolve("train.csv"))
            .filter(Files::exists)
            .map(file -> Option.of("train", file))
            .toArray(Option[]::new);
    List<Run> runs =
        Files.exists(own)
            ? List.of(Run.read(own))
            : List.of(Run.parse("{}"), Run.parse("detector: quality-control"));

    for (Run run : name.equals("false-alarm-shared-storm") ? runs.subList(0, 1) : runs) {
      assertThat(run.detect(Table.file(folder.resolve("data.csv")), training).number("flagged"))
          .hasValue(flagged);
    }
  }

  @ParameterizedTest
  @CsvSource({"report-qartod-pass-untested, 2, 24", "spec-qartod-fail-for-suspect, 3, 1"})
  void aCaseHasItsCodes(String name, String code, int count) {
    Path folder = example(name);
    Table codes =
        Run.read(folder.resolve("detect.yaml"))
            .detect(
                Table.file(folder.resolve("data.csv")),
                Option.of("train", folder.resolve("train.csv")))
            .table("qartod.csv");

    assertThat(codes.texts(codes.columns().get(1)))
        .doesNotContain("4")
        .filteredOn(code::equals)
        .hasSize(count);
  }

  @Test
  void minus99IsACodeAndTrainingsLabelsAreReadAsTheDatasAre() {
    Path waves = example("report-code-minus-99");
    Path coded = example("spec-labels-all-pass-training");

    assertThatThrownBy(() -> detect(waves.resolve("train.csv"), waves.resolve("data.csv")))
        .hasMessageContaining("--missing=-99");
    assertThat(
            detect(waves.resolve("train.csv"), waves.resolve("data.csv"), Option.of("missing", -99))
                .number("flagged"))
        .hasValue(1);
    assertThat(
            detect(
                    coded.resolve("train.csv"),
                    coded.resolve("data.csv"),
                    Option.of("labels", "code_*"))
                .number("metrics.mcc.value"))
        .hasValue(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "quality-control"})
  void noiseIsFlaggedWhateverTheRecordsLength(String detector, @TempDir Path folder)
      throws IOException {
    Path given = example("invariance-noise-record-length");
    Path half =
        Files.write(
            folder.resolve("half.csv"),
            Files.readAllLines(given.resolve("whole.csv")).subList(0, 1401));
    ToDoubleFunction<Path> flagged =
        data ->
            Run.parse("detector: " + detector)
                .detect(Table.file(data), Option.of("train", given.resolve("train.csv")))
                .number("flagged")
                .orElseThrow();

    assertThat(flagged.applyAsDouble(half))
        .isGreaterThan(350)
        .isEqualTo(flagged.applyAsDouble(given.resolve("whole.csv")));
  }

  @Test
  @Tag("slow")
  void lastingFaultsAreFoundAndRemoved() throws IOException {
    List<Result> results = new ArrayList<>();
    double left = 0;
    for (Path folder :
        folders("records").stream()
            .filter(one -> Files.exists(one.resolve("spoilt.csv")))
            .toList()) {
      Table spoilt = Table.file(folder.resolve("spoilt.csv"));
      Table truth = Table.file(folder.resolve("test.csv"));
      results.add(scored(folder.resolve("history.csv"), folder.resolve("spoilt.csv")));
      left +=
          Math.sqrt(
              squares(results.get(results.size() - 1).table("cleaned.csv"), spoilt, truth)
                  / squares(spoilt, spoilt, truth));
    }

    assertThat(results).hasSize(4);
    assertThat(mean(results, "mcc")).isGreaterThan(0.8);
    assertThat(mean(results, "specificity")).isGreaterThan(0.965);
    assertThat(left / 4).isLessThan(0.4);
  }

  @ParameterizedTest
  @CsvSource({"reviewed, 0.5", "labelled, 0.65"})
  @Tag("slow")
  void realFaultsAreFound(String name, double mcc) throws IOException {
    List<Result> results =
        folders(name).stream()
            .map(folder -> scored(folder.resolve("train.csv"), folder.resolve("test.csv")))
            .toList();

    assertThat(mean(results, "mcc")).isGreaterThan(mcc);
    assertThat(mean(results, "specificity")).isGreaterThan(0.98);
  }

  @Test
  @Tag("slow")
  void cleaningDoesNoHarm() throws IOException {
    Path well = SharedData.file("reviewed/deurne-groundwater");
    double[] raw = Table.file(well.resolve("test.csv")).numbers("deur033");
    double[] corrected = Table.file(well.resolve("corrected.csv")).numbers("deur033");
    double[] cleaned =
        scored(well.resolve("train.csv"), well.resolve("test.csv"))
            .table("cleaned.csv")
            .numbers("deur033");
    // The owners left the faults blank. The level is slow, so their last reading stands in for it.
    Arrays.setAll(corrected, i -> Double.isNaN(corrected[i]) ? corrected[i - 1] : corrected[i]);
    assertThat(cleaned).containsExactly(corrected, within(0.05));
    assertThat(IntStream.range(0, raw.length).filter(i -> Math.abs(raw[i] - corrected[i]) > 0.5))
        .hasSize(24);
    assertThat(IntStream.range(0, raw.length).filter(i -> raw[i] != cleaned[i])).hasSize(24);

    DoubleSummaryStatistics changed = new DoubleSummaryStatistics();
    for (Path folder : folders("records")) {
      Result result = detect(folder.resolve("history.csv"), folder.resolve("test.csv"));
      Table actions = result.table("actions.csv");
      changed.accept(
          actions.columns().stream()
                  .skip(1)
                  .flatMap(name -> actions.texts(name).stream())
                  .filter(action -> !action.isEmpty() && !action.equals("left"))
                  .count()
              / result.number("readings").orElseThrow());
    }
    assertThat(changed.getAverage()).isLessThan(0.03);
  }

  @Test
  void thePapersSpatialCaseKeepsItsMcc() {
    Result result =
        Run.read(Workspace.project("examples/spatial.yaml"))
            .set("detector", "auto")
            .brief()
            .evaluate(
                Table.file(Workspace.project("examples/spatial-sites.csv")),
                Option.of("draws", 8000));

    assertThat(result.number("metrics.mcc.value").orElseThrow()).isGreaterThan(0.75);
  }
}
