package org.outpost.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.cli.Cli;
import org.outpost.study.slurm.Commands;

/** Against the cluster of .ci/slurm, whose arrays have at most three tasks. */
@EnabledIfEnvironmentVariable(
    named = "OUTPOST_TEST_SLURM",
    matches = "true",
    disabledReason = "needs the Slurm that .ci/slurm starts")
@Timeout(300)
@Tag("slow")
class SlurmTest {
  private static final Pattern SUBMITTED = Pattern.compile("Submitted job (\\d+), with (\\d+)");

  private Bench bench;

  @BeforeEach
  void write(@TempDir Path folder) {
    bench = new Bench(folder.resolve("it's 100%j $MINE")).study(Bench.TWO_DETECTORS);
  }

  @Test
  void jobsGiveTheTablesOfALocalRunAndOnlyWhatIsMissingIsSubmitted() {
    bench.run("--shard", "2/4").ok();
    List<MatchResult> held = submit("--no-wait", "--", "--hold", "--comment=of the user");
    assertThat(held).extracting(job -> job.group(2)).containsExactly("2", "1");
    assertThat(slurm("squeue", "--noheader", "--array", "--format=%K %k").lines())
        .containsExactlyInAnyOrder("0 of the user", "2 of the user", "0 of the user");
    assertThat(submit("--no-wait")).isEmpty();

    slurm("scancel", held.get(1).group(1));
    slurm("scontrol", "release", held.get(0).group(1));
    assertThat(submit()).extracting(job -> job.group(2)).containsExactly("1");
    assertThat(Bench.tables(bench.out)).isEqualTo(bench.unbroken());
    assertThat(submit()).isEmpty();
  }

  @Test
  void aJobThatEndsWithoutAResultIsAFailedRun() {
    Cli.Run run =
        bench.study("").run("--executor", "slurm", "--", "--output=" + bench.out + "/absent/log");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.file("failures.csv")).contains("ended without a result");
  }

  @Test
  void whatSbatchRefusesIsPassedOn() {
    assertThat(bench.run("--executor", "slurm", "--", "--partition=absent").refusal())
        .contains("sbatch refused", "partition");
  }

  private List<MatchResult> submit(String... options) {
    return SUBMITTED
        .matcher(bench.run("--executor", "slurm", List.of(options)).ok().err())
        .results()
        .toList();
  }

  private static String slurm(String... command) {
    Commands.Reply reply = Commands.start(List.of(command));
    assertThat(reply.status()).as(reply.err()).isZero();
    return reply.out();
  }
}
