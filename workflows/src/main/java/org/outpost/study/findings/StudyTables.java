package org.outpost.study.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.study.folder.Cell;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Figure;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StoredScores;
import org.outpost.study.folder.StudyFolder;

/** Works out a study's tables from the scores in its folder. */
final class StudyTables {
  private final StudyFolder folder;
  private final Plan plan;
  private final List<String> keys;

  /** The scores of each cell's finished runs, by the cell's name. */
  private final Map<String, List<Scored>> finished = new HashMap<>();

  private record Scored(CellRun run, StoredScores scores) {}

  StudyTables(StudyFolder folder) {
    this.folder = folder;
    this.plan = folder.plan();
    this.keys = List.copyOf(plan.vary().keySet());
    for (CellRun run : plan.runs()) {
      folder
          .of(run)
          .scores()
          .ifPresent(
              scores ->
                  finished
                      .computeIfAbsent(run.cell().name(), name -> new ArrayList<>())
                      .add(new Scored(run, scores)));
    }
  }

  /** A row for each cell, replicate and metric. */
  Sheet results() {
    Sheet sheet = new Sheet(keys, "replicate", "metric", "value", "se");
    for (Cell cell : plan.cells()) {
      for (Scored scored : scored(cell)) {
        for (String metric : scored.scores().metrics().keySet()) {
          Optional<Figure> figure = scored.scores().find(metric);
          sheet.add(
              cell.labels(keys),
              scored.run().replicate(),
              metric,
              figure.map(Figure::value).orElse(null),
              figure.map(Figure::se).orElse(null));
        }
      }
    }
    return sheet;
  }

  /** A row for each cell and metric. */
  Sheet summary() {
    Sheet sheet = new Sheet(keys, "metric", "replicates", "value", "se", "lower", "upper", "basis");
    for (Cell cell : plan.cells()) {
      List<Scored> runs = scored(cell);
      for (String metric :
          runs.isEmpty() ? Set.<String>of() : runs.get(0).scores().metrics().keySet()) {
        Average mean =
            Average.of(
                    runs.stream().map(run -> run.scores().find(metric)).toList(), cell.optimised())
                .orElse(null);
        if (mean == null) {
          sheet.add(cell.labels(keys), metric, runs.size());
        } else {
          double margin = mean.margin();
          sheet.add(
              cell.labels(keys),
              metric,
              runs.size(),
              mean.value(),
              mean.se(),
              mean.value() - margin,
              mean.value() + margin,
              mean.basis());
        }
      }
    }
    return sheet;
  }

  /** Each value of a key less each earlier one, or less the baseline, with the other keys equal. */
  Sheet comparisons(String key) {
    Differences differences = new Differences(join(keys, List.of("baseline")), plan.metrics());
    for (Plan.Pair pair : plan.pairs(key)) {
      Cell cell = pair.cell();
      Cell baseline = pair.baseline();
      differences.add(
          join(cell.labels(keys), baseline.labels(List.of(key))),
          pairs(cell, baseline, run -> Optional.of(run.scores())),
          cell.optimised() || baseline.optimised(),
          cell.utility().equals(baseline.utility()));
    }
    return differences.sheet();
  }

  /** Under each cell's conditions, the designs made for other cells less its own. */
  Sheet cross() {
    Differences differences =
        new Differences(
            join(keys, plan.cross().stream().map(key -> "designed_for." + key).toList()),
            plan.metrics());
    for (Cell truth : plan.cells()) {
      for (Cell guess : folder.crossed(truth)) {
        differences.add(
            join(truth.labels(keys), guess.labels(plan.cross())),
            pairs(guess, truth, run -> folder.of(run.run()).scoresUnder(truth)),
            guess.optimised() || truth.optimised(),
            true);
      }
    }
    return differences.sheet();
  }

  /** The replicates that both cells have finished. */
  private List<Differences.Pair> pairs(
      Cell cell, Cell baseline, Function<Scored, Optional<StoredScores>> scores) {
    Map<Integer, StoredScores> others = new HashMap<>();
    scored(baseline).forEach(other -> others.put(other.run().replicate(), other.scores()));
    List<Differences.Pair> pairs = new ArrayList<>();
    for (Scored scored : scored(cell)) {
      StoredScores other = others.get(scored.run().replicate());
      if (other != null) {
        scores.apply(scored).ifPresent(own -> pairs.add(new Differences.Pair(own, other)));
      }
    }
    return pairs;
  }

  private List<Scored> scored(Cell cell) {
    return finished.getOrDefault(cell.name(), List.of());
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
