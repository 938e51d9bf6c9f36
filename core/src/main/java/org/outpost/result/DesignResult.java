package org.outpost.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.score.Confusion;
import org.outpost.experiment.Baseline;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Reserves;
import org.outpost.experiment.SearchResult;
import org.outpost.experiment.SensorCheck;

/**
 * What {@code design} or {@code evaluate} found.
 *
 * @param experiment what was run
 * @param entries the designs; the first is the result, and the others are compared with it
 * @param baselines the classical designs beside the first, if they were asked for
 * @param reserves the first design's, likewise
 * @param network see {@link NetworkFigures}; likewise
 * @param found the search, if there was one
 * @param cost the work that it took
 * @param provenance see {@link Provenance}
 * @param notes how the inputs were read
 * @param warnings what the user should know about the inputs
 */
public record DesignResult(
    Experiment experiment,
    List<Entry> entries,
    List<Baseline> baselines,
    Reserves.Listed reserves,
    ObjectNode network,
    Optional<SearchResult> found,
    Cost cost,
    ObjectNode provenance,
    List<String> notes,
    List<String> warnings) {

  /** Raised, with a migration, whenever a stored field changes its meaning or goes. */
  public static final int FORMAT_VERSION = 1;

  /**
   * One design.
   *
   * @param name what the user knows it by
   * @param sites its sites
   * @param evaluation its figures
   * @param checks one for each sensor, if they were asked for
   */
  public record Entry(
      String name, NamedSites sites, Evaluation evaluation, List<SensorCheck> checks) {}

  /**
   * The work of a run.
   *
   * @param drawsEvaluated the scorings of one design on one draw
   * @param seconds the time that they took
   * @param threads the threads that shared them
   */
  public record Cost(long drawsEvaluated, double seconds, int threads) {}

  /** The content of result.json. */
  public ObjectNode json() {
    ObjectNode json =
        Json.object()
            .put("format_version", FORMAT_VERSION)
            .put("command", found.isPresent() ? "design" : "evaluate")
            .put("finished", found.map(SearchResult::finished).orElse(true));
    json.setAll(describe(entries.get(0)));
    json.put("crs", experiment.crs().hasMetres() ? experiment.crs().name() : null);
    json.put("draws", experiment.sizes().draws());
    json.set("scoring", experiment.configuration().checked().get("scoring"));
    if (entries.size() > 1) {
      addComparisons(json);
    }
    baselines.forEach(baseline -> json.withArrayProperty("baselines").add(describe(baseline)));
    if (!reserves.all().isEmpty()) {
      json.put("reserve_errors", reserves.exact() ? "closed form" : "simulated");
      json.set("reserves", Json.of(reserveSites().rows()));
    }
    json.setAll(network.deepCopy());
    json.putObject("work")
        .put("draws_evaluated", cost.drawsEvaluated())
        .put("seconds", cost.seconds())
        .put("threads", cost.threads());
    json.set("notes", Json.of(notes));
    json.set("warnings", Json.of(warnings));
    return json.set("provenance", provenance.deepCopy());
  }

  /** The reserves, each with the site that it replaces and what that costs. */
  NamedSites reserveSites() {
    List<String> names = new ArrayList<>();
    List<Map<String, Object>> marks = new ArrayList<>();
    for (Reserves.Reserve reserve : reserves.all()) {
      String site = entries.get(0).sites().names().get(reserve.sensor());
      names.add(experiment.constraints().name(reserve.site()).orElse(site + "-r" + reserve.rank()));
      Map<String, Object> mark = new LinkedHashMap<>();
      mark.put("replaces", site);
      mark.put("rank", reserve.rank());
      mark.put("distance", reserve.distance());
      mark.put("rmse", reserve.rmse());
      mark.put("rmse_increase", reserve.increase());
      marks.add(mark);
    }
    return new NamedSites(
        reserves.all().stream().map(Reserves.Reserve::site).toList(),
        names,
        experiment.crs(),
        marks);
  }

  private void addComparisons(ObjectNode json) {
    Entry first = entries.get(0);
    ArrayNode designs = json.putArray("designs");
    entries.forEach(entry -> designs.addObject().put("name", entry.name()).setAll(describe(entry)));
    ArrayNode comparisons = json.putArray("comparisons");
    for (Entry entry : entries.subList(1, entries.size())) {
      comparisons
          .addObject()
          .put("design", entry.name())
          .put("baseline", first.name())
          .set("differences", Figures.of(entry.evaluation().minus(first.evaluation())));
    }
  }

  private ObjectNode describe(Baseline baseline) {
    ObjectNode json = Json.object().put("name", baseline.name()).put("draws", baseline.draws());
    json.set("sites", Json.of(NamedSites.of(baseline.evaluation().design(), experiment).rows()));
    json.set("metrics", Figures.of(baseline.evaluation().metrics()));
    return json.set("gains", Figures.of(baseline.gains()));
  }

  private ObjectNode describe(Entry entry) {
    Confusion counts = entry.evaluation().confusion();
    ObjectNode json = Json.object();
    json.set("sites", Json.of(entry.sites().rows()));
    Map<String, Object> constraints =
        experiment.constraints().describe(entry.evaluation().design());
    if (!constraints.isEmpty()) {
      json.set("constraints", Json.of(constraints));
    }
    json.set("metrics", Figures.of(entry.evaluation().metrics()));
    json.set("confusion", Figures.of(counts));
    List<String> names = entry.sites().names();
    for (int sensor = 0; sensor < entry.checks().size(); sensor++) {
      SensorCheck check = entry.checks().get(sensor);
      json.withArrayProperty("checks")
          .addObject()
          .put("id", names.get(sensor))
          .put("checked", check.isChecked())
          .put("checked_by", check.checker() < 0 ? null : names.get(check.checker()))
          .put("told_apart", check.isToldApart())
          .<ObjectNode>set("smallest_offset", Json.of(check.offset()))
          .set("smallest_offset_alone", Json.of(check.alone()));
    }
    entry
        .evaluation()
        .sums()
        .forEach(
            (name, row) ->
                json.withObjectProperty("sums")
                    .set(
                        name,
                        row.size() == 1
                            ? Figures.of(row.get(0))
                            : json.arrayNode().addAll(row.stream().map(Figures::of).toList())));
    entry
        .evaluation()
        .kinds()
        .forEach(
            (name, metrics) -> json.withObjectProperty("kinds").set(name, Figures.of(metrics)));
    return json;
  }
}
