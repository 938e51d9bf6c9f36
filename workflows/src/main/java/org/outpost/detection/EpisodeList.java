package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Episode;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.text.Decimals;
import org.outpost.result.Content;
import org.outpost.result.Json;

/** All episodes of a detection, as a table and as the report shows them. */
final class EpisodeList {
  /** The last two are for the technician, who can make a log of the file. */
  private static final List<String> HEADER =
      List.of(
          "sensor",
          "start",
          "end",
          "readings",
          "reason",
          "qartod",
          "kind",
          "size",
          "lower",
          "upper",
          "action",
          "note");

  /** The report lists so many, the longest first. */
  private static final int MOST_SHOWN = 300;

  /**
   * A close-up has at most so many buckets, and at least so many slots on either side of the
   * episode.
   */
  private static final int BUCKETS = 150;

  private static final int MARGIN = 24;
  private static final int DIGITS = 4;

  private final Timeline timeline;
  private final Expectation expected;
  private final List<FlaggedEpisode> episodes = new ArrayList<>();

  /** The first row of each slot, or -1; and for a slot that has more, the others. */
  private final int[] rows;

  private final Map<Integer, List<Integer>> moreRows = new HashMap<>();

  EpisodeList(Timeline timeline, List<CheckedSensor> sensors, Expectation expected) {
    this.timeline = timeline;
    this.expected = expected;
    Map<Integer, List<Episode>> described =
        sensors.get(0).notes().episodes().stream().collect(Collectors.groupingBy(Episode::sensor));
    sensors.stream()
        .filter(sensor -> !sensor.flagged().isEmpty())
        .forEach(
            sensor ->
                episodes.addAll(
                    FlaggedEpisode.of(
                        sensor, described.getOrDefault(sensor.index(), List.of()), expected)));
    rows = new int[timeline.slots()];
    Arrays.fill(rows, -1);
    timeline.forEach(
        (slot, row) -> {
          if (rows[slot] < 0) {
            rows[slot] = row;
          } else {
            moreRows.computeIfAbsent(slot, key -> new ArrayList<>()).add(row);
          }
        });
  }

  /** The content of episodes.csv. */
  Content table() {
    return bytes -> {
      Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
      out.write(Csv.line(HEADER, HEADER.size()));
      for (FlaggedEpisode episode : episodes) {
        out.write(Csv.line(cells(episode), HEADER.size()));
      }
      out.flush();
    };
  }

  /** The content of series.json. */
  ObjectNode series(List<CheckedSensor> sensors) {
    ObjectNode series = ThinnedSeries.of(timeline, rows, sensors);
    ArrayNode shown = series.put("episode_count", episodes.size()).putArray("episodes");
    episodes.stream()
        .sorted(
            Comparator.comparingInt((FlaggedEpisode one) -> one.first() - one.last())
                .thenComparingDouble(one -> -Math.abs(one.size() / one.margin())))
        .limit(MOST_SHOWN)
        .forEach(episode -> shown.add(closeUp(episode)));
    return series;
  }

  private List<@Nullable Object> cells(FlaggedEpisode episode) {
    return Arrays.<@Nullable Object>asList(
        episode.sensor().name(),
        time(episode.sensor(), episode.first()),
        time(episode.sensor(), episode.last()),
        episode.slots().count(),
        episode.reason(),
        episode.code(),
        episode.kind(),
        rounded(episode.size(), DIGITS),
        rounded(episode.size() - episode.margin(), DIGITS),
        rounded(episode.size() + episode.margin(), DIGITS),
        null,
        null);
  }

  private ObjectNode closeUp(FlaggedEpisode episode) {
    ObjectNode json = Json.object();
    List<@Nullable Object> cells = cells(episode);
    IntStream.range(0, HEADER.indexOf("action"))
        .forEach(i -> json.set(HEADER.get(i), Json.of(cells.get(i))));
    CheckedSensor sensor = episode.sensor();
    int margin = Math.max(MARGIN, (episode.last() - episode.first()) / 2);
    int from = Math.max(timeline.start(), episode.first() - margin);
    int to = Math.min(timeline.slots(), episode.last() + 1 + margin);
    int width = (to - from - 1) / BUCKETS + 1;
    ObjectNode series = ThinnedSeries.of(timeline, rows, List.of(sensor), from, to, width);
    ArrayNode estimates = ((ObjectNode) series.at("/sensors/0")).putArray("expected");
    for (int start = from; start < to; start += width) {
      OptionalDouble mean =
          IntStream.range(start, Math.min(to, start + width))
              .filter(sensor.flagged()::get)
              .mapToDouble(slot -> expected.estimate(sensor, slot))
              .average();
      estimates.add(rounded(mean.orElse(Double.NaN), DIGITS + 2));
    }
    return json.set("series", series.without("format_version"));
  }

  /** A sensor's own time, where the clocks differ. */
  private String time(CheckedSensor sensor, int slot) {
    return timeline.text(
        moreRows.getOrDefault(slot, List.of()).stream()
            .filter(sensor.track().rows()::get)
            .findFirst()
            .orElse(rows[slot]));
  }

  private static @Nullable Double rounded(double value, int digits) {
    return Double.isFinite(value) ? Decimals.round(value, digits) : null;
  }
}
