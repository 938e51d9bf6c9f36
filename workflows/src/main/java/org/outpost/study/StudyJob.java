package org.outpost.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outpost.engine.Resources;
import org.outpost.job.Listener;
import org.outpost.study.findings.StudyResult;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Resumption;
import org.outpost.study.folder.StudyFolder;
import org.outpost.study.grid.Planner;
import org.outpost.study.grid.Study;
import org.outpost.study.run.Executor;
import org.outpost.study.run.Shard;

/** The command {@code study}. Unlike other jobs it writes as it goes, so that it can be resumed. */
public final class StudyJob {
  private static final int STEPS_IN_A_RUN = 1000;

  private final Planner.Checked checked;
  private final StudyFolder folder;
  private final Resumption resumption;
  private final Shard part;
  private final Study study;
  private final Resources resources;
  private final Listener listener;

  /**
   * Checks every cell, and writes nothing.
   *
   * @param part the runs that this process is to do
   */
  public StudyJob(Study study, Path out, Shard part, Resources resources, Listener listener) {
    this.part = part;
    this.study = study;
    this.resources = resources;
    this.listener = listener;
    this.checked = Planner.check(study, resources);
    listener.tell(checked.notes(), checked.warnings());
    this.folder = new StudyFolder(out, checked.plan());
    folder.requireSpared(Stream.concat(study.files().stream(), checked.files().stream()).toList());
    this.resumption = new Resumption(folder, checked.inputs());
  }

  public StudyFolder folder() {
    return folder;
  }

  /** Tells what a run would warn of or refuse, and gives the study as it stands. */
  public StudyResult dryRun() {
    listener.tell(List.of(), resumption.losses());
    Planner.rehearse(
        study,
        left().stream()
            .filter(run -> folder.of(run).scores().isEmpty())
            .map(CellRun::cell)
            .distinct()
            .toList(),
        resources);
    return StudyResult.of(folder);
  }

  /**
   * Does the runs that the folder lacks, and writes the tables once none is missing.
   *
   * @param overwrite whether finished runs may be replaced
   * @param where is asked once the folder has its plan
   */
  public StudyResult run(boolean overwrite, Supplier<Executor> where) {
    listener.tell(List.of(), resumption.begin(overwrite));
    List<CellRun> left = left();
    listener.say(count(left));
    if (left.isEmpty()) {
      return StudyResult.gather(folder);
    }
    Executor executor = where.get();
    listener.during(
        "Running",
        () -> (long) (STEPS_IN_A_RUN * executor.progress()),
        () -> (long) STEPS_IN_A_RUN * left.size(),
        () -> {
          executor.execute(left);
          return left;
        });
    return StudyResult.gather(folder);
  }

  /** How many of the runs are finished, in words. */
  public String count() {
    return count(left());
  }

  private String count(List<CellRun> left) {
    long all = checked.plan().runs().stream().filter(part::has).count();
    long scored =
        left.stream()
            .filter(
                run -> !folder.plan().measures().isEmpty() && folder.of(run).scores().isPresent())
            .count();
    return "%s: %d finished, %d to do.%s"
        .formatted(
            part.equals(Shard.ALL) ? "Runs" : "Runs of shard " + part.number() + "/" + part.count(),
            all - left.size() + scored,
            left.size() - scored,
            scored == 0
                ? ""
                : " New measures come from the scores that " + scored + " of them have kept.");
  }

  private List<CellRun> left() {
    return checked.plan().runs().stream()
        .filter(run -> part.has(run) && !folder.finished(run))
        .toList();
  }
}
