package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.result.Figures;
import org.outpost.study.folder.Plan;

/**
 * Who wins a study, in the same words on the screen and in the report. It follows from the content
 * of findings.json.
 *
 * @param conditions the values of the keys that are not compared, or no text
 * @param places the cells under those conditions, the best first
 */
public record StudyVerdict(String metric, String conditions, List<Place> places, String sentence) {
  private static final int MOST_NAMED = 6;

  /**
   * One cell of a simulation.
   *
   * @param rank from 1; a tie shares its best
   * @param row its row of the summary
   */
  public record Place(int rank, String name, JsonNode row) {}

  /** For each set of conditions in a simulation, the ranking by the first metric that can rank. */
  public static List<StudyVerdict> ofSimulation(JsonNode findings) {
    List<String> keys = keys(findings);
    List<String> rivals =
        findings.hasNonNull("compare") ? List.of(findings.get("compare").asText()) : keys;
    List<String> others = keys.stream().filter(key -> !rivals.contains(key)).toList();
    boolean oneUtility =
        findings.path("cells").valueStream().map(cell -> cell.path("utility")).distinct().count()
            == 1;
    String metric =
        findings
            .path("metrics")
            .valueStream()
            .map(JsonNode::asText)
            .filter(name -> oneUtility || !name.equals(Plan.UTILITY))
            .findFirst()
            .orElse("");
    Map<String, List<JsonNode>> groups = new LinkedHashMap<>();
    rows(findings, "summary")
        .filter(row -> row.path("metric").asText().equals(metric))
        .forEach(
            row ->
                groups.computeIfAbsent(name(row, others, true), key -> new ArrayList<>()).add(row));
    List<StudyVerdict> verdicts = new ArrayList<>();
    groups.forEach(
        (conditions, rows) -> {
          List<Place> places =
              rows.stream()
                  .map(
                      row ->
                          new Place(
                              1
                                  + (int)
                                      rows.stream()
                                          .filter(rival -> beats(rival, row, metric))
                                          .count(),
                              name(row, rivals, false),
                              row))
                  .sorted(Comparator.comparingInt(Place::rank))
                  .toList();
          if (places.size() > 1 && places.get(0).row().hasNonNull("value")) {
            verdicts.add(
                new StudyVerdict(
                    metric,
                    conditions,
                    places,
                    (conditions.isEmpty() ? "" : "With " + conditions + ": ")
                        + winner(findings, metric, places)));
          }
        });
    return verdicts;
  }

  /**
   * What the ranks on labelled records show, what the paired tests add, and which records do not
   * count.
   */
  public static List<String> ofRecords(JsonNode findings) {
    List<String> keys = keys(findings).stream().filter(key -> !key.equals(Plan.RECORDS)).toList();
    JsonNode test = findings.at("/tables/friedman/0");
    List<String> sentences =
        new ArrayList<>(List.of(leaders(rows(findings, "ranking").toList(), test, keys)));
    List<JsonNode> pairs =
        rows(findings, "comparisons")
            .filter(row -> row.path("metric").equals(test.path("metric")))
            .toList();
    if (findings.hasNonNull("baseline") && test.path("records").asInt() > 0) {
      Map<String, List<String>> sides = new LinkedHashMap<>();
      pairs.forEach(
          row ->
              sides
                  .computeIfAbsent(
                      switch (Integer.signum(side(row))) {
                        case 1 -> "Clearly better";
                        case -1 -> "Clearly worse";
                        default ->
                            row.path("verdict").asText().equals("tie")
                                ? "A tie"
                                : "No clear difference";
                      },
                      key -> new ArrayList<>())
                  .add(name(row, keys, false)));
      sentences.add(
          "Each beside %s alone, by Wilcoxon's test with Holm's correction. %s"
              .formatted(
                  findings.get("baseline").asText(),
                  sides.entrySet().stream()
                      .map(side -> side.getKey() + ": " + listed(side.getValue()) + ".")
                      .collect(Collectors.joining(" "))));
    }
    rows(findings, "left_out")
        .collect(
            Collectors.groupingBy(
                row -> row.path("cause").asText(),
                TreeMap::new,
                Collectors.mapping(row -> row.path(Plan.RECORDS).asText(), Collectors.toList())))
        .forEach(
            (cause, names) ->
                sentences.add("Left out, as %s there: %s.".formatted(cause, listed(names))));
    return sentences;
  }

  /**
   * The gap that mean ranks must exceed to differ clearly. None does unless Friedman's test finds a
   * difference.
   */
  static double clearGap(JsonNode test) {
    return test.path("p").asDouble(1) < 1 - Figures.LEVEL
        ? test.path("critical_difference").asDouble()
        : Double.MAX_VALUE;
  }

  private static String leaders(List<JsonNode> ranking, JsonNode test, List<String> keys) {
    if (test.path("records").asInt() == 0) {
      return "No record has a result, so there is no ranking.";
    }
    double best = ranking.get(0).path("mean_rank").asDouble();
    Function<DoublePredicate, List<String>> named =
        gap ->
            ranking.stream()
                .filter(row -> gap.test(row.path("mean_rank").asDouble() - best))
                .map(row -> name(row, keys, false))
                .toList();
    List<String> first = named.apply(gap -> gap < 1e-9);
    String opening =
        "%s %s the best mean rank in %s."
            .formatted(
                listed(first), first.size() > 1 ? "tie for" : "has", test.path("metric").asText());
    if (!test.hasNonNull("p")) {
      return opening
          + (first.size() > 1 && test.path("records").asInt() > 1
              ? ""
              : " There is too little here for a test.");
    }
    String p = Decimals.format(Decimals.round(test.get("p").asDouble(), 2));
    if (clearGap(test) == Double.MAX_VALUE) {
      return opening
          + " But Friedman's test shows no clear difference among the detectors (p = %s)."
              .formatted(p);
    }
    List<String> beaten = named.apply(gap -> gap > clearGap(test));
    return opening
        + " The detectors differ (Friedman's test, p = %s), %s."
            .formatted(
                p,
                beaten.isEmpty()
                    ? "but no two are clearly apart"
                    : "and %s clearly ahead of %s"
                        .formatted(first.size() > 1 ? "they are" : "it is", listed(beaten)));
  }

  private static String winner(JsonNode findings, String metric, List<Place> places) {
    List<String> first =
        places.stream().filter(place -> place.rank() == 1).map(Place::name).toList();
    if (first.size() > 1) {
      return "%s tie for the best %s.".formatted(listed(first), metric);
    }
    Map<Integer, List<String>> sides =
        places.stream()
            .skip(1)
            .collect(
                Collectors.groupingBy(
                    other ->
                        lead(findings, metric, places.get(0).row(), other.row())
                            .map(Integer::signum)
                            .map(sign -> Math.max(0, sign))
                            .orElse(-1),
                    Collectors.mapping(Place::name, Collectors.toList())));
    List<String> clauses = new ArrayList<>();
    Optional.ofNullable(sides.get(1))
        .ifPresent(names -> clauses.add(" It is clearly ahead of " + listed(names) + "."));
    Optional.ofNullable(sides.get(0))
        .ifPresent(names -> clauses.add(" Its lead over " + listed(names) + " is not clear."));
    Optional.ofNullable(sides.get(-1))
        .ifPresent(
            names ->
                clauses.add(
                    " Its lead over "
                        + listed(names)
                        + " is not tested"
                        + (findings.hasNonNull("compare") ? "." : "; 'compare' would do so.")));
    return "%s %s %s.%s"
        .formatted(
            first.get(0),
            sides.keySet().equals(Set.of(1)) ? "wins, with the best" : "has the best",
            metric,
            String.join("", clauses));
  }

  /** Above 0 if one cell is clearly better than another; empty if they were not compared. */
  private static Optional<Integer> lead(
      JsonNode findings, String metric, JsonNode one, JsonNode other) {
    List<String> keys = keys(findings);
    String key = findings.path("compare").asText();
    BiFunction<JsonNode, JsonNode, Optional<Integer>> compared =
        (cell, baseline) ->
            rows(findings, "comparisons")
                .filter(
                    row ->
                        row.path("metric").asText().equals(metric)
                            && row.hasNonNull("difference")
                            && row.path("baseline").equals(baseline.path(key))
                            && keys.stream()
                                .allMatch(name -> row.path(name).equals(cell.path(name))))
                .findFirst()
                .map(StudyVerdict::side);
    return compared.apply(one, other).or(() -> compared.apply(other, one).map(side -> -side));
  }

  /**
   * 1 if a row of comparisons is clearly better than its baseline, and -1 if it is clearly worse.
   */
  private static int side(JsonNode row) {
    return Map.of("higher", 1, "lower", -1).getOrDefault(row.path("verdict").asText(), 0)
        * Plan.direction(row.path("metric").asText());
  }

  private static boolean beats(JsonNode row, JsonNode other, String metric) {
    double value = row.path("value").asDouble();
    return row.hasNonNull("value")
        && (!other.hasNonNull("value")
            || Plan.direction(metric) * (value - other.get("value").asDouble())
                > 1e-12 * Math.abs(value));
  }

  /** A number says nothing without its key, while a name does. */
  private static String name(JsonNode row, List<String> keys, boolean mayBeEmpty) {
    return keys.isEmpty() && !mayBeEmpty
        ? "the detector"
        : keys.stream()
            .map(
                key ->
                    (Decimals.parse(row.path(key).asText()).isPresent()
                                || row.path(key).asText().matches("true|false|null|none")
                            ? key + " = "
                            : "")
                        + row.path(key).asText())
            .collect(Collectors.joining(", "));
  }

  private static String listed(List<String> names) {
    return names.size() > MOST_NAMED || names.size() == 1
        ? Names.first(MOST_NAMED, names, name -> name)
        : String.join(", ", names.subList(0, names.size() - 1))
            + " and "
            + names.get(names.size() - 1);
  }

  private static List<String> keys(JsonNode findings) {
    return findings.path("vary").propertyStream().map(Map.Entry::getKey).toList();
  }

  private static Stream<JsonNode> rows(JsonNode findings, String table) {
    return findings.path("tables").path(table).valueStream();
  }
}
