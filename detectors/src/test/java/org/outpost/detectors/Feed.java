package org.outpost.detectors;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;

/**
 * Hands one draw to a detector that never asks where the sensors stand. NaN is a missing reading.
 */
public final class Feed {
  private Feed() {}

  public static Training training(double[]... sensors) {
    return new Training(readings(sensors), new Layout(null, List.of()), new Seed(1));
  }

  /** Each sensor's flags. */
  public static List<BitSet> flags(AnomalyDetector.Trained trained, double[]... sensors) {
    BlockReadings readings = readings(sensors);
    BlockFlags flags = new BlockFlags(readings);
    trained.flagBlock(readings, flags);
    return IntStream.range(0, sensors.length).mapToObj(flags::sensor).toList();
  }

  private static BlockReadings readings(double[]... sensors) {
    return new BlockReadings(Arrays.stream(sensors).map(Feed::series).toList());
  }

  /** The stand-in is absurd, so that a detector that reads it shows. */
  private static Series series(double[] values) {
    BitSet missing = new BitSet();
    IntStream.range(0, values.length).filter(i -> Double.isNaN(values[i])).forEach(missing::set);
    double[] filled = Arrays.stream(values).map(v -> Double.isNaN(v) ? 1e6 : v).toArray();
    return new Series(values.length, filled, missing);
  }
}
