package org.outpost.study.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StoredScores;
import org.outpost.study.folder.StudyFolder;

/**
 * The tables of a study of labelled records. A detector here is one value of every varied key but
 * the records.
 */
final class DetectorRanking {
  private final Plan plan;
  private final List<String> keys;
  private final List<String> columns = new ArrayList<>();
  private final String metric;

  /** By detector, and then by record. */
  private final Map<List<String>, Map<String, RecordScore>> scores = new LinkedHashMap<>();

  private final List<String> records;
  private final Sheet results;
  private final Sheet leftOut = new Sheet(List.of(Plan.RECORDS), "cause");

  DetectorRanking(StudyFolder folder) {
    plan = folder.plan();
    metric = plan.metrics().get(0);
    keys = plan.vary().keySet().stream().filter(key -> !key.equals(Plan.RECORDS)).toList();
    columns.addAll(plan.metrics());
    columns.add(StoredScores.SECONDS);
    results = new Sheet(plan.vary().keySet(), headed("replicate", "failed"));
    for (CellRun run : plan.runs()) {
      Optional<Map<String, Double>> own = folder.of(run).values();
      scores
          .computeIfAbsent(run.cell().labels(keys), key -> new LinkedHashMap<>())
          .computeIfAbsent(
              run.cell().labels(List.of(Plan.RECORDS)).get(0),
              key -> new RecordScore(new ArrayList<>()))
          .runs()
          .add(own);
      results.add(
          run.cell().labels(plan.vary().keySet()),
          row(List.of(run.replicate(), own.isEmpty()), new RecordScore(List.of(own))::mean));
    }
    records =
        Objects.requireNonNull(plan.vary().get(Plan.RECORDS)).stream()
            .filter(this::counts)
            .toList();
  }

  Map<String, Sheet> sheets() {
    List<List<String>> detectors = List.copyOf(scores.keySet());
    Friedman test =
        Friedman.of(
            detectors.size(),
            records.stream()
                .map(record -> on(record).mapToDouble(one -> one.merit(metric)).toArray())
                .toArray(double[][]::new));
    Sheet ranking = new Sheet(keys, headed("mean_rank", "failures"));
    IntStream.range(0, detectors.size())
        .boxed()
        .sorted(Comparator.comparing(test.meanRanks()::get))
        .forEach(
            i -> {
              List<RecordScore> own = of(detectors.get(i));
              ranking.add(
                  detectors.get(i),
                  row(
                      List.of(
                          test.meanRanks().get(i),
                          own.stream().mapToLong(RecordScore::failures).sum()),
                      column -> RecordScore.mean(own, column)));
            });
    Sheet friedman =
        new Sheet(
            List.of("metric"), "records", "detectors", "chi_square", "p", "critical_difference");
    friedman.add(
        List.of(metric),
        records.size(),
        detectors.size(),
        orNull(test.chiSquare()),
        orNull(test.p()),
        orNull(test.criticalDifference()));
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    sheets.put("results", results);
    sheets.put("ranking", ranking);
    sheets.put("friedman", friedman);
    if (plan.compare() != null && keys.contains(plan.compare())) {
      sheets.put("comparisons", comparisons(plan.compare()));
    }
    if (!leftOut.json().isEmpty()) {
      sheets.put("left_out", leftOut);
    }
    return sheets;
  }

  /** A record on which no detector has a figure says nothing of them. */
  private boolean counts(String record) {
    boolean counts = on(record).anyMatch(one -> !Double.isNaN(one.mean(metric)));
    if (!counts) {
      leftOut.add(
          List.of(record),
          on(record).allMatch(one -> one.failures() > 0)
              ? "every detector failed"
              : metric + " is undefined");
    }
    return counts;
  }

  /** Each metric's pairs are one family for Holm's correction. */
  private Sheet comparisons(String key) {
    List<List<List<String>>> pairs =
        plan.pairs(key).stream()
            .map(pair -> List.of(pair.cell().labels(keys), pair.baseline().labels(keys)))
            .distinct()
            .toList();
    Sheet sheet =
        new Sheet(
            keys,
            "baseline",
            "metric",
            "verdict",
            "records",
            "value",
            "difference",
            "wins",
            "ties",
            "losses",
            "p",
            "p_holm");
    for (String name : plan.metrics()) {
      List<double[]> differences =
          pairs.stream().map(pair -> differences(of(pair.get(0)), of(pair.get(1)), name)).toList();
      List<Wilcoxon> tests = differences.stream().map(Wilcoxon::of).toList();
      double[] adjusted = Holm.adjust(tests.stream().mapToDouble(Wilcoxon::p).toArray());
      for (int i = 0; i < pairs.size(); i++) {
        double[] own = differences.get(i);
        Wilcoxon test = tests.get(i);
        long wins = Arrays.stream(own).filter(one -> one * Plan.direction(name) > 0).count();
        long ties = Arrays.stream(own).filter(one -> one == 0).count();
        String verdict =
            own.length == 0
                ? "undefined"
                : ties == own.length
                    ? "tie"
                    : Differences.verdict(test.positiveRanks() - test.negativeRanks(), adjusted[i]);
        sheet.add(
            pairs.get(i).get(0),
            pairs.get(i).get(1).get(keys.indexOf(key)),
            name,
            verdict,
            own.length,
            orNull(RecordScore.mean(of(pairs.get(i).get(0)), name)),
            orNull(Arrays.stream(own).average().orElse(Double.NaN)),
            wins,
            ties,
            own.length - wins - ties,
            own.length == 0 ? null : test.p(),
            own.length == 0 ? null : adjusted[i]);
      }
    }
    return sheet;
  }

  private static double[] differences(
      List<RecordScore> own, List<RecordScore> baseline, String name) {
    return IntStream.range(0, own.size())
        .mapToDouble(i -> own.get(i).minus(baseline.get(i), name))
        .filter(one -> !Double.isNaN(one))
        .toArray();
  }

  private Stream<RecordScore> on(String record) {
    return scores.values().stream().map(own -> Objects.requireNonNull(own.get(record)));
  }

  private List<RecordScore> of(List<String> detector) {
    Map<String, RecordScore> own = Objects.requireNonNull(scores.get(detector));
    return records.stream().map(record -> Objects.requireNonNull(own.get(record))).toList();
  }

  private String[] headed(String... first) {
    return Stream.concat(Stream.of(first), columns.stream()).toArray(String[]::new);
  }

  private @Nullable Object[] row(List<Object> first, ToDoubleFunction<String> value) {
    List<@Nullable Object> row = new ArrayList<>(first);
    columns.forEach(column -> row.add(orNull(value.applyAsDouble(column))));
    return row.toArray();
  }

  private static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
