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
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.search.Estimate;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
import org.outpost.result.Figures;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;

/**
 * What a backtest found, and the files that hold it.
 *
 * @param notes how the inputs were read
 * @param warnings about the inputs
 * @param doubts the warnings that came with the design
 */
public record BacktestResult(
    Experiment experiment,
    NamedSites sites,
    Misses misses,
    Hindsight.Promise promise,
    Map<String, Backtest.Rival> rivals,
    ObjectNode provenance,
    List<String> notes,
    List<String> warnings,
    List<String> doubts) {
  private static final String STATIONS = "stations.csv";
  private static final String PREDICTIONS = "predictions.csv";
  private static final int MOST_PAIRS = 3000;
  private static final int MOST_STEPS = 300;

  /** Every file that the result may have. */
  public static final List<String> NAMES =
      Stream.concat(ResultFiles.NAMES.stream(), Stream.of(STATIONS, PREDICTIONS)).toList();

  /** The content of result.json. */
  public ObjectNode json() {
    ObjectNode json =
        Json.object().put("format_version", Result.FORMAT_VERSION).put("command", "backtest");
    json.set("sites", Json.of(sites.rows()));
    int[] batches = misses.batches();
    Estimate real = misses.rmse(batches);
    json.putObject("real")
        .put("readings", misses.readings())
        .put("flagged", misses.flagged())
        .put("batches", batches.length - 1)
        .set("rmse", size(real));
    json.putObject("promised")
        .putObject("rmse")
        .put("value", promise.rmse())
        .putArray("interval")
        .add(promise.lower())
        .add(promise.upper());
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
                                          .map(misses.measured().register()::name)
                                          .toList(),
                                      experiment)
                                  .rows())));
          entry.putObject("real").set("rmse", size(rival.rmse()));
          entry.putObject("gains").set("rmse", Figures.of(real.minus(rival.rmse())));
        });
    Timeline timeline = misses.measured().recording().timeline();
    json.putObject("data")
        .put("path", misses.measured().recording().file().toString())
        .put("times", timeline.times())
        .put("first", timeline.first())
        .put("last", timeline.last());
    json.set("stations", Json.of(stations().rows()));
    json.put("crs", experiment.crs().hasMetres() ? experiment.crs().name() : null);
    json.set("notes", Json.of(notes));
    json.set("warnings", Json.of(Stream.concat(warnings.stream(), doubts.stream()).toList()));
    return json.set("provenance", provenance.deepCopy());
  }

  /** The content of each file, for a result that will stand in this folder. */
  public Map<String, OutputFolder.Content> files(Path folder) {
    Map<String, OutputFolder.Content> files = new LinkedHashMap<>();
    ResultFiles.of(sites, experiment, folder)
        .forEach((name, text) -> files.put(name, OutputFolder.Content.of(text)));
    files.put(STATIONS, OutputFolder.Content.of(stations().csv()));
    files.put(PREDICTIONS, this::writePredictions);
    files.put(ResultFiles.RESULT, OutputFolder.Content.of(Json.format(json())));
    return files;
  }

  /**
   * For the report: a sample of the readings with their predictions, and the error through time.
   */
  public ObjectNode details() {
    Measured measured = misses.measured();
    ObjectNode json = Json.object();
    ArrayNode pairs = json.putArray("pairs");
    RandomGenerator random = experiment.seed().child("pairs").generator();
    double share = (double) MOST_PAIRS / (double) misses.readings();
    for (int station = 0; station < measured.register().sites().size(); station++) {
      for (int slot = 0; slot < measured.slots(); slot++) {
        if (misses.isScored(station, slot) && random.nextDouble() < share) {
          double predicted = misses.prediction(station, slot);
          pairs
              .addArray()
              .add(station)
              .add((float) (predicted - misses.error(station, slot)))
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
          .set("rmse", Json.of(misses.rmse(slots.get(rank), to)));
    }
    return json;
  }

  private static ObjectNode size(Estimate estimate) {
    ObjectNode figure = Figures.of(estimate);
    ArrayNode interval = figure.withArrayProperty("interval");
    interval.set(0, Math.max(0, interval.get(0).asDouble()));
    return figure;
  }

  private NamedSites stations() {
    Register register = misses.measured().register();
    List<Map<String, Object>> marks = new ArrayList<>();
    for (int i = 0; i < register.sites().size(); i++) {
      int station = i;
      double[] errors =
          IntStream.range(0, misses.measured().slots())
              .filter(slot -> misses.isScored(station, slot))
              .mapToDouble(slot -> misses.error(station, slot))
              .toArray();
      Map<String, Object> mark = new LinkedHashMap<>();
      mark.put("kept", misses.isKept(station));
      mark.put("scored", errors.length);
      Arrays.stream(errors)
          .map(error -> error * error)
          .average()
          .ifPresent(mean -> mark.put("rmse", Math.sqrt(mean)));
      Arrays.stream(errors).average().ifPresent(mean -> mark.put("bias", mean));
      marks.add(mark);
    }
    return new NamedSites(register.sites(), register.names(), experiment.crs(), marks);
  }

  private void writePredictions(OutputStream bytes) throws IOException {
    Register register = misses.measured().register();
    Timeline timeline = misses.measured().recording().timeline();
    int[] dropped =
        IntStream.range(0, register.names().size()).filter(i -> !misses.isKept(i)).toArray();
    List<Object> cells = new ArrayList<>(List.of(timeline.name()));
    Arrays.stream(dropped).forEach(station -> cells.add(register.names().get(station)));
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
            cells.set(i + 1, misses.prediction(dropped[i], slot));
          }
          out.write(Csv.line(cells, cells.size()));
        });
    out.flush();
  }
}
