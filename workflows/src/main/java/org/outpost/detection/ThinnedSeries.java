package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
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

  /**
   * The buckets of the whole record.
   *
   * @param rows the first row of each slot, or -1
   */
  static ObjectNode of(Timeline timeline, int[] rows, List<CheckedSensor> sensors) {
    int most = Math.max(FEWEST_BUCKETS, Math.min(MOST_BUCKETS, BUCKETS_IN_ALL / sensors.size()));
    return of(
        timeline,
        rows,
        sensors,
        timeline.start(),
        timeline.slots(),
        (timeline.slots() - timeline.start() - 1) / most + 1);
  }

  /** The buckets of so many slots each, from one slot up to another. */
  static ObjectNode of(
      Timeline timeline, int[] rows, List<CheckedSensor> sensors, int from, int to, int width) {
    ObjectNode json =
        Json.object()
            .put("format_version", DesignResult.FORMAT_VERSION)
            .put("steps_per_bucket", width);
    ArrayNode times = json.putArray("times");
    for (int start = from; start < to; start += width) {
      times.add(
          Arrays.stream(rows, start, Math.min(to, start + width))
              .filter(row -> row >= 0)
              .limit(1)
              .mapToObj(timeline::text)
              .findFirst()
              .orElse(null));
    }
    ArrayNode each = json.putArray("sensors");
    sensors.forEach(sensor -> each.add(thin(sensor, from, to, width)));
    return json;
  }

  private static ObjectNode thin(CheckedSensor sensor, int first, int last, int width) {
    Track track = sensor.track();
    ObjectNode json = Json.object().put("name", sensor.name());
    for (int from = first; from < last; from += width) {
      int to = Math.min(last, from + width);
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      int count = 0;
      for (int slot = from; slot < to; slot++) {
        if (!track.missing().get(slot)) {
          min = Math.min(min, track.values()[slot]);
          max = Math.max(max, track.values()[slot]);
          count++;
        }
      }
      // The extremes of no values are infinite, which JSON gets as null.
      json.withArrayProperty("min").add(Json.of(min));
      json.withArrayProperty("max").add(Json.of(max));
      json.withArrayProperty("readings").add(count);
      json.withArrayProperty("flagged").add(sensor.flagged().get(from, to).cardinality());
      if (!track.labels().known().isEmpty()) {
        json.withArrayProperty("anomalous")
            .add(track.labels().anomalous().get(from, to).cardinality());
      }
    }
    return json;
  }
}
