package org.outpost.study.findings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Figure;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StoredScores;
import org.outpost.study.folder.StudyFolder;

/**
 * The tables of a study of labelled records. A detector here is one value of every varied key but
 * the records.
 */
final class DetectorRanking {
  /** These are 0 where a detector flags nothing, and no failure. */
  private static final Set<String> ZERO_IF_UNDEFINED = Set.of("mcc", "f1", "precision");

  private final Plan plan;
  private final List<String> keys;
  private final List<String> columns = new ArrayList<>();

  /** For each detector and record, the scores of its replicates; none for one that failed. */
  private final Map<List<String>, Map<String, List<Optional<StoredScores>>>> scores =
      new LinkedHashMap<>();

  private final Sheet results;

  DetectorRanking(StudyFolder folder) {
    plan = folder.plan();
    keys = plan.vary().keySet().stream().filter(key -> !key.equals(Plan.RECORDS)).toList();
    columns.addAll(plan.metrics());
    columns.add(StoredScores.SECONDS);
    results =
        new Sheet(
            plan.vary().keySet(),
            Stream.concat(Stream.of("replicate", "failed"), columns.stream())
                .toArray(String[]::new));
    for (CellRun run : plan.runs()) {
      Optional<StoredScores> own = folder.of(run).scores();
      scores
          .computeIfAbsent(run.cell().labels(keys), key -> new LinkedHashMap<>())
          .computeIfAbsent(
              run.cell().labels(List.of(Plan.RECORDS)).get(0), key -> new ArrayList<>())
          .add(own);
      results.add(
          run.cell().labels(plan.vary().keySet()),
          row(List.of(run.replicate(), own.isEmpty()), column -> mean(List.of(own), column)));
    }
  }

  Map<String, Sheet> sheets() {
    String metric = plan.metrics().get(0);
    List<List<String>> detectors = List.copyOf(scores.keySet());
    double[][] table =
        Objects.requireNonNull(plan.vary().get(Plan.RECORDS)).stream()
            .map(
                record ->
                    scores.values().stream()
                        .mapToDouble(own -> merit(Objects.requireNonNull(own.get(record)), metric))
                        .toArray())
            .toArray(double[][]::new);
    Friedman test = Friedman.of(table);
    Sheet ranking =
        new Sheet(
            keys,
            Stream.concat(Stream.of("mean_rank", "failures"), columns.stream())
                .toArray(String[]::new));
    for (int i :
        IntStream.range(0, detectors.size())
            .boxed()
            .sorted(Comparator.comparing(test.meanRanks()::get))
            .toList()) {
      Collection<List<Optional<StoredScores>>> records =
          Objects.requireNonNull(scores.get(detectors.get(i))).values();
      long failures = records.stream().flatMap(List::stream).filter(Optional::isEmpty).count();
      // A mean over the records that it managed would flatter a detector that failed on the hard
      // ones.
      ToDoubleFunction<String> mean =
          column ->
              failures > 0
                  ? Double.NaN
                  : records.stream()
                      .mapToDouble(runs -> mean(runs, column))
                      .filter(Double::isFinite)
                      .average()
                      .orElse(Double.NaN);
      ranking.add(detectors.get(i), row(List.of(test.meanRanks().get(i), failures), mean));
    }
    Sheet friedman =
        new Sheet(
            List.of("metric"), "records", "detectors", "chi_square", "p", "critical_difference");
    friedman.add(
        List.of(metric),
        table.length,
        detectors.size(),
        orNull(test.chiSquare()),
        orNull(test.p()),
        orNull(test.criticalDifference()));
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    sheets.put("results", results);
    sheets.put("ranking", ranking);
    sheets.put("friedman", friedman);
    return sheets;
  }

  private @Nullable Object[] row(List<Object> first, ToDoubleFunction<String> value) {
    List<@Nullable Object> row = new ArrayList<>(first);
    columns.forEach(column -> row.add(orNull(value.applyAsDouble(column))));
    return row.toArray();
  }

  /** A failure ranks last, and an undefined figure just above it. */
  private static double merit(List<Optional<StoredScores>> runs, String metric) {
    double mean = mean(runs, metric);
    return runs.contains(Optional.<StoredScores>empty())
        ? Double.NEGATIVE_INFINITY
        : Double.isNaN(mean) ? -Double.MAX_VALUE : Plan.direction(metric) * mean;
  }

  private static double mean(List<Optional<StoredScores>> runs, String column) {
    double undefined = ZERO_IF_UNDEFINED.contains(column) ? 0 : Double.NaN;
    return runs.stream()
        .mapToDouble(
            run ->
                run.map(one -> one.find(column).map(Figure::value).orElse(undefined))
                    .orElse(Double.NaN))
        .average()
        .orElseThrow();
  }

  private static @Nullable Double orNull(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
