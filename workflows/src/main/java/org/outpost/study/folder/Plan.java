package org.outpost.study.folder;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The content of study.json: all that it takes to read a study's folder.
 *
 * @param formatVersion see {@link #FORMAT_VERSION}
 * @param name the study's title, or else its file's name
 * @param vary the labels of each varied key
 * @param replicates the runs of each cell
 * @param compare the key whose values are compared
 * @param baseline the label that the others are compared with; if null, every pair is compared
 * @param metrics the metrics that are compared
 * @param cross the keys under whose other values each design is scored
 * @param cells every combination of labels
 * @param measures the fingerprint of each of the metrics that is a measure
 */
public record Plan(
    int formatVersion,
    String name,
    Map<String, List<String>> vary,
    int replicates,
    @Nullable String compare,
    @Nullable String baseline,
    List<String> metrics,
    List<String> cross,
    List<Cell> cells,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, String> measures) {
  /** Raised, with a migration, whenever a stored field changes its meaning or goes. */
  public static final int FORMAT_VERSION = 1;

  /** The metric whose meaning depends on the cell. */
  public static final String UTILITY = "utility";

  /** The varied key of a study of labelled records. */
  public static final String RECORDS = "records";

  public Plan {
    vary = Collections.unmodifiableMap(new LinkedHashMap<>(vary));
    metrics = List.copyOf(metrics);
    cross = List.copyOf(cross);
    cells = List.copyOf(cells);
    Set<String> keys = vary.keySet();
    if (replicates < 1
        || !keys.containsAll(cross)
        || (compare != null && !keys.contains(compare))
        || cells.stream().anyMatch(cell -> !cell.values().keySet().equals(keys))) {
      throw new IllegalArgumentException("its fields do not fit each other");
    }
  }

  /** This plan with other cells. */
  public Plan with(List<Cell> others) {
    return new Plan(
        formatVersion, name, vary, replicates, compare, baseline, metrics, cross, others, measures);
  }

  /** Every run, cell by cell. */
  public List<CellRun> runs() {
    List<CellRun> runs = new ArrayList<>();
    for (Cell cell : cells) {
      for (int replicate = 1; replicate <= replicates; replicate++) {
        runs.add(new CellRun(runs.size(), cell, replicate));
      }
    }
    return runs;
  }

  /** The cells, grouped so that those of a group differ only in these keys. */
  public Collection<List<Cell>> groups(List<String> keys) {
    List<String> others = vary.keySet().stream().filter(key -> !keys.contains(key)).toList();
    return cells.stream()
        .collect(
            Collectors.groupingBy(
                cell -> cell.labels(others), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** A cell, and the one that it is compared with. */
  public record Pair(Cell cell, Cell baseline) {}

  /**
   * Each value of a key with each earlier one, or with the baseline, where the other keys are
   * equal.
   */
  public List<Pair> pairs(String key) {
    List<Pair> pairs = new ArrayList<>();
    for (List<Cell> group : groups(List.of(key))) {
      for (int first = 0; first < group.size(); first++) {
        Cell other = group.get(first);
        if (baseline == null || baseline.equals(other.values().get(key))) {
          group.stream()
              .skip(baseline == null ? first : 0)
              .filter(cell -> !cell.equals(other))
              .forEach(cell -> pairs.add(new Pair(cell, other)));
        }
      }
    }
    return pairs;
  }

  /** Equal for two plans that number the same runs in the same way, whatever they compare. */
  public String digest() {
    List<String> parts = new ArrayList<>(cross);
    parts.add(Integer.toString(replicates));
    measures.forEach((metric, fingerprint) -> parts.addAll(List.of(metric, fingerprint)));
    cells.forEach(cell -> parts.addAll(List.of(cell.name(), cell.fingerprint())));
    return Fingerprints.of(parts).substring(0, 16);
  }

  /** Whether detectors are ranked on labelled records, and nothing is simulated. */
  public boolean ranksDetectors() {
    return vary.containsKey(RECORDS);
  }

  /** 1 if more of a metric is better, and -1 if less is. */
  public static int direction(String metric) {
    return List.of("rmse", "kriging_variance", "delay", "false_alarms_per_month").contains(metric)
        ? -1
        : 1;
  }
}
