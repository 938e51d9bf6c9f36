package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Nearest;
import org.outpost.study.StudyJob;
import org.outpost.study.findings.StudyResult;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StudyFolder;
import org.outpost.study.grid.Study;
import org.outpost.study.run.Executor;
import org.outpost.study.run.LocalExecutor;
import org.outpost.study.run.Shard;
import org.outpost.study.slurm.Cluster;
import org.outpost.study.slurm.Commands;
import org.outpost.study.slurm.JobScript;
import org.outpost.study.slurm.SlurmExecutor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost study}. */
@Command(
    name = "study",
    description = "Runs a grid of experiments and compares them. The same command resumes it.")
final class StudyCommand implements Callable<Integer> {

  private static final int MOST_FAILURES_SHOWN = 10;

  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(index = "0", paramLabel = "STUDY", description = "A YAML or JSON file.")
  private Path file;

  @CommandLine.Parameters(
      index = "1..*",
      paramLabel = "SBATCH_OPTION",
      description = "After --, options for sbatch, such as -- --time=30 --mem=4G.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N. The last part to end writes the tables.")
  private @Nullable String shard;

  @Option(
      names = "--executor",
      paramLabel = "NAME",
      description = "local (the default), or slurm for a job array.")
  private String executor = "local";

  @Option(
      names = "--no-wait",
      description = "Submit the Slurm jobs and return. The last to end writes the tables.")
  private boolean noWait;

  @Option(
      names = "--dry-run",
      description = "Check every cell and count what is left to do. Write nothing.")
  private boolean dryRun;

  /** With {@code --run}, what a Slurm task is started with. */
  @Option(names = "--plan", hidden = true)
  private @Nullable String digest;

  @Option(names = "--run", hidden = true)
  private int index;

  @Override
  public Integer call() {
    CommonOptions options = outpost.options();
    Shard part = shard == null ? Shard.ALL : Shard.parse(shard);
    Optional<Cluster> cluster = cluster();
    Study study = Study.read(file, options.assignments(), options.plugins());
    Path out = options.out().orElseGet(() -> Path.of("results", study.name()));
    if (digest != null) {
      return task(study, StudyFolder.open(out));
    }
    StudyJob job = new StudyJob(study, out, part, options.resources(), outpost);
    if (dryRun) {
      outpost.print(job.dryRun().json(), () -> file + " is ready to run. " + job.count() + "\n");
      return 0;
    }
    StudyFolder folder = job.folder();
    Supplier<Executor> where =
        () -> cluster.map(slurm -> submitter(folder, slurm)).orElseGet(() -> local(study, folder));
    return deliver(job.run(options.overwrite(), where), folder, part);
  }

  private Optional<Cluster> cluster() {
    if (executor.equals("slurm")) {
      return Optional.of(new Cluster(Commands::start, sbatch));
    }
    if (!executor.equals("local")) {
      throw new InputException(
          "--executor %s: %s"
              .formatted(executor, Nearest.advice(executor, List.of("local", "slurm"))));
    }
    if (!sbatch.isEmpty()) {
      throw new InputException(
          sbatch.get(0) + ": give one study file. Options for sbatch need --executor slurm.");
    }
    if (noWait) {
      throw new InputException("--no-wait: this needs --executor slurm");
    }
    return Optional.empty();
  }

  private Executor local(Study study, StudyFolder folder) {
    return new LocalExecutor(study, folder, outpost.options().resources(), outpost::say);
  }

  private Executor submitter(StudyFolder folder, Cluster cluster) {
    List<String> command = new ArrayList<>(ThisProgram.command());
    command.addAll(
        List.of(
            "study",
            file.toAbsolutePath().toString(),
            "--out=" + folder.path(),
            "--plan=" + folder.plan().digest()));
    command.addAll(outpost.options().forwarded());
    JobScript script =
        new JobScript(
            Path.of("").toAbsolutePath(),
            ThisProgram.environment(),
            command,
            outpost.options().threads());
    return new SlurmExecutor(folder, cluster, script, !noWait, outpost::say);
  }

  /**
   * One run of a submitted study. It trusts the stored plan, since checking all cells in each task
   * would take longer than they do.
   */
  private int task(Study study, StudyFolder folder) {
    Plan plan = folder.plan();
    List<CellRun> runs = plan.runs();
    if (!plan.digest().equals(digest)
        || index < 0
        || index >= runs.size()
        || !study.has(runs.get(index).cell().values())) {
      throw new InputException(
          file + ": the study has changed since this job was submitted. Submit it again.");
    }
    CellRun run = runs.get(index);
    outpost.say("Running " + run.describe());
    local(study, folder).execute(List.of(run));
    if (folder.settled()) {
      return deliver(StudyResult.gather(folder), folder, new Shard(index + 1, runs.size()));
    }
    folder.of(run).failure().ifPresent(cause -> complain(run, cause));
    return folder.finished(run) ? 0 : Main.FAILED;
  }

  private int deliver(StudyResult findings, StudyFolder folder, Shard part) {
    ObjectNode json = findings.json();
    outpost.print(json, () -> StudySummary.of(json));
    Map<CellRun, String> failures = findings.failures();
    failures.entrySet().stream()
        .limit(MOST_FAILURES_SHOWN)
        .forEach(failure -> complain(failure.getKey(), failure.getValue()));
    if (!failures.isEmpty()) {
      outpost
          .terminal()
          .err()
          .printf(
              "error: %d of %d runs failed, and are listed in %s. The same command tries them"
                  + " again.%n",
              failures.size(), folder.plan().runs().size(), folder.path().resolve("failures.csv"));
    }
    outpost.say(
        findings.missing() == 0
            ? "Results are in " + folder.path()
            : "Runs still missing from %s: %d. The tables are written when the last has ended."
                .formatted(folder.path(), findings.missing()));
    if (findings.missing() == 0) {
      Reporting.add(folder.path(), Optional.empty(), outpost);
    }
    return failures.keySet().stream().anyMatch(part::has) ? Main.FAILED : 0;
  }

  private void complain(CellRun run, String cause) {
    outpost.terminal().err().println("error: " + run.describe() + ": " + cause);
  }
}
