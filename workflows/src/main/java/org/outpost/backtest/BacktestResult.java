package org.outpost.backtest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Promise;
import org.outpost.geodata.table.Csv;
import org.outpost.network.NetworkInputs;
import org.outpost.result.Content;
import org.outpost.result.DesignResult;
import org.outpost.result.Figures;
import org.outpost.result.FrontTables;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;
import org.outpost.result.ResultFiles;

/**
 * What a backtest found, and the files that hold it.
 *
 * @param rivals for each simple way to choose, its designs
 * @param ownLists for each of several quantities, the greedy design for it alone
 * @param repeats how often faults were added
 * @param notes how the inputs were read
 */
record BacktestResult(
    NetworkInputs inputs,
    Design design,
    List<QuantityScores> tests,
    Map<String, List<Design>> rivals,
    Map<String, Design> ownLists,
    int repeats,
    Optional<FrontTables> front,
    ObjectNode provenance,
    List<String> notes,
    List<String> warnings) {
  private static final String STATIONS = "stations.csv";
  private static final String PREDICTIONS = "predictions.csv";

  /** Every file that the result may have. */
  static final List<String> NAMES =
      Stream.concat(ResultFiles.NAMES.stream(), Stream.of(STATIONS, PREDICTIONS)).toList();

  BacktestTables tables() {
    return new BacktestTables(inputs, tests);
  }

  /** The content of result.json. */
  ObjectNode json() {
    ObjectNode json =
        Json.object().put("format_version", DesignResult.FORMAT_VERSION).put("command", "backtest");
    json.set("sites", Json.of(named(design).rows()));
    double[] weights = tests.stream().mapToDouble(QuantityScores::weight).toArray();
    json.setAll(figures(tests, weights));
    if (repeats > 0) {
      json.put("fault_repeats", repeats);
    }
    front.map(FrontTables::json).ifPresent(json::setAll);
    ArrayNode baselines = json.putArray("baselines");
    rivals.forEach(
        (name, designs) -> {
          ObjectNode entry = baselines.addObject().put("name", name).put("designs", designs.size());
          if (!name.equals(BacktestJob.RANDOM)) {
            entry.set("sites", Json.of(named(designs.get(0)).rows()));
          }
          entry.setAll(rival(tests, name, weights));
        });
    for (QuantityScores test : inputs.hasSeveral() ? tests : List.<QuantityScores>of()) {
      String name = test.quantity().name();
      ObjectNode entry =
          json.withArrayProperty("quantities")
              .addObject()
              .put("name", name)
              .setAll(figures(List.of(test), test.quantity().unit()));
      Optional.ofNullable(ownLists.get(name))
          .ifPresent(
              own ->
                  entry
                      .putObject("own_list")
                      .<ObjectNode>set("ids", Json.of(named(own).names()))
                      .setAll(
                          rival(List.of(test), QuantityScores.OWN_LIST, test.quantity().unit())));
    }
    json.set("data", inputs.describe());
    json.set("stations", Json.of(tables().stations().rows()));
    json.put(
        "crs", inputs.experiment().crs().hasMetres() ? inputs.experiment().crs().name() : null);
    json.set("notes", Json.of(notes));
    json.set("warnings", Json.of(warnings));
    return json.set("provenance", provenance.deepCopy());
  }

  /** The content of each file, for a result that will stand in this folder. */
  Map<String, Content> files(Path folder) {
    Map<String, Content> files = ResultFiles.of(named(design), inputs.experiment(), folder);
    front.ifPresent(tables -> files.putAll(Content.of(tables.files())));
    files.put(STATIONS, Content.of(Csv.format(tables().stations().rows(), "completeness")));
    files.put(PREDICTIONS, tables()::writePredictions);
    files.put(ResultFiles.RESULT, Content.of(Json.format(json())));
    return files;
  }

  private NamedSites named(Design one) {
    return NamedSites.of(
        one, one.sites().stream().map(inputs.stations()::name).toList(), inputs.experiment());
  }

  /** The design's real and promised figures over some quantities. */
  private static ObjectNode figures(List<QuantityScores> some, double... weights) {
    Map<String, Optional<Estimate>> own = QuantityScores.sum(some, QuantityScores.DESIGN, weights);
    ObjectNode json = Json.object();
    ObjectNode real =
        json.putObject("real")
            .put(
                "readings",
                some.stream().mapToLong(test -> test.errors().byTime().readings()).sum())
            .put("flagged", some.stream().mapToLong(test -> test.errors().flagged()).sum())
            .put(
                "batches", own.getOrDefault("rmse", Optional.empty()).orElseThrow().blocks().length)
            .setAll(sizes(own));
    some.stream()
        .flatMap(test -> test.coverage().stream())
        .mapToDouble(Double::doubleValue)
        .average()
        .ifPresent(share -> real.put("coverage", share));
    return json.set(
        "promised",
        Figures.of(Promise.sum(some.stream().map(QuantityScores::promise).toList(), weights)));
  }

  private static ObjectNode rival(List<QuantityScores> some, String name, double... weights) {
    Map<String, Optional<Estimate>> its = QuantityScores.sum(some, name, weights);
    return Json.object()
        .<ObjectNode>set("real", sizes(its))
        .set(
            "gains",
            Figures.of(
                Evaluation.differences(
                    QuantityScores.sum(some, QuantityScores.DESIGN, weights), its)));
  }

  /** Figures in which no error's interval reaches below 0. */
  private static ObjectNode sizes(Map<String, Optional<Estimate>> estimates) {
    ObjectNode figures = Figures.of(estimates);
    figures.forEachEntry(
        (name, figure) -> {
          if (name.startsWith("rmse") && figure.get("interval") instanceof ArrayNode interval) {
            interval.set(0, Math.max(0, interval.get(0).asDouble()));
          }
        });
    return figures;
  }
}
