package org.outpost.details;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.engine.BlockView;

/**
 * One draw, step by step.
 *
 * @param firstTime the time, from 0, at which the part that is kept begins
 * @param sensors each sensor's readings from then on
 * @param faulty whether any of them is anomalous or missing
 * @param caught whether an anomalous one is flagged
 */
record ExampleDraw(int firstTime, List<Track> sensors, boolean faulty, boolean caught) {
  private static final int MOST_TIMES = 400;
  private static final int MOST_READINGS = 20_000;

  /** One sensor's part of the draw. The sets are indexed as the lists. */
  record Track(
      List<Double> truth,
      List<Double> readings,
      List<Double> cleaned,
      BitSet anomalous,
      BitSet flagged,
      BitSet missing) {}

  /** The block's first draw with a caught fault, or else with any. A long one is cut around it. */
  static ExampleDraw of(BlockView view) {
    BlockReadings readings = view.readings();
    int times = readings.times();
    OptionalInt caught = firstCatch(view);
    int fault = caught.orElse(firstFault(view).orElse(0));
    int length = Math.min(times, Math.min(MOST_TIMES, MOST_READINGS / readings.sensors()));
    int firstTime = Math.max(0, Math.min(times - length, fault % times - length / 4));
    int from = fault / times * times + firstTime;
    int to = from + length;
    BlockReadings truth = view.truth().readings();
    List<Track> sensors = new ArrayList<>();
    for (int sensor = 0; sensor < readings.sensors(); sensor++) {
      Series series = readings.series(sensor);
      sensors.add(
          new Track(
              part(truth.series(sensor).values(), from, to),
              part(series.values(), from, to),
              part(view.cleaned()[sensor], from, to),
              view.anomalous().get(sensor).get(from, to),
              view.flags().sensor(sensor).get(from, to),
              series.missing().get(from, to)));
    }
    return new ExampleDraw(firstTime, sensors, firstFault(view).isPresent(), caught.isPresent());
  }

  /** The index of the block's first anomalous reading that is flagged, over all sensors. */
  private static OptionalInt firstCatch(BlockView view) {
    return IntStream.range(0, view.readings().sensors())
        .flatMap(s -> view.anomalous().get(s).stream().filter(view.flags().sensor(s)::get).limit(1))
        .min();
  }

  /** The index of the block's first anomalous or missing reading, over all sensors. */
  private static OptionalInt firstFault(BlockView view) {
    return IntStream.range(0, view.readings().sensors())
        .flatMap(
            sensor ->
                IntStream.of(
                    view.anomalous().get(sensor).nextSetBit(0),
                    view.readings().series(sensor).missing().nextSetBit(0)))
        .filter(index -> index >= 0)
        .min();
  }

  private static List<Double> part(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).boxed().toList();
  }
}
