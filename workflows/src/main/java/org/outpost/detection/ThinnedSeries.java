package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;
import org.outpost.result.DesignResult;
import org.outpost.result.Json;

/** The readings in a few buckets of equal length: enough to draw them, whatever the file's size. */
final class ThinnedSeries {
  private static final int MOST_BUCKETS = 1000;
  private static final int FEWEST_BUCKETS = 50;

  /** With many sensors each gets fewer buckets, to stay near so many in all. */
  private static final int BUCKETS_IN_ALL = 50_000;

  private ThinnedSeries() {}

  /** The content of series.json. */
  static ObjectNode of(Timeline timeline, List<CheckedSensor> sensors) {
    int most = Math.max(FEWEST_BUCKETS, Math.min(MOST_BUCKETS, BUCKETS_IN_ALL / sensors.size()));
    int width = (timeline.slots() - 1) / most + 1;
    String[] times = new String[(timeline.slots() - 1) / width + 1];
    timeline.forEach(
        (slot, row) -> {
          if (times[slot / width] == null) {
            times[slot / width] = timeline.text(row);
          }
        });
    ObjectNode json =
        Json.object()
            .put("format_version", DesignResult.FORMAT_VERSION)
            .put("steps_per_bucket", width);
    json.set("times", Json.of(Arrays.asList(times)));
    ArrayNode each = json.putArray("sensors");
    sensors.forEach(sensor -> each.add(thin(sensor, width)));
    return json;
  }

  private static ObjectNode thin(CheckedSensor sensor, int width) {
    Track track = sensor.track();
    ObjectNode json = Json.object().put("name", sensor.name());
    for (int from = 0; from < track.values().length; from += width) {
      int to = Math.min(track.values().length, from + width);
      DoubleSummaryStatistics values =
          IntStream.range(from, to)
              .filter(slot -> !track.missing().get(slot))
              .mapToDouble(slot -> track.values()[slot])
              .summaryStatistics();
      // The extremes of no values are infinite, which JSON gets as null.
      json.withArrayProperty("min").add(Json.of(values.getMin()));
      json.withArrayProperty("max").add(Json.of(values.getMax()));
      json.withArrayProperty("readings").add(values.getCount());
      json.withArrayProperty("flagged").add(sensor.flagged().get(from, to).cardinality());
      if (!track.labels().known().isEmpty()) {
        json.withArrayProperty("anomalous")
            .add(track.labels().anomalous().get(from, to).cardinality());
      }
    }
    return json;
  }
}
