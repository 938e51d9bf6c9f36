package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.cli.report.StudyVerdict;

/** A study's findings, as a few tables for the screen. */
record StudySummary(JsonNode findings, List<String> keys) {
  private static final List<String> HEADLINE =
      List.of("utility", "irmse", "specificity", "sensitivity", "mcc");
  private static final int MOST_ROWS = 40;
  private static final int MOST_SENTENCES = 8;

  /** The text for the content of findings.json. */
  static String of(JsonNode findings) {
    if (findings.path("tables").has("ranking")) {
      return RankingSummary.of(findings);
    }
    List<String> keys = findings.path("vary").propertyStream().map(Map.Entry::getKey).toList();
    StudySummary summary = new StudySummary(findings, keys);
    List<String> metrics = texts(findings.path("metrics"));
    boolean few = metrics.size() <= HEADLINE.size();
    List<String> guesses =
        texts(findings.path("cross")).stream().map(key -> "designed_for." + key).toList();
    return Stream.of(
            ranking(StudyVerdict.ofSimulation(findings)),
            summary.means(),
            summary.differences(
                "comparisons",
                "Differences from the baseline",
                List.of("baseline"),
                few ? metrics : HEADLINE),
            summary.differences(
                "cross",
                "Designs made for other conditions, less the right design",
                guesses,
                few ? metrics : List.of("utility")))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String ranking(List<StudyVerdict> verdicts) {
    List<List<String>> lines = new ArrayList<>();
    verdicts.forEach(
        verdict ->
            verdict
                .places()
                .forEach(
                    place ->
                        lines.add(
                            List.of(
                                verdict.conditions(),
                                Integer.toString(place.rank()),
                                place.name(),
                                figure(place.row())))));
    return verdicts.isEmpty()
        ? ""
        : table(
            verdicts.stream()
                .limit(MOST_SENTENCES)
                .map(StudyVerdict::sentence)
                .collect(Collectors.joining("\n")),
            "summary",
            List.of("", "rank", "", verdicts.get(0).metric()),
            lines);
  }

  private static String figure(JsonNode row) {
    double margin = (row.path("upper").asDouble() - row.path("lower").asDouble()) / 2;
    return row.hasNonNull("value")
        ? Numbers.toError(row.path("value").asDouble(), margin)
            + " ± "
            + Numbers.toError(margin, margin)
        : "undefined";
  }

  private String means() {
    Map<List<String>, List<String>> cells = new LinkedHashMap<>();
    for (String metric : HEADLINE) {
      for (JsonNode row : rows("summary", List.of(metric))) {
        cells
            .computeIfAbsent(labels(row, keys), labels -> new ArrayList<>(labels))
            .add(figure(row));
      }
    }
    return table(
        "Means over replicates, ± the margin of the 95 % interval",
        "summary", join(keys, HEADLINE), List.copyOf(cells.values()));
  }

  private String differences(String name, String title, List<String> more, List<String> metrics) {
    List<String> columns = join(join(keys, more), List.of("metric"));
    List<List<String>> lines = new ArrayList<>();
    for (JsonNode row : rows(name, metrics)) {
      if (row.hasNonNull("difference")) {
        Function<String, String> number =
            field -> Numbers.toError(row.path(field).asDouble(), row.path("se").asDouble());
        lines.add(
            join(
                labels(row, columns),
                List.of(
                    number.apply("difference"),
                    number.apply("lower") + " to " + number.apply("upper"),
                    row.path("verdict").asText())));
      }
    }
    return table(
        title + "; the verdicts are after Holm's correction",
        name,
        join(columns, List.of("difference", "95 % interval", "verdict")),
        lines);
  }

  private List<JsonNode> rows(String table, List<String> metrics) {
    return findings
        .path("tables")
        .path(table)
        .valueStream()
        .filter(row -> metrics.contains(row.path("metric").asText()))
        .toList();
  }

  private static String table(
      String title, String name, List<String> header, List<List<String>> lines) {
    if (lines.isEmpty()) {
      return "";
    }
    TextTable table = new TextTable().add(header);
    lines.stream().limit(MOST_ROWS).forEach(table::add);
    String rest =
        lines.size() > MOST_ROWS
            ? "  and %d more in %s.csv%n".formatted(lines.size() - MOST_ROWS, name)
            : "";
    return title + "\n" + table + rest;
  }

  private static List<String> labels(JsonNode row, List<String> columns) {
    return columns.stream().map(column -> row.path(column).asText()).toList();
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
