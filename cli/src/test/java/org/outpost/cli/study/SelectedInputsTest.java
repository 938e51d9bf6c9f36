package org.outpost.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;

/** {@code columns} and {@code where} for a study's own files. */
class SelectedInputsTest {
  private final Cli cli;

  SelectedInputsTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  @Test
  void aDesignMayBeSomeRowsOfATableAndOtherRowsAreAChange() {
    cli.write(
        "e.yaml",
        "{sensors: 2, draws: 40, model: {type: gaussian-process, region: {box: [0, 0, 1, 1]},"
            + " targets: {count: 9}, range: 1, variance: 1}}");
    cli.write("plain.csv", "x,y\n0.2,0.2\n0.8,0.7\n");
    cli.write("plans.csv", "plan,e,n\nA,0.2,0.2\nB,0.5,0.5\nA,0.8,0.7\nB,0.1,0.9\n");
    String study = "{base: e.yaml, sites: %s, vary: {detector: [none]}}";
    String some = "{file: plans.csv, columns: {x: e, y: n}, where: {plan: %s}}";
    Cli.Run first =
        cli.run("study", cli.write("a.yaml", study.formatted(some.formatted("A")))).ok();

    assertThat(first.file("results.csv"))
        .isEqualTo(
            cli.run("study", cli.write("b.yaml", study.formatted("plain.csv")))
                .ok()
                .file("results.csv"));
    Cli.Run changed =
        cli.run(
            "study",
            cli.write("a.yaml", study.formatted(some.formatted("B"))),
            "--out",
            first.folder());
    assertThat(changed.err()).contains("sites_where", "--overwrite");
  }

  @Test
  void recordsMayKeepSomeRows() {
    String rows =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    "%d,%s,%s,%d\n"
                        .formatted(
                            i,
                            i < 40 ? "kept" : "trial",
                            i == 20 ? 90 : Math.sin(i),
                            i == 20 || i == 50 ? 1 : 0))
            .collect(Collectors.joining("", "step,phase,a,anom_a\n", ""));
    cli.write("records/one/test.csv", rows);
    Path study =
        cli.write(
            "s.yaml",
            "{records: records, columns: {time: step}, where: {phase: kept}, vary: {detector:"
                + " [hampel]}}");

    assertThat(cli.run("study", study).ok().file("results.csv"))
        .contains("one,hampel,1,false,1,1,1,1,");
  }
}
