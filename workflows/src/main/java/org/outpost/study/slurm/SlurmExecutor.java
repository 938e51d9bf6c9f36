package org.outpost.study.slurm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.outpost.result.OutputFolder;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Claim;
import org.outpost.study.folder.Fingerprints;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StudyFolder;
import org.outpost.study.run.Executor;

/** Submits runs as job arrays, one task for each, and follows them. */
public final class SlurmExecutor implements Executor {
  private static final long FIRST_PAUSE_MILLISECONDS = 500;
  private static final long LONGEST_PAUSE_MILLISECONDS = 30_000;
  private static final int MOST_SILENCES = 5;
  private static final int LOG_LINES = 20;

  private final StudyFolder folder;
  private final Cluster cluster;
  private final JobScript script;
  private final boolean wait;
  private final Consumer<String> notes;
  private volatile int over;

  /**
   * Works in a folder that holds its plan.
   *
   * @param wait whether to return only when the jobs have ended
   * @param notes takes a line for the user
   */
  public SlurmExecutor(
      StudyFolder folder, Cluster cluster, JobScript script, boolean wait, Consumer<String> notes) {
    this.folder = folder;
    this.cluster = cluster;
    this.script = script;
    this.wait = wait;
    this.notes = notes;
  }

  @Override
  @SuppressWarnings("try") // The claim keeps two commands from submitting the same runs.
  public void execute(List<CellRun> runs) {
    int limit = cluster.arrayLimit();
    Path scriptFile = realFolder().resolve("slurm").resolve("job.sh");
    String name =
        "outpost-"
            + Fingerprints.of(List.of(scriptFile.toString(), folder.plan().digest()))
                .substring(0, 10);
    try (Claim claim = folder.await()) {
      // The queue first: a task that ends between the two looks has then left its result.
      Set<Integer> queued = cluster.queued(name);
      if (!queued.isEmpty()) {
        notes.accept("Runs already in Slurm's queue: " + queued.size());
      }
      submit(
          runs.stream()
              .filter(run -> !queued.contains(run.index()) && !folder.finished(run))
              .toList(),
          name,
          scriptFile,
          limit);
    }
    if (wait) {
      notes.accept(
          "Waiting for the jobs. Ctrl-C leaves them running, and the same command takes them up"
              + " again.");
      await(runs, name);
      runs.forEach(
          run ->
              recordIfLost(
                  run, Cluster.log(scriptFile, run.index() / limit * limit, run.index() % limit)));
    }
  }

  @Override
  public double progress() {
    return over;
  }

  private void submit(List<CellRun> runs, String name, Path scriptFile, int limit) {
    OutputFolder.at(Objects.requireNonNull(scriptFile.getParent()), List.of(), true)
        .write(Map.of(String.valueOf(scriptFile.getFileName()), script.text()));
    Map<Integer, List<Integer>> arrays = new TreeMap<>();
    for (CellRun run : runs) {
      int task = run.index() % limit;
      arrays.computeIfAbsent(run.index() - task, offset -> new ArrayList<>()).add(task);
      folder.of(run).forgetFailure();
      Cluster.log(scriptFile, run.index() - task, task).toFile().delete();
    }
    arrays.forEach(
        (offset, tasks) ->
            notes.accept(
                "Submitted job %s, with %d of the runs"
                    .formatted(cluster.submit(name, scriptFile, offset, tasks), tasks.size())));
  }

  private void await(List<CellRun> runs, String name) {
    long pause = FIRST_PAUSE_MILLISECONDS;
    int silences = 0;
    while (over < runs.size()) {
      sleep(pause);
      pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause + pause / 8);
      try {
        Set<Integer> queued = cluster.queued(name);
        over = (int) runs.stream().filter(run -> !queued.contains(run.index())).count();
        silences = 0;
      } catch (SlurmException e) {
        // A busy controller times out now and then.
        if (++silences == MOST_SILENCES) {
          throw e;
        }
      }
    }
  }

  /** A job that was cancelled, or ran out of time or memory, could not record its own failure. */
  private void recordIfLost(CellRun run, Path log) {
    RunFolder files = folder.of(run);
    if (!folder.finished(run) && files.failure().isEmpty()) {
      List<String> lines = lastLines(log);
      String evidence =
          lines.isEmpty()
              ? "It left no log: it was cancelled before it started, or the node cannot write to"
                  + " this folder."
              : "Its log, %s, ends: %s".formatted(log, lines.get(lines.size() - 1));
      files.saveFailure("its Slurm job ended without a result. " + evidence, lines);
    }
  }

  private static List<String> lastLines(Path log) {
    try {
      List<String> lines =
          new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank())
              .toList();
      return lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size());
    } catch (IOException e) {
      return List.of();
    }
  }

  private Path realFolder() {
    try {
      return folder.path().toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void sleep(long milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("stopped while waiting; the submitted jobs go on");
    }
  }
}
