package org.outpost.records;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.RecordingReader;
import org.outpost.geodata.recording.Roll;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/**
 * The past readings, at the times when some station reported.
 *
 * @param stations those that have a history
 * @param values a row for each of them, on the model's scale, with NaN for a gap
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record History(
    List<Station> stations, double[] times, boolean dated, double[][] values, Records.Scale scale) {
  private static final int FEWEST_TIMES = 10;
  private static final int FEWEST_STATIONS = 3;
  private static final int FEWEST_READINGS = 5;

  /** The square of a larger value may not be a number. */
  private static final double LARGEST = 1e100;

  static History read(Records.Settings settings, Stations network, LayerInputs inputs) {
    Records.HistoryKeys keys = settings.history();
    Recording recording = recording(keys);
    recording.warnings().forEach(inputs::warn);
    recording.notes().forEach(inputs::note);
    Map<String, Track> tracks =
        Roll.call(network.all().stream().map(Station::name).toList(), recording, inputs::warn);
    Map<Boolean, List<Station>> known =
        network.all().stream()
            .collect(Collectors.partitioningBy(one -> varies(tracks.get(one.name()))));
    List<Station> stations = known.getOrDefault(true, List.of());
    List<Track> used = stations.stream().map(one -> tracks.get(one.name())).toList();
    int[] slots =
        IntStream.range(0, recording.timeline().slots())
            .filter(slot -> used.stream().anyMatch(track -> !track.missing().get(slot)))
            .toArray();
    if (stations.size() < FEWEST_STATIONS || slots.length < FEWEST_TIMES) {
      throw new InputException(
          "%s: a history needs %d times and %d stations with readings that vary, and this has %d and %d. Add readings, and check that they are named by the ids in %s."
              .formatted(
                  keys.file(),
                  FEWEST_TIMES,
                  FEWEST_STATIONS,
                  slots.length,
                  stations.size(),
                  settings.stations().file()));
    }
    List<String> fresh = known.getOrDefault(false, List.of()).stream().map(Station::name).toList();
    if (!fresh.isEmpty()) {
      inputs.warn(
          "%s: these stations have under %d readings, or only equal ones, so they count as new sites and are modelled from their neighbours: %s."
              .formatted(keys.file(), FEWEST_READINGS, Names.list(fresh)));
    }
    double[] all = recording.timeline().timesBySlot();
    double[][] values = new double[stations.size()][];
    Arrays.setAll(values, i -> scaled(stations.get(i), used.get(i), slots, settings));
    return new History(
        stations,
        Arrays.stream(slots).mapToDouble(slot -> all[slot]).toArray(),
        recording.timeline().isDated(),
        values,
        settings.transform());
  }

  int length() {
    return times.length;
  }

  /** The readings of one station that are no gaps. */
  DoubleStream readings(int station) {
    return Arrays.stream(values[station]).filter(value -> !Double.isNaN(value));
  }

  /** At most so many stations' histories, evenly chosen. */
  History sample(int most) {
    int[] some = Folds.evenly(0, stations.size(), most);
    return new History(
        Arrays.stream(some).mapToObj(stations::get).toList(),
        times,
        dated,
        Arrays.stream(some).mapToObj(i -> values[i]).toArray(double[][]::new),
        scale);
  }

  private static Recording recording(Records.HistoryKeys keys) {
    Selection selection =
        Selection.of(keys.columns(), keys.where())
            .naming("time", keys.timeColumn())
            .naming("sensor", keys.sensorColumn())
            .naming("value", keys.valueColumn());
    return RecordingReader.read(
        "model.history",
        keys.file(),
        new ReadOptions(
            null,
            List.of(),
            Objects.requireNonNullElse(keys.missing(), List.of()),
            keys.dateOrder(),
            selection),
        false);
  }

  private static boolean varies(@Nullable Track track) {
    return track != null
        && track.readings() >= FEWEST_READINGS
        && Arrays.stream(track.values())
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(2)
                .count()
            > 1;
  }

  private static double[] scaled(
      Station station, Track track, int[] slots, Records.Settings settings) {
    double[] values = new double[slots.length];
    for (int time = 0; time < slots.length; time++) {
      double reading = track.values()[slots[time]];
      values[time] = settings.transform().of(reading);
      if (!Double.isNaN(reading) && !(Math.abs(values[time]) < LARGEST)) {
        throw new InputException(
            "%s: station %s reads %s, which %s. Correct it, name it under 'history.missing', or choose another 'transform'."
                .formatted(
                    settings.history().file(),
                    Names.quote(station.name()),
                    Decimals.format(reading),
                    Double.isNaN(values[time])
                        ? "has no " + settings.transform().name().toLowerCase(Locale.ROOT)
                        : "is too large"));
      }
    }
    return values;
  }
}
