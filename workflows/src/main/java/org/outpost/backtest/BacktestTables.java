package org.outpost.backtest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.space.Site;
import org.outpost.geodata.table.Csv;
import org.outpost.network.NetworkInputs;
import org.outpost.network.NetworkStations;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;

/** A backtest by station and by time. */
record BacktestTables(NetworkInputs inputs, List<QuantityScores> tests) {
  private static final int MOST_PAIRS = 3000;
  private static final int MOST_STEPS = 300;

  /**
   * Each station with its errors. Of several quantities, each has columns of its own, and the plain
   * ones are weighted as the whole error is.
   */
  NamedSites stations() {
    NetworkStations stations = inputs.stations();
    List<Map<String, Object>> marks = new ArrayList<>();
    for (Site site : stations.sites()) {
      int station = marks.size();
      Map<String, Object> mark = new LinkedHashMap<>();
      mark.put("kept", tests.get(0).errors().kept()[station]);

      mark.put(
          "scored",
          tests.stream().mapToInt(test -> (int) test.errors().slots(station).count()).sum());
      DoubleSummaryStatistics weighted = new DoubleSummaryStatistics();
      for (QuantityScores test : tests) {
        double[] own =
            test.errors()
                .slots(station)
                .mapToDouble(slot -> test.errors().error(station, slot))
                .toArray();
        String suffix = inputs.hasSeveral() ? "_" + test.quantity().name() : "";
        if (own.length > 0) {
          double rmse =
              Math.sqrt(Arrays.stream(own).map(error -> error * error).sum() / own.length);
          weighted.accept(tests.size() * test.weight() * rmse);
          mark.put("rmse", weighted.getAverage());
          mark.put("rmse" + suffix, test.quantity().unit() * rmse);
          mark.put("bias" + suffix, test.quantity().unit() * Arrays.stream(own).sum() / own.length);
        }
      }
      inputs
          .experiment()
          .model()
          .outlook()
          .ifPresent(outlook -> mark.put("completeness", outlook.completeness(site)));
      marks.add(mark);
    }
    return new NamedSites(stations.sites(), stations.names(), inputs.experiment().crs(), marks);
  }

  /**
   * For the report on one quantity: a sample of the readings with their predictions, and the error
   * through time.
   */
  ObjectNode details() {
    ObjectNode json = Json.object();
    if (inputs.hasSeveral()) {
      return json;
    }
    PredictionErrors errors = tests.get(0).errors();
    ErrorsByTime byTime = errors.byTime();
    ArrayNode pairs = json.putArray("pairs");
    RandomGenerator random = inputs.experiment().seed().child("pairs").generator();
    double share = (double) MOST_PAIRS / (double) byTime.readings();
    IntStream.range(0, errors.kept().length)
        .forEach(
            station ->
                errors
                    .slots(station)
                    .filter(slot -> random.nextDouble() < share)
                    .forEach(
                        slot -> {
                          double predicted = errors.prediction(station, slot);
                          pairs
                              .addArray()
                              .add(station)
                              .add((float) (predicted - errors.error(station, slot)))
                              .add((float) predicted);
                        }));
    NavigableMap<Integer, String> times = inputs.recording().timeline().spellings();
    List<Integer> slots = List.copyOf(times.keySet());
    ArrayNode steps = json.putArray("steps");
    int stride = (slots.size() - 1) / MOST_STEPS + 1;
    for (int rank = 0; rank < slots.size(); rank += stride) {
      int to = rank + stride < slots.size() ? slots.get(rank + stride) : errors.measured().slots();
      steps
          .addObject()
          .put("time", times.get(slots.get(rank)))
          .set("rmse", Json.of(byTime.rmse(slots.get(rank), to)));
    }
    return json;
  }

  void writePredictions(OutputStream bytes) throws IOException {
    List<String> names = inputs.stations().names();
    int[] dropped =
        IntStream.range(0, names.size()).filter(i -> !tests.get(0).errors().kept()[i]).toArray();
    List<Object> cells = new ArrayList<>(List.of(inputs.recording().timeline().name()));
    tests.forEach(
        test ->
            Arrays.stream(dropped)
                .forEach(
                    station ->
                        cells.add(
                            names.get(station)
                                + (inputs.hasSeveral() ? "." + test.quantity().name() : ""))));
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
    out.write(Csv.line(cells, cells.size()));
    for (Map.Entry<Integer, String> time : inputs.recording().timeline().spellings().entrySet()) {
      cells.clear();
      cells.add(time.getValue());
      tests.forEach(
          test ->
              Arrays.stream(dropped)
                  .forEach(
                      station ->
                          cells.add(
                              test.quantity().unit()
                                  * test.errors().prediction(station, time.getKey()))));
      out.write(Csv.line(cells, cells.size()));
    }
    out.flush();
  }
}
