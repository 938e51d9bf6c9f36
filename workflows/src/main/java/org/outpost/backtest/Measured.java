package org.outpost.backtest;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.model.Outlook;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Design;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Roll;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** The real readings of each station, on the model's scale. */
final class Measured {
  private final Recording recording;
  private final Register register;
  private final double[] times;
  private final Optional<Outlook> outlook;

  /** Each station's readings less their shifts, with 0 in a gap. */
  private final List<Series> series = new ArrayList<>();

  Measured(
      Recording recording,
      Register register,
      Optional<Outlook> outlook,
      boolean log,
      Consumer<String> warn) {
    this.recording = recording;
    this.register = register;
    this.times = recording.timeline().timesBySlot();
    this.outlook = outlook;
    outlook.ifPresent(one -> check(one, log, warn));
    DoubleUnaryOperator scale =
        outlook.isPresent() ? outlook.get()::transform : log ? Math::log : value -> value;
    Map<String, Track> tracks = Roll.call(register.names(), recording, warn);
    for (String name : register.names()) {
      Track track = tracks.get(name);
      double[] values = new double[times.length];
      BitSet missing = new BitSet();
      for (int slot = 0; slot < values.length; slot++) {
        if (track == null || track.missing().get(slot)) {
          missing.set(slot);
          continue;
        }
        values[slot] = scale.applyAsDouble(track.values()[slot]) - shift(series.size(), slot);
        if (!Double.isFinite(values[slot] * values[slot])) {
          throw new InputException(
              "%s: station %s reads %s, which has no value on the model's scale. Correct it, or name it with --missing."
                  .formatted(
                      recording.file(), Names.quote(name), Decimals.format(track.values()[slot])));
        }
      }
      series.add(new Series(values.length, values, missing));
    }
  }

  Recording recording() {
    return recording;
  }

  Register register() {
    return register;
  }

  int slots() {
    return times.length;
  }

  Series series(int station) {
    return series.get(station);
  }

  /** What was taken off a station's reading in a slot that has a time. */
  double shift(int station, int slot) {
    return outlook.isEmpty() ? 0 : outlook.get().shift(register.sites().get(station), times[slot]);
  }

  /** Whether the stations that a design drops have readings at two times or more. */
  boolean canScore(Design design) {
    boolean[] kept = register.kept(design);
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
                    series.get(register.sites().indexOf(site)).missing().cardinality()
                        == times.length)
            .map(register::name)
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
