package org.outpost.records;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Scale;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Names;

/**
 * The past readings, at the times when some station reported.
 *
 * @param stations those that have a history
 * @param values a row for each of them, on the model's scale, with NaN for a gap
 * @param unit what each reading is divided by, after the scale
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record History(
    List<Station> stations,
    double[] times,
    boolean dated,
    double[][] values,
    Scale scale,
    double unit) {
  private static final int FEWEST_TIMES = 10;
  private static final int FEWEST_STATIONS = 3;
  static final int FEWEST_READINGS = 5;

  /** Takes the readings of each station that has some, by its id. */
  static History of(
      Records.Settings settings,
      Scale scale,
      String source,
      StationDomain network,
      Recording recording,
      Map<String, Track> tracks) {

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
                  source,
                  FEWEST_TIMES,
                  FEWEST_STATIONS,
                  slots.length,
                  stations.size(),
                  settings.stations().file()));
    }
    double[] all = recording.timeline().timesBySlot();
    double[][] values = new double[stations.size()][];
    Arrays.setAll(values, i -> scaled(stations.get(i), used.get(i), slots, scale, source));
    return new History(
        stations,
        Arrays.stream(slots).mapToDouble(slot -> all[slot]).toArray(),
        recording.timeline().isDated(),
        values,
        scale,
        1);
  }

  int length() {
    return times.length;
  }

  /** The readings of one station that are no gaps. */
  DoubleStream readings(int station) {
    return Arrays.stream(values[station]).filter(value -> !Double.isNaN(value));
  }

  /**
   * The same in units of the stations' usual standard deviation, so that it can be set beside
   * another quantity's.
   */
  History standardised() {
    double spread =
        Math.sqrt(
            IntStream.range(0, values.length)
                .mapToDouble(
                    i -> {
                      double mean = readings(i).average().orElseThrow();
                      return readings(i)
                          .map(value -> (value - mean) * (value - mean))
                          .average()
                          .orElseThrow();
                    })
                .average()
                .orElseThrow());
    return new History(
        stations,
        times,
        dated,
        Arrays.stream(values)
            .map(row -> Arrays.stream(row).map(value -> value / spread).toArray())
            .toArray(double[][]::new),
        scale,
        spread);
  }

  /** At most so many stations' histories, evenly chosen. */
  History sample(int most) {
    int[] some = Folds.evenly(0, stations.size(), most);
    return new History(
        Arrays.stream(some).mapToObj(stations::get).toList(),
        times,
        dated,
        Arrays.stream(some).mapToObj(i -> values[i]).toArray(double[][]::new),
        scale,
        unit);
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
      Station station, Track track, int[] slots, Scale scale, String source) {
    Supplier<String> where = () -> source + ", station " + Names.quote(station.name());
    return Arrays.stream(slots)
        .mapToDouble(slot -> Scale.apply(scale::of, track.values()[slot], where))
        .toArray();
  }
}
