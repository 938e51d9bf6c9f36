package org.outpost.study.folder;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import org.outpost.result.Provenance;
import org.outpost.result.ResultFiles;

/** Starts a study in a folder, or takes it up again, and keeps the figures of other inputs out. */
public final class Resumption {
  private static final int MOST_CHANGES_SHOWN = 5;

  private final StudyFolder folder;
  private final BiFunction<Cell, StudyDefaults, ObjectNode> source;
  private final Map<String, ObjectNode> inputs = new HashMap<>();
  private final Path planFile;

  /**
   * Prepares to bring a folder to its plan.
   *
   * @param source gives a cell's inputs under some defaults
   */
  public Resumption(StudyFolder folder, BiFunction<Cell, StudyDefaults, ObjectNode> source) {
    this.folder = folder;
    this.source = source;
    this.planFile = folder.path().resolve(StudyFolder.PLAN);
  }

  /**
   * Stores the plan.
   *
   * @param overwrite whether finished runs may be replaced, or left out of the tables
   * @return what the user should know
   * @throws InputException if that would cost a finished run, and may not
   */
  public List<String> begin(boolean overwrite) {
    try (Claim claim = folder.await()) {
      boolean fresh = !Files.exists(planFile);
      if (fresh) {
        List<String> taken =
            Stream.concat(StudyFolder.DERIVED.stream(), Stream.of(ResultFiles.RESULT)).toList();
        OutputFolder.at(folder.path(), taken, overwrite);
      }
      StudyDefaults defaults = folder.defaults();
      List<String> warnings = takeUp(defaults);
      for (String loss : costs()) {
        if (!overwrite) {
          throw new InputException(
              loss
                  + " Choose another folder with --out, or add --overwrite to go on here. Runs that"
                  + " are not affected are kept.");
        }
        warnings.add(loss);
      }
      folder.keep(defaults);
      String plan = Json.format(folder.planJson());
      if (fresh
          || !plan.equals(Json.format(StudyFolder.open(folder.path()).planJson()))
          || !folder.settled()) {
        folder.writeDerived(Map.of());
        outdated().keySet().forEach(run -> folder.of(run).discard());
        OutputFolder.at(folder.path(), List.of(), true).write(Map.of(StudyFolder.PLAN, plan));
      }
      if (!claim.exclusive()) {
        warnings.add(
            folder.path()
                + ": this file system has no locks, so two processes may do the same run. Divide"
                + " the work with --shard.");
      }
      return warnings;
    }
  }

  /** What {@link #begin} would warn of or refuse, in words. It writes nothing. */
  public List<String> losses() {
    List<String> warnings = takeUp(folder.defaults());
    warnings.addAll(costs());
    return warnings;
  }

  /** Puts the plan under the study's defaults, and says so if they are another release's. */
  private List<String> takeUp(StudyDefaults defaults) {
    List<Cell> cells = new ArrayList<>();
    for (Cell cell : folder.plan().cells()) {
      ObjectNode own = source.apply(cell, defaults);
      inputs.put(cell.name(), own);
      cells.add(
          Cell.of(
              cell.values(), cell.optimised(), own.required(Plan.UTILITY), Fingerprints.of(own)));
    }
    folder.adopt(folder.plan().with(cells));
    List<String> warnings = new ArrayList<>();
    if (!defaults.version().equals(Provenance.version())) {
      warnings.add(
          "%s: Outpost %s began this study, and this is %s. The study keeps the defaults that it began with; each run's result.json has the version that made it."
              .formatted(folder.path(), defaults.version(), Provenance.version()));
    }
    return warnings;
  }

  /** What the plan would cost of the finished runs. */
  private List<String> costs() {
    List<String> losses = new ArrayList<>();
    long dropped = dropped();
    if (dropped > 0) {
      losses.add(
          "%s: the study no longer has %d of the runs that were finished here, so the tables lose them."
              .formatted(folder.path(), dropped));
    }
    Map<CellRun, List<String>> outdated = outdated();
    if (!outdated.isEmpty()) {
      String changes =
          outdated.values().stream()
              .flatMap(List::stream)
              .distinct()
              .limit(MOST_CHANGES_SHOWN)
              .collect(Collectors.joining("; "));
      losses.add(
          "%s: the inputs of %d of the finished runs have changed (%s), so they need to be run again."
              .formatted(folder.path(), outdated.size(), changes));
    }
    return losses;
  }

  /** The finished runs whose inputs are no longer the plan's, each with what has changed. */
  private Map<CellRun, List<String>> outdated() {
    Map<CellRun, List<String>> outdated = new LinkedHashMap<>();
    for (CellRun run : folder.plan().runs()) {
      StoredScores old = folder.of(run).anyScores().orElse(null);
      if (old != null && !old.fingerprint().equals(run.cell().fingerprint())) {
        ObjectNode now = Objects.requireNonNull(inputs.get(run.cell().name()));
        outdated.put(run, Fingerprints.changes("", old.inputs(), now));
      } else if (old != null && folder.of(run).cannotBeMeasured()) {
        outdated.put(run, List.of("a measure needs the scores, which these runs have not kept"));
      }
    }
    return outdated;
  }

  private long dropped() {
    if (!Files.exists(planFile)) {
      return 0;
    }
    StudyFolder before = StudyFolder.open(folder.path());
    return before.plan().runs().stream()
        .filter(
            run ->
                !inputs.containsKey(run.cell().name())
                    || run.replicate() > folder.plan().replicates())
        .filter(run -> before.of(run).scores().isPresent())
        .count();
  }
}
