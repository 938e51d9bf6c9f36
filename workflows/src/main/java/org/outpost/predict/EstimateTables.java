package org.outpost.predict;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.details.DrawnDigits;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.table.CsvBuffer;
import org.outpost.result.Json;

/**
 * Estimates as a result has them.
 *
 * @param times the spelling of each slot that has a time
 */
record EstimateTables(
    List<Place> places, List<Estimates> quantities, NavigableMap<Integer, String> times) {
  /** The report draws so many places, and about so many times of them all together. */
  private static final int MOST_PLACES = 2000;

  private static final int MOST_POINTS = 150_000;
  private static final int MOST_TIMES = 1000;

  /** Writes estimates.csv. */
  void write(OutputStream out) throws IOException {
    boolean several = !quantities.get(0).quantity().isEmpty();
    CsvBuffer buffer = new CsvBuffer();
    buffer.add("time,id,estimate,lower,upper,source" + (several ? ",quantity\n" : "\n"));
    List<String> ids = places.stream().map(place -> "," + cell(place.id())).toList();
    for (Map.Entry<Integer, String> time : times.entrySet()) {
      int slot = time.getKey();
      String when = cell(time.getValue());
      for (Estimates own : quantities) {
        String end = several ? "," + cell(own.quantity()) + "\n" : "\n";
        for (int place = 0; place < ids.size(); place++) {
          buffer.add(when + ids.get(place));
          for (double value :
              new double[] {
                own.estimate(place, slot), own.lower(place, slot), own.upper(place, slot)
              }) {
            buffer.add(',');
            if (!Double.isNaN(value)) {
              buffer.add(value);
            }
          }
          buffer.add("," + own.source(place, slot) + end);
        }
      }
      buffer.moveTo(out);
    }
  }

  /** How many values of some quantities have each source. */
  ObjectNode counts(List<Estimates> some) {
    Map<Estimates.Source, Long> counts = new EnumMap<>(Estimates.Source.class);
    some.forEach(
        own ->
            IntStream.range(0, places.size())
                .forEach(
                    place ->
                        times
                            .keySet()
                            .forEach(
                                slot -> counts.merge(own.source(place, slot), 1L, Long::sum))));
    ObjectNode json =
        Json.object()
            .put("reporting", some.stream().mapToInt(Estimates::reporting).max().orElseThrow())
            .put("flagged", some.stream().mapToLong(Estimates::flagged).sum());
    Stream.of(Estimates.Source.values())
        .forEach(
            source ->
                json.withObjectProperty("sources")
                    .put(source.toString(), counts.getOrDefault(source, 0L)));
    return json;
  }

  /**
   * For the report: an even sample of the places, each with its series at an even sample of the
   * times.
   */
  ObjectNode details() {
    int[] shown =
        IntStream.range(0, places.size())
            .filter(
                i ->
                    places.get(i).station() >= 0
                        || i % (1 + (places.size() - 1) / MOST_PLACES) == 0)
            .toArray();
    int most = Math.max(2, Math.min(MOST_TIMES, MOST_POINTS / shown.length / quantities.size()));
    List<Integer> all = List.copyOf(times.keySet());
    int[] slots =
        IntStream.range(0, all.size())
            .filter(i -> (all.size() - 1 - i) % (1 + (all.size() - 1) / most) == 0)
            .map(all::get)
            .toArray();
    ObjectNode json = Json.object();
    json.set("times", Json.of(Arrays.stream(slots).mapToObj(times::get).toList()));
    Arrays.stream(shown)
        .mapToObj(places::get)
        .forEach(
            place ->
                json.withArrayProperty("sites")
                    .addObject()
                    .put("id", place.id())
                    .put("x", place.site().x())
                    .put("y", place.site().y()));
    for (Estimates own : quantities) {
      ArrayNode series =
          json.withArrayProperty("quantities")
              .addObject()
              .put("name", own.quantity())
              .putArray("series");
      DoubleSummaryStatistics range =
          Arrays.stream(shown)
              .boxed()
              .flatMapToDouble(
                  place -> Arrays.stream(slots).mapToDouble(slot -> own.estimate(place, slot)))
              .summaryStatistics();
      DrawnDigits digits = new DrawnDigits(range.getMax() - range.getMin());
      for (int place : shown) {
        ObjectNode entry = series.addObject();
        digits.add(
            entry.putArray("margin"),
            all.stream()
                .filter(slot -> own.source(place, slot) != Estimates.Source.MEASURED)
                .mapToDouble(slot -> (own.upper(place, slot) - own.lower(place, slot)) / 2)
                .average()
                .orElse(0));
        entry.put(
            "sources",
            Arrays.stream(slots)
                .mapToObj(slot -> own.source(place, slot).toString().substring(0, 1))
                .collect(Collectors.joining()));
        entry.set(
            "estimate",
            digits.array(
                Arrays.stream(slots).mapToDouble(slot -> own.estimate(place, slot)).toArray()));
        entry.set(
            "lower",
            digits.array(
                Arrays.stream(slots).mapToDouble(slot -> own.lower(place, slot)).toArray()));
        entry.set(
            "upper",
            digits.array(
                Arrays.stream(slots).mapToDouble(slot -> own.upper(place, slot)).toArray()));
      }
    }
    return json;
  }

  private static String cell(String text) {
    return Csv.line(List.of(text), 1).stripTrailing();
  }
}
