package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The closing words of {@code detect}, from the content of result.json. */
final class DetectionSummary {
  private static final int MOST_ROWS = 40;
  private static final List<String> COUNTS = List.of("readings", "missing", "flagged");

  private DetectionSummary() {}

  static String of(JsonNode result) {
    List<String> heading = new ArrayList<>(List.of("sensor"));
    heading.addAll(COUNTS);
    result.path("metrics").fieldNames().forEachRemaining(heading::add);
    TextTable table = new TextTable().add(heading);
    JsonNode sensors = result.get("sensors");
    sensors
        .valueStream()
        .limit(MOST_ROWS)
        .forEach(sensor -> table.add(row(sensor.get("name").asText(), sensor)));
    if (sensors.size() > MOST_ROWS) {
      table.add("(" + (sensors.size() - MOST_ROWS) + " more)", "");
    }
    table.add(row("all", result));
    JsonNode data = result.get("data");
    return "%s flagged %s of %s readings, from %s to %s, with %s gap(s) in time.\n\n%s\n"
        .formatted(
            result.at("/detector/type").asText(),
            Numbers.count(result.get("flagged").asLong()),
            Numbers.count(result.get("readings").asLong()),
            data.get("first").asText(),
            data.get("last").asText(),
            Numbers.count(data.get("gaps").asLong()),
            table);
  }

  private static List<String> row(String name, JsonNode counts) {
    List<String> cells = new ArrayList<>(List.of(name));
    COUNTS.forEach(count -> cells.add(Numbers.count(counts.get(count).asLong())));
    for (JsonNode metric : counts.path("metrics")) {
      JsonNode value = metric.get("value");
      cells.add(
          value.isNull() ? "undefined" : String.format(Locale.ROOT, "%.4f", value.asDouble()));
    }
    return cells;
  }
}
