package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outpost.cli.report.Conclusions;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.result.Json;

/** The closing words of {@code design} and {@code evaluate}, from the content of result.json. */
final class Summary {
  private static final int FEW = 10;

  private Summary() {}

  static String of(JsonNode result) {
    StringBuilder out = new StringBuilder(Verdict.line(Conclusions.missedTarget(result)));
    if (!result.path("finished").asBoolean()) {
      out.append("UNFINISHED: the search was stopped, and this is its best design so far.\n\n");
    }
    if (result.has("designs")) {
      result.get("designs").forEach(d -> out.append(design(d, d.get("name").asText() + ": ")));
      result.get("comparisons").forEach(comparison -> out.append(comparison(comparison)));
    } else {
      out.append(design(result, ""));
    }
    out.append(Verdict.of(result))
        .append(Verdict.quantities(result, ""))
        .append(Verdict.line(Conclusions.promise(result)))
        .append(Verdict.front(result))
        .append(curve(result))
        .append(reserves(result));
    JsonNode work = result.get("work");
    return out.append(
            "Figures are from %s fresh draws, and detection is scored by the %s. In all, %s draws were scored in %s.\n"
                .formatted(
                    Numbers.count(result.get("draws").asLong()),
                    result.path("scoring").asText("reading"),
                    Numbers.count(work.get("draws_evaluated").asLong()),
                    Numbers.duration(work.get("seconds").asDouble())))
        .toString();
  }

  /** A table of estimates with their errors and intervals. */
  static String figures(String heading, JsonNode figures) {
    TextTable table = new TextTable().add("metric", heading, "se", "95 % interval");
    figures.forEachEntry(
        (name, figure) -> {
          if (figure.get("value").isNull()) {
            table.add(name, "undefined", "");
          } else {
            double se = figure.get("se").asDouble();
            table.add(
                name,
                Numbers.toError(figure.get("value").asDouble(), se),
                Numbers.toError(se, se),
                Numbers.interval(figure));
          }
        });
    return table.toString();
  }

  private static String reserves(JsonNode result) {
    return result
        .path("reserves")
        .valueStream()
        .filter(one -> one.get("rank").asInt() == 1)
        .max(Comparator.comparingDouble(one -> one.get("rmse_increase").asDouble()))
        .map(
            worst ->
                "reserves.csv has sites to fall back on. The hardest to replace is %s, whose best reserve changes the RMSE by %s%s.\n"
                    .formatted(
                        Names.quote(worst.get("replaces").asText()),
                        worst.get("rmse_increase").asDouble() > 0 ? "+" : "",
                        Numbers.significant(worst.get("rmse_increase").asDouble(), 2)))
        .orElse("");
  }

  private static String curve(JsonNode result) {
    if (!result.has("curve")) {
      return "";
    }
    TextTable table = new TextTable().add("sensors", "rmse", "95 % interval");
    for (JsonNode point : result.get("curve")) {
      JsonNode rmse = point.at("/metrics/rmse");
      table.add(point.get("sensors").asText(), Numbers.value(rmse), Numbers.interval(rmse));
    }
    JsonNode least = result.path("least_sensors");
    return table
        + (least.isInt()
            ? "The least number with an RMSE of at most %s is %d, whose design is above.\n\n"
                .formatted(Decimals.format(result.get("target_rmse").asDouble()), least.asInt())
            : "The design above is that of the largest number.\n\n");
  }

  private static String design(JsonNode design, String title) {
    JsonNode sites = design.get("sites");
    List<String> columns = sites.get(0).propertyStream().map(Map.Entry::getKey).toList();
    TextTable table = new TextTable().add(columns);
    sites.forEach(site -> table.add(columns.stream().map(name -> cell(site.path(name))).toList()));
    return "%s%d %s\n%s\n%s\n"
        .formatted(
            title,
            sites.size(),
            sites.size() == 1 ? "site" : "sites",
            table
                + constraints(design.path("constraints"), sites.size())
                + Verdict.line(Conclusions.checks(design)),
            figures("value", design.get("metrics"))
                + kinds(design.path("kinds"))
                + sums(design.path("sums")));
  }

  private static String constraints(JsonNode facts, int sites) {
    StringBuilder out = new StringBuilder();
    if (facts.has("cost")) {
      out.append("Cost: ").append(Decimals.format(facts.get("cost").asDouble()));
      if (facts.has("budget")) {
        out.append(" of a budget of ").append(Decimals.format(facts.get("budget").asDouble()));
      }
      out.append(".\n");
    }
    List<String> strata =
        facts
            .path("strata")
            .valueStream()
            .map(one -> Names.quote(one.get("name").asText()) + " " + one.get("sensors").asInt())
            .toList();
    if (!strata.isEmpty()) {
      out.append("Sensors by stratum: ")
          .append(Names.first(2 * FEW, strata, one -> one))
          .append(".\n");
    }
    List<String> left = facts.path("not_chosen").valueStream().map(JsonNode::asText).toList();
    // The names are the answer where a few retire, and clutter beside a long list of candidates.
    if (!left.isEmpty() && left.size() <= Math.max(sites, FEW)) {
      out.append("Candidates not chosen: ").append(Names.list(left)).append(".\n");
    }
    return out.toString();
  }

  /** Rows of sums are too long for the screen. */
  private static String sums(JsonNode sums) {
    ObjectNode single = Json.object();
    sums.propertyStream()
        .filter(sum -> sum.getValue().isObject())
        .forEach(sum -> single.set(sum.getKey(), sum.getValue()));
    return single.isEmpty() ? "" : "\nThe utility's own sums\n" + figures("for one draw", single);
  }

  private static String kinds(JsonNode kinds) {
    if (kinds.isEmpty()) {
      return "";
    }
    List<String> heading = new ArrayList<>(List.of("kind of fault"));
    kinds.elements().next().fieldNames().forEachRemaining(heading::add);
    TextTable table = new TextTable().add(heading);
    kinds.forEachEntry(
        (name, figures) ->
            table.add(
                Stream.concat(Stream.of(name), figures.valueStream().map(Numbers::value))
                    .toList()));
    return "\n" + table;
  }

  private static String cell(JsonNode value) {
    return value.isDouble()
        ? Numbers.significant(value.asDouble(), Math.abs(value.asDouble()) < 1 ? 5 : 7)
        : value.asText();
  }

  private static String comparison(JsonNode comparison) {
    JsonNode interval = comparison.at("/differences/utility/interval");
    String design = comparison.get("design").asText();
    String baseline = comparison.get("baseline").asText();
    String verdict = "no clear difference in utility";
    if (interval.get(0).asDouble() > 0 || interval.get(1).asDouble() < 0) {
      verdict = (interval.get(0).asDouble() > 0 ? design : baseline) + " has the higher utility";
    }
    return "%s minus %s, on paired draws: %s\n%s\n"
        .formatted(design, baseline, verdict, figures("difference", comparison.get("differences")));
  }
}
