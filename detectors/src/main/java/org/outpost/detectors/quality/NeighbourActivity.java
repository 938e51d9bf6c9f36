package org.outpost.detectors.quality;

import java.util.ArrayList;
import java.util.List;
import org.outpost.api.readings.Readings;

/**
 * When each sensor is beyond its range or changes fast, so that others can tell a flood from a
 * fault.
 */
final class NeighbourActivity {
  /** A flood reaches the sensors of a network within about so many times of each other. */
  private static final int REACH = 16;

  /** Another sensor sees the same thing if it shows this share of it. */
  private static final double FAIR_PART = 0.15;

  private static final double LEAST = 0.5;
  private static final double SURGE = 4;

  /** For each sensor and each stretch of that reach, the most that it showed. */
  private final float[][] above;

  private final float[][] below;
  private final float[][] changesFast;
  private final List<Medians> medianSteps = new ArrayList<>();

  NeighbourActivity(Readings readings, List<SensorTests> tests) {
    int stretches = readings.times() / REACH + 1;
    above = new float[tests.size()][stretches];
    below = new float[tests.size()][stretches];
    changesFast = new float[tests.size()][stretches];
    for (int sensor = 0; sensor < tests.size(); sensor++) {
      TrainingStatistics statistics = tests.get(sensor).statistics();
      Trace trace = Trace.of(readings, sensor);
      Medians steps = tests.get(sensor).steps(trace);
      medianSteps.add(steps);
      // One wild reading is no flood: the series must stay out, or go on the same way.
      for (int i = 1; i < trace.length(); i++) {
        int stretch = trace.times()[i] / REACH;
        double now = statistics.excess(trace.values()[i]) / statistics.span();
        double before = statistics.excess(trace.values()[i - 1]) / statistics.span();
        raise(above[sensor], stretch, Math.min(now, before));
        raise(below[sensor], stretch, -Math.max(now, before));
        raise(changesFast[sensor], stretch, tests.get(sensor).busy(steps.at(i)));
        if (trace.steps()[i] * trace.steps()[i - 1] > 0) {
          raise(
              changesFast[sensor],
              stretch,
              Math.min(trace.step(i), trace.step(i - 1)) / (SURGE * statistics.largeStep()));
        }
      }
    }
  }

  /** One sensor's median steps, which the tests need too. */
  Medians steps(int sensor) {
    return medianSteps.get(sensor);
  }

  SensorTests.Company among(int[] others) {
    return new SensorTests.Company() {
      @Override
      public boolean exists() {
        return others.length > 0;
      }

      @Override
      public boolean beyond(int time, double spans) {
        return isSeen(spans > 0 ? above : below, others, time, Math.abs(spans));
      }

      @Override
      public boolean changesFast(int time, double score) {
        return isSeen(changesFast, others, time, score);
      }
    };
  }

  private static boolean isSeen(float[][] sizes, int[] others, int time, double size) {
    for (int other : others) {
      for (int near = Math.max(0, time / REACH - 1);
          near <= time / REACH + 1 && near < sizes[other].length;
          near++) {
        if (sizes[other][near] > Math.max(LEAST, FAIR_PART * size)) {
          return true;
        }
      }
    }
    return false;
  }

  private static void raise(float[] sizes, int stretch, double size) {
    sizes[stretch] = Math.max(sizes[stretch], (float) size);
  }
}
