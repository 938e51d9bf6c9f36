package org.outpost.network;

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
public final class StationReadings {
  private final Recording recording;
  private final NetworkStations stations;
  private final double[] times;
  private final Optional<Outlook> outlook;
  private final boolean log;

  /** Each station's readings as they were given. */
  private final List<Track> given = new ArrayList<>();

  /** Each station's readings less their shifts. */
  private final List<Track> series = new ArrayList<>();

  StationReadings(
      Recording recording,
      NetworkStations stations,
      Optional<Outlook> outlook,
      boolean log,
      Consumer<String> warn) {
    this.recording = recording;
    this.stations = stations;
    this.times = recording.timeline().timesBySlot();
    this.outlook = outlook;
    this.log = log;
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
      given.add(track);
    }
  }

  public Recording recording() {
    return recording;
  }

  public NetworkStations stations() {
    return stations;
  }

  public int slots() {
    return times.length;
  }

  public Track series(int station) {
    return series.get(station);
  }

  /** A copy of the readings at a design's sites. */
  public List<Track> at(Design design) {
    return design.sites().stream()
        .map(site -> series.get(stations.sites().indexOf(site)))
        .map(track -> track.with(track.values().clone()))
        .toList();
  }

  /** What was taken off a station's reading in a slot that has a time. */
  public double shift(int station, int slot) {
    return outlook.isEmpty() ? 0 : outlook.get().shift(stations.sites().get(station), times[slot]);
  }

  /** A slot's time. */
  public double time(int slot) {
    return times[slot];
  }

  /** A station's readings on the user's scale. */
  public Track given(int station) {
    return given.get(station);
  }

  /** The reading that has a value on the model's scale. */
  public double restore(double value) {
    return outlook.isPresent()
        ? outlook.get().restore(value)
        : (log ? Scale.LOG : Scale.NONE).restore(value);
  }

  /** Whether no reading is negative, here or in the model's history. */
  public boolean isNeverNegative() {
    return outlook.map(Outlook::least).orElse(0.0) >= 0
        && given.stream()
            .flatMapToDouble(track -> Arrays.stream(track.values()))
            .noneMatch(value -> value < 0);
  }

  /** Whether the stations that a design drops have readings at two times or more. */
  public boolean canScore(Design design) {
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
  public List<String> doubts(Design design) {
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
          "%s: it begins at %s, before the model's history ends. The model has learnt from those times or from later ones, so its errors there are smaller than it can promise."
              .formatted(recording.file(), Names.quote(recording.timeline().first())));
    }
  }
}
