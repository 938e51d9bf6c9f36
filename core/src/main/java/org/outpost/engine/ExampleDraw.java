package org.outpost.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;

/**
 * One draw, step by step.
 *
 * @param firstTime the time, from 0, at which the part that is kept begins
 * @param sensors each sensor's readings from then on
 * @param faulty whether any of them is anomalous or missing
 * @param caught whether an anomalous one is flagged
 */
public record ExampleDraw(int firstTime, List<Track> sensors, boolean faulty, boolean caught) {
  private static final int MOST_TIMES = 400;
  private static final int MOST_READINGS = 20_000;

  /** One sensor's part of the draw. The sets are indexed as the lists. */
  public record Track(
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
    OptionalInt caught = view.firstCatch();
    int fault = caught.orElse(view.firstFault().orElse(0));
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
    return new ExampleDraw(firstTime, sensors, view.firstFault().isPresent(), caught.isPresent());
  }

  private static List<Double> part(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).boxed().toList();
  }
}
