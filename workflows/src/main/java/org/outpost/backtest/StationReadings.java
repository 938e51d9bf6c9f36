package org.outpost.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.model.Outlook;
import org.outpost.api.space.Design;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Scale;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Names;

/** The real readings of each station, on the model's scale. */
final class StationReadings {
  private final Recording recording;
  private final BacktestStations stations;
  private final double[] times;
  private final Optional<Outlook> outlook;

  /** Each station's readings less their shifts. */
  private final List<Track> series = new ArrayList<>();

  StationReadings(
      Recording recording,
      BacktestStations stations,
      Optional<Outlook> outlook,
      boolean log,
      Consumer<String> warn) {
    this.recording = recording;
    this.stations = stations;
    this.times = recording.timeline().timesBySlot();
    this.outlook = outlook;
    outlook.ifPresent(one -> check(one, log, warn));
    DoubleUnaryOperator scale =
        outlook.isPresent() ? outlook.get()::transform : (log ? Scale.LOG : Scale.NONE)::of;
    Map<String, Track> tracks = stations.table().tracksIn(recording, warn);
    for (String name : stations.names()) {
      Track track = tracks.containsKey(name) ? tracks.get(name) : Track.silent(times.length);
      Supplier<String> where = () -> recording.file() + ", station " + Names.quote(name);
      double[] values = new double[times.length];
      Arrays.setAll(
          values,
          slot ->
              track.missing().get(slot)
                  ? Double.NaN
                  : Scale.apply(scale, track.values()[slot], where) - shift(series.size(), slot));
      series.add(track.with(values));
    }
  }

  Recording recording() {
    return recording;
  }

  BacktestStations stations() {
    return stations;
  }

  int slots() {
    return times.length;
  }

  Track series(int station) {
    return series.get(station);
  }

  /** A copy of the readings at a design's sites. */
  List<Track> at(Design design) {
    return design.sites().stream()
        .map(site -> series.get(stations.sites().indexOf(site)))
        .map(track -> track.with(track.values().clone()))
        .toList();
  }

  /** What was taken off a station's reading in a slot that has a time. */
  double shift(int station, int slot) {
    return outlook.isEmpty() ? 0 : outlook.get().shift(stations.sites().get(station), times[slot]);
  }

  /** Whether the stations that a design drops have readings at two times or more. */
  boolean canScore(Design design) {
    boolean[] kept = stations.kept(design);
    return IntStream.range(0, times.length)
            .filter(
                slot ->
                    IntStream.range(0, kept.length)
                        .anyMatch(i -> !kept[i] && !series.get(i).missing().get(slot)))
            .limit(2)
            .count()
        > 1;
  }

  /** What the user should know about the readings of a design's stations. */
  List<String> doubts(Design design) {
    List<String> silent =
        design.sites().stream()
            .filter(
                site ->
                    series.get(stations.sites().indexOf(site)).missing().cardinality()
                        == times.length)
            .map(stations::name)
            .toList();
    return silent.isEmpty()
        ? List.of()
        : List.of(
            "%s: these kept stations have no readings, so predictions do without them: %s."
                .formatted(recording.file(), Names.list(silent)));
  }

  private void check(Outlook model, boolean log, Consumer<String> warn) {
    if (log) {
      throw new InputException("--log: this model has its own 'transform'; set that instead");
    }
    if (model.isDated() != recording.timeline().isDated()) {
      throw new InputException(
          "%s: its times are %s, and those of the model's history are not. Write both alike."
              .formatted(recording.file(), model.isDated() ? "plain numbers" : "dates"));
    }
    if (times[0] <= model.end()) {
      warn.accept(
          "%s: it begins at %s, before the model's history ends. Readings that the model has learnt from flatter it."
              .formatted(recording.file(), Names.quote(recording.timeline().first())));
    }
  }
}
