package org.outpost.detectors.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.outpost.api.readings.Neighbours;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;
import org.outpost.detectors.quality.QualityControl;
import org.outpost.detectors.quality.SensorTests;
import org.outpost.detectors.quality.Trace;

/** What is learnt of all sensors. */
final class Network {
  /** Learning takes about this share of the time, for the progress bar. */
  static final double LEARNING = 0.15;

  final Training training;
  final Neighbours neighbours;
  final List<LearntSensor> sensors = new ArrayList<>();

  /** For each sensor its neighbours, and those that have it for a neighbour. */
  private final List<List<LearntSensor>> near = new ArrayList<>();

  private final List<List<LearntSensor>> dependents = new ArrayList<>();
  private final boolean dated;
  private final Map<Integer, SensorTests> tests = new ConcurrentHashMap<>();

  Network(Training training, List<QualityControl.SensorLimits> limits) {
    this.training = training;
    this.neighbours = training.neighbours();
    Readings readings = training.readings();
    this.dated = Trace.isDated(readings);
    float[][] departures = neighbours.departures(readings);
    double[] clock = clock(readings);
    for (int index = 0; index < departures.length; index++) {
      sensors.add(LearntSensor.learn(index, training, limits.get(index), departures, clock));
      dependents.add(new ArrayList<>());
      training.progress(LEARNING * (index + 1) / departures.length);
    }
    for (LearntSensor sensor : sensors) {
      near.add(Arrays.stream(neighbours.of(sensor.index())).mapToObj(sensors::get).toList());
      near(sensor).forEach(other -> dependents.get(other.index()).add(sensor));
    }
  }

  List<LearntSensor> near(LearntSensor sensor) {
    return near.get(sensor.index());
  }

  List<LearntSensor> dependents(LearntSensor sensor) {
    return dependents.get(sensor.index());
  }

  /** A sensor's textbook tests, which are learnt only if it needs them. */
  SensorTests tests(int index) {
    return tests.computeIfAbsent(
        index,
        key ->
            new SensorTests(
                Trace.of(training.readings(), index), sensors.get(index).limits(), true));
  }

  /**
   * Each slot's time, in the unit of training's. Without dates on both sides, a slot is training's
   * shortest interval.
   */
  double[] clock(Readings readings) {
    double[] clock = new double[readings.times()];
    boolean seconds = dated && Trace.isDated(readings);
    double step =
        dated && !seconds
            ? sensors.stream().mapToDouble(sensor -> sensor.statistics().interval()).min().orElse(1)
            : 1;
    for (int slot = 0; slot < clock.length; slot++) {
      clock[slot] = seconds ? readings.seconds(slot) : slot * step;
    }
    return clock;
  }
}
