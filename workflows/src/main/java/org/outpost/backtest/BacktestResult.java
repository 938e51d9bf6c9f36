package org.outpost.backtest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.search.Estimate;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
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
 * @param notes how the inputs were read
 * @param warnings about the inputs
 * @param doubts the warnings that came with the design
 */
record BacktestResult(
    Experiment experiment,
    NamedSites sites,
    PredictionErrors errors,
    BacktestScorer.Promise promise,
    Map<String, BacktestJob.Rival> rivals,
    Optional<WithFaults> withFaults,
    Optional<FrontTables> front,
    ObjectNode provenance,
    List<String> notes,
    List<String> warnings,
    List<String> doubts) {
  private static final String STATIONS = "stations.csv";
  private static final String PREDICTIONS = "predictions.csv";
  private static final int MOST_PAIRS = 3000;
  private static final int MOST_STEPS = 300;

  /** Every file that the result may have. */
  static final List<String> NAMES =
      Stream.concat(ResultFiles.NAMES.stream(), Stream.of(STATIONS, PREDICTIONS)).toList();

  /** The design's figures over so many repeats of added faults. */
  record WithFaults(int repeats, Map<String, Optional<Estimate>> figures) {}

  /** The content of result.json. */
  ObjectNode json() {
    ObjectNode json =
        Json.object().put("format_version", DesignResult.FORMAT_VERSION).put("command", "backtest");
    json.set("sites", Json.of(sites.rows()));
    int[] batches = errors.batches();
    Estimate real = errors.rmse(batches);
    json.putObject("real")
        .put("readings", errors.readings())
        .put("flagged", errors.flagged())
        .put("batches", batches.length - 1)
        .set("rmse", size(real));
    json.putObject("promised")
        .putObject("rmse")
        .put("value", promise.rmse())
        .putArray("interval")
        .add(promise.lower())
        .add(promise.upper());
    withFaults.ifPresent(
        own ->
            json.put("fault_repeats", own.repeats()).set("with_faults", Figures.of(own.figures())));
    front.map(FrontTables::json).ifPresent(json::setAll);
    ArrayNode baselines = json.putArray("baselines");
    rivals.forEach(
        (name, rival) -> {
          ObjectNode entry =
              baselines.addObject().put("name", name).put("designs", rival.designs());
          rival
              .design()
              .ifPresent(
                  design ->
                      entry.set(
                          "sites",
                          Json.of(
                              NamedSites.of(
                                      design,
                                      design.sites().stream()
                                          .map(errors.measured().stations()::name)
                                          .toList(),
                                      experiment)
                                  .rows())));
          entry.putObject("real").set("rmse", size(rival.rmse()));
          entry.putObject("gains").set("rmse", Figures.of(real.minus(rival.rmse())));
          withFaults.ifPresent(
              own ->
                  entry
                      .<ObjectNode>set("with_faults", Figures.of(rival.withFaults()))
                      .set(
                          "gains_with_faults",
                          Figures.of(Evaluation.differences(own.figures(), rival.withFaults()))));
        });
    Timeline timeline = errors.measured().recording().timeline();
    json.putObject("data")
        .put("path", errors.measured().recording().file().toString())
        .put("times", timeline.times())
        .put("first", timeline.first())
        .put("last", timeline.last());
    json.set("stations", Json.of(stationRows().rows()));
    json.put("crs", experiment.crs().hasMetres() ? experiment.crs().name() : null);
    json.set("notes", Json.of(notes));
    json.set("warnings", Json.of(Stream.concat(warnings.stream(), doubts.stream()).toList()));
    return json.set("provenance", provenance.deepCopy());
  }

  /** The content of each file, for a result that will stand in this folder. */
  Map<String, Content> files(Path folder) {
    Map<String, Content> files = ResultFiles.of(sites, experiment, folder);
    front.ifPresent(tables -> files.putAll(Content.of(tables.files())));
    files.put(STATIONS, Content.of(stationRows().csv()));
    files.put(PREDICTIONS, this::writePredictions);
    files.put(ResultFiles.RESULT, Content.of(Json.format(json())));
    return files;
  }

  /**
   * For the report: a sample of the readings with their predictions, and the error through time.
   */
  ObjectNode details() {
    StationReadings measured = errors.measured();
    ObjectNode json = Json.object();
    ArrayNode pairs = json.putArray("pairs");
    RandomGenerator random = experiment.seed().child("pairs").generator();
    double share = (double) MOST_PAIRS / (double) errors.readings();
    for (int station = 0; station < measured.stations().sites().size(); station++) {
      for (int slot = 0; slot < measured.slots(); slot++) {
        if (errors.isScored(station, slot) && random.nextDouble() < share) {
          double predicted = errors.prediction(station, slot);
          pairs
              .addArray()
              .add(station)
              .add((float) (predicted - errors.error(station, slot)))
              .add((float) predicted);
        }
      }
    }
    Timeline timeline = measured.recording().timeline();
    Map<Integer, Integer> rows = new LinkedHashMap<>();
    timeline.forEach(rows::putIfAbsent);
    List<Integer> slots = List.copyOf(rows.keySet());
    ArrayNode steps = json.putArray("steps");
    int stride = (slots.size() - 1) / MOST_STEPS + 1;
    for (int rank = 0; rank < slots.size(); rank += stride) {
      int to = rank + stride < slots.size() ? slots.get(rank + stride) : measured.slots();
      steps
          .addObject()
          .put("time", timeline.text(rows.getOrDefault(slots.get(rank), 0)))
          .set("rmse", Json.of(errors.rmse(slots.get(rank), to)));
    }
    return json;
  }

  private static ObjectNode size(Estimate estimate) {
    ObjectNode figure = Figures.of(estimate);
    ArrayNode interval = figure.withArrayProperty("interval");
    interval.set(0, Math.max(0, interval.get(0).asDouble()));
    return figure;
  }

  private NamedSites stationRows() {
    BacktestStations stations = errors.measured().stations();
    List<Map<String, Object>> marks = new ArrayList<>();
    for (int i = 0; i < stations.sites().size(); i++) {
      int station = i;
      double[] own =
          IntStream.range(0, errors.measured().slots())
              .filter(slot -> errors.isScored(station, slot))
              .mapToDouble(slot -> errors.error(station, slot))
              .toArray();
      Map<String, Object> mark = new LinkedHashMap<>();
      mark.put("kept", errors.isKept(station));
      mark.put("scored", own.length);
      Arrays.stream(own)
          .map(error -> error * error)
          .average()
          .ifPresent(mean -> mark.put("rmse", Math.sqrt(mean)));
      Arrays.stream(own).average().ifPresent(mean -> mark.put("bias", mean));
      marks.add(mark);
    }
    return new NamedSites(stations.sites(), stations.names(), experiment.crs(), marks);
  }

  private void writePredictions(OutputStream bytes) throws IOException {
    BacktestStations stations = errors.measured().stations();
    Timeline timeline = errors.measured().recording().timeline();
    int[] dropped =
        IntStream.range(0, stations.names().size()).filter(i -> !errors.isKept(i)).toArray();
    List<Object> cells = new ArrayList<>(List.of(timeline.name()));
    Arrays.stream(dropped).forEach(station -> cells.add(stations.names().get(station)));
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    out.write(Csv.line(cells, cells.size()));
    BitSet written = new BitSet();
    timeline.forEach(
        (slot, row) -> {
          if (written.get(slot)) {
            return;
          }
          written.set(slot);
          cells.set(0, timeline.text(row));
          for (int i = 0; i < dropped.length; i++) {
            cells.set(i + 1, errors.prediction(dropped[i], slot));
          }
          out.write(Csv.line(cells, cells.size()));
        });
    out.flush();
  }
}
