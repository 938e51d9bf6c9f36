package org.outpost.study.grid;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.config.Configuration;
import org.outpost.detection.DetectionKeys;
import org.outpost.document.Node;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.geodata.text.Names;
import org.outpost.plugin.Hashes;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;
import org.outpost.study.folder.Cell;
import org.outpost.study.folder.Fingerprints;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StudyDefaults;

/** Checks every cell of a study, so that no mistake waits for hours of other cells. */
public final class Planner {
  private final Study study;
  private final Resources resources;
  private final Map<Path, String> hashes = new HashMap<>();
  private final Map<String, ObjectNode> inputs = new HashMap<>();
  private final Map<String, String> places = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * A study that can run.
   *
   * @param plan its cells and questions
   * @param inputs what a cell's fingerprint is taken of, under the defaults of the study's folder
   * @param files every file that its cells read
   * @param notes how the files were read
   * @param warnings what the user should know
   */
  public record Checked(
      Plan plan,
      BiFunction<Cell, StudyDefaults, ObjectNode> inputs,
      Set<Path> files,
      List<String> notes,
      List<String> warnings) {}

  private Planner(Study study, Resources resources) {
    this.study = study;
    this.resources = resources;
  }

  /**
   * Checks the keys of all cells, which is quick, and then their inputs.
   *
   * @throws InputException with the cell, the place and the fix
   */
  public static Checked check(Study study, Resources resources) {
    return new Planner(study, resources).check();
  }

  /**
   * Tries what only running shows: reads each record and trains each detector on it, or takes a few
   * draws through each experiment.
   *
   * @throws InputException at the first cell that cannot run
   */
  public static void rehearse(Study study, List<Cell> cells, Resources resources) {
    RecordCell.Shared shared = new RecordCell.Shared();
    try {
      for (Cell cell : cells) {
        within(
            cell.values(),
            () -> {
              OpenCell open = study.open(cell.values(), 1, study.defaults());
              try {
                if (open instanceof RecordCell record) {
                  record.rehearse(shared, resources);
                } else {
                  ((DesignCell) open).rehearse(resources);
                  study.release();
                }
              } catch (StepFailure e) {
                throw new InputException(String.valueOf(e.getMessage()), e);
              }
              return open;
            });
      }
    } finally {
      study.release();
    }
  }

  private Checked check() {
    warnings.addAll(study.warnings());
    Plan questions = new ComparisonKeys(study).plan(study.name());
    List<Map<String, String>> grid = study.grid().cells();
    grid.forEach(labels -> within(labels, () -> study.check(labels)));
    study.tuning().ifPresent(tuning -> checkTuning(tuning, grid));
    boolean crossed = !questions.cross().isEmpty();
    Plan plan =
        questions.with(
            grid.stream()
                .map(labels -> within(labels, () -> released(() -> cell(labels, crossed))))
                .toList());
    plan.groups(plan.cross()).forEach(this::requireSamePlaces);
    if (plan.replicates() == 1
        && (crossed || plan.compare() != null)
        && plan.cells().stream().anyMatch(Cell::optimised)) {
      warnings.add(
          "with one replicate, a difference is between the two designs that were found, and may be"
              + " the search's luck. Set 'replicates: 5' or more to allow for that.");
    }
    return new Checked(
        plan, this::inputs, Set.copyOf(hashes.keySet()), List.copyOf(notes), List.copyOf(warnings));
  }

  private ObjectNode inputs(Cell cell, StudyDefaults defaults) {
    return defaults.equals(study.defaults())
        ? Objects.requireNonNull(inputs.get(cell.name()))
        : within(
            cell.values(), () -> released(() -> inputs(study.open(cell.values(), 1, defaults))));
  }

  private Cell planned(Map<String, String> labels, boolean optimised, ObjectNode own) {
    Cell cell = Cell.of(labels, optimised, own.required(Plan.UTILITY), Fingerprints.of(own));
    inputs.put(cell.name(), own);
    return cell;
  }

  /** Every value must be one that its detector takes, and every key must be some detector's. */
  private void checkTuning(Tuning tuning, List<Map<String, String>> grid) {
    Set<String> unused = new LinkedHashSet<>(tuning.settings().keySet());
    Set<String> seen = new HashSet<>();
    for (Map<String, String> labels : grid) {
      Configuration<?> cell = study.check(labels);
      if (seen.add(cell.checked().required("detector").toString())) {
        unused.removeAll(tuning.keysOf(cell).keySet());
        List<Node> documents =
            tuning.documents(
                study.grid().document(labels).without(Plan.RECORDS).without(CellGrid.SITES), cell);
        documents.forEach(
            document -> within(labels, () -> DetectionKeys.read(document, cell.plugins(), false)));
        if (documents.isEmpty()) {
          warnings.add(
              "'tune' names no key of the detector '%s', so it runs as it is set."
                  .formatted(cell.plugin(Kind.DETECTOR).id()));
        }
      }
    }
    if (!unused.isEmpty()) {
      throw study
          .configuration()
          .error(
              "tune.settings",
              "no detector of this study takes "
                  + Names.list(unused)
                  + ". 'outpost plugins ID' lists a detector's keys.");
    }
  }

  private ObjectNode inputs(OpenCell open) {
    return open.inputs(file -> hashes.computeIfAbsent(file, Hashes::sha256));
  }

  private Cell cell(Map<String, String> labels, boolean crossed) {
    OpenCell any = study.open(labels, 1, study.defaults());
    if (!(any instanceof DesignCell open)) {
      return planned(labels, false, inputs(any));
    }
    Experiment experiment = open.experiment();
    if (open.given().isEmpty()) {
      experiment.space();
    }
    new Runner(experiment, resources, new Work()).blockBytes();
    notes.addAll(experiment.notes());
    warnings.addAll(experiment.warnings());
    open.sites()
        .ifPresent(
            table -> {
              notes.add(table.note());
              warnings.addAll(table.warnings());
            });
    Cell cell = planned(labels, open.given().isEmpty(), inputs(open));
    if (crossed) {
      places.put(
          cell.name(),
          Fingerprints.of(
              experiment.model().domain().candidates().stream()
                  .map(site -> site.x() + " " + site.y())
                  .toList()));
    }
    return cell;
  }

  /** A design that had to be moved to other places would no longer be that design. */
  private <T> T released(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      study.release();
    }
  }

  private void requireSamePlaces(List<Cell> group) {
    Cell first = group.get(0);
    for (Cell cell : group) {
      if (!Objects.equals(places.get(first.name()), places.get(cell.name()))) {
        throw study
            .configuration()
            .error(
                "cross",
                "sensors cannot stand at the same places in the cells (%s) and (%s). Cross only keys that leave the candidates alone."
                    .formatted(first.describe(), cell.describe()));
      }
    }
  }

  private static <T> T within(Map<String, String> labels, Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      throw labels.isEmpty()
          ? e
          : new InputException(
              e.getMessage()
                  + "\nThis is in the cell "
                  + Cell.describe(labels)
                  + ". Nothing was run.",
              e);
    }
  }
}
