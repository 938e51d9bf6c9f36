package org.outpost.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mistake in any cell is refused before the first run. */
class StudyErrorsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vary: {detector.k: [1, 0]}                            | in the cell detector.k = 0
          vary: {detector.k: [1, 9]}                            | in the cell detector.k = 9
          vary: {detectr: [knn]}                                | 'detector'
          vary: {detector: {type: knn}}                         | named values
          vary: {sensors: 4}                                    | belongs under 'set'
          vary: {sensors: []}                                   | at least one value
          vary: {sensors: [4, 4]}                               | given twice
          vary: {sites: [spread.csv, absent.csv]}               | absent.csv
          vary: {sensors: [4, 5]};set: {sensors: 3}             | both set and varied
          vary: {sensors: [4, 5]};compare: sensor               | not a key under 'vary'
          vary: {sensors: [4]};compare: sensors                 | only one value
          vary: {sensors: [4, 5]};compare: sensors;baseline: 6  | not a value of sensors
          metrics: [mmc]                                        | 'mcc'
          replicates: 0                                         | at least 1
          replicates: 20000                                     | the limit is 10,000
          replicate: 2                                          | 'replicates'
          """)
  void aMistakeInTheFileIsPlaced(String keys, String advice) {
    Bench bench = new Bench(folder).study(keys.replace(';', '\n'));
    assertThat(bench.run().refusal()).contains("study.yaml", advice);
    assertThat(bench.out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--shard=0/3, from 1 to N",
    "--shard=4/3, from 1 to N",
    "--executor=slrum, slurm",
    "--no-wait, needs --executor slurm",
    "other.yaml, one study file",
    "--executor=slurm -- --array=1-5, remove this option"
  })
  void aMistakeInTheOptionsIsExplained(String options, String advice) {
    Bench bench = new Bench(folder).study(Bench.TWO_DETECTORS);
    assertThat(bench.run(Pattern.compile(" ").splitAsStream(options).toList()).refusal())
        .contains(advice);
    assertThat(bench.out).doesNotExist();
  }

  @Test
  void studiesAndExperimentsAreSentToTheirOwnCommands() {
    Bench bench = new Bench(folder).study(Bench.TWO_DETECTORS);
    assertThat(bench.cli.run("check", bench.study).refusal()).contains("outpost study");
    assertThat(bench.cli.run("study", bench.experiment).refusal()).contains("outpost design");
  }
}
