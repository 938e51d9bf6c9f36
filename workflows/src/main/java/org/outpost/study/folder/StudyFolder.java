package org.outpost.study.folder;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.text.InputFiles;
import org.outpost.plugin.Plugins;
import org.outpost.result.OutputFolder;

/** A study's folder, read by one plan. Any number of processes may share it. */
public final class StudyFolder {
  /** The file that makes a folder a study's. */
  public static final String PLAN = "study.json";

  static final String DEFAULTS = "study-defaults.json";

  /** The one release that wrote no defaults into its studies. We carry them for it. */
  private static final String FIRST_RELEASE = "0.1.0";

  /** The files that are worked out from the runs, and can be worked out again. */
  static final List<String> DERIVED =
      List.of(
          "results.csv",
          "summary.csv",
          "comparisons.csv",
          "cross.csv",
          "failures.csv",
          "ranking.csv",
          "friedman.csv",
          "left_out.csv",
          "findings.json",
          "report.html");

  private final Path path;
  private final StoredJson json = new StoredJson();
  private final Map<String, List<Cell>> crossed = new HashMap<>();
  private final Map<String, Cell> cells = new HashMap<>();
  private Plan plan;
  private String digest;

  /** A folder as this plan sees it. Nothing is read or written yet. */
  public StudyFolder(Path path, Plan plan) {
    this.path = path;
    adopt(plan);
  }

  /** Takes a plan, or the same cells again under the folder's defaults. */
  void adopt(Plan adopted) {
    plan = adopted;
    digest = plan.digest();
    plan.cells().forEach(cell -> cells.put(cell.name(), cell));
    plan.groups(plan.cross())
        .forEach(group -> group.forEach(cell -> crossed.put(cell.name(), group)));
  }

  /**
   * A folder by the plan that is stored in it.
   *
   * @throws InputException if it has none that this release can read
   */
  public static StudyFolder open(Path path) {
    return new StudyFolder(path, new StoredJson().plan(path.resolve(PLAN)));
  }

  public Path path() {
    return path;
  }

  public Plan plan() {
    return plan;
  }

  /** The plan as it is stored. */
  public ObjectNode planJson() {
    return json.tree(plan);
  }

  /** The defaults that the study was begun with; in a new folder, this release's. */
  public StudyDefaults defaults() {
    return json.find(path.resolve(DEFAULTS), StudyDefaults.class)
        .orElseGet(
            () ->
                begunByFirstRelease()
                    ? json.defaults(FIRST_RELEASE)
                    : StudyDefaults.of(Plugins.builtIn()));
  }

  private boolean begunByFirstRelease() {
    return plan.runs().stream()
        .flatMap(run -> of(run).anyScores().stream())
        .map(scores -> scores.inputs().path(StudyDefaults.VERSION).asText().equals(FIRST_RELEASE))
        .findFirst()
        .orElseGet(() -> Files.exists(path.resolve(PLAN)));
  }

  void keep(StudyDefaults defaults) {
    if (json.find(path.resolve(DEFAULTS), StudyDefaults.class).isEmpty()) {
      OutputFolder.at(path, List.of(), true).write(Map.of(DEFAULTS, json.format(defaults)));
    }
  }

  /** The cell of that name, with the fingerprint that it has in this folder. */
  public Cell own(Cell cell) {
    return Objects.requireNonNull(cells.get(cell.name()));
  }

  /** The files of one run. */
  public RunFolder of(CellRun run) {
    return new RunFolder(
        path.resolve("cells").resolve(run.cell().name()).resolve("replicate-" + run.replicate()),
        new CellRun(run.index(), own(run.cell()), run.replicate()),
        json,
        plan.measures());
  }

  /** The other cells under whose conditions this cell's designs are scored. */
  public List<Cell> crossed(Cell cell) {
    return Objects.requireNonNull(crossed.get(cell.name())).stream()
        .filter(other -> !other.name().equals(cell.name()))
        .toList();
  }

  /** Whether nothing is left to do for a run. */
  public boolean finished(CellRun run) {
    RunFolder folder = of(run);
    return folder.scores().isPresent()
        && folder.lackingMeasures().isEmpty()
        && crossed(run.cell()).stream().allMatch(other -> folder.scoresUnder(other).isPresent());
  }

  /** Whether every run has finished or failed. The last are the likeliest not to have. */
  public boolean settled() {
    List<CellRun> runs = plan.runs();
    Collections.reverse(runs);
    return runs.stream().allMatch(run -> finished(run) || of(run).failure().isPresent());
  }

  /** Waits for the right to change the plan or the tables, or to submit jobs. */
  public Claim await() {
    return Claim.await(path);
  }

  /**
   * The folder by its stored plan, which may compare other things but must have the same runs.
   *
   * @throws InputException if another command has changed the study
   */
  public StudyFolder current() {
    StudyFolder stored = open(path);
    if (!stored.digest.equals(digest)) {
      throw new InputException(
          path
              + ": another command has changed this study, so this one stops. Finished runs are"
              + " kept.");
    }
    return stored;
  }

  /** Replaces the files that are worked out from the runs. */
  public void writeDerived(Map<String, String> files) {
    OutputFolder.at(path, DERIVED, true).write(files);
  }

  /** Refuses a folder in which the study would replace a file that it reads. */
  public void requireSpared(Collection<Path> inputs) {
    OutputFolder.requireSpared(
        path, Stream.concat(DERIVED.stream(), Stream.of(PLAN, DEFAULTS)).toList(), inputs);
    for (CellRun run : plan.runs()) {
      Path own = of(run).path();
      if (Files.isDirectory(own)) {
        OutputFolder.requireSpared(
            own,
            InputFiles.filesIn(own).stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList(),
            inputs);
      }
    }
  }
}
