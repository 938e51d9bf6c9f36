package org.outpost.outside;

import org.outpost.api.AnomalyGenerator;

/** Adds 100 to each reading with a chance of a quarter. */
public final class Quarter implements AnomalyGenerator.Provider<Fault.Settings> {
  @Override
  public String id() {
    return "quarter";
  }

  @Override
  public AnomalyGenerator create(Fault.Settings settings) {
    return sensor -> {
      settings.fault().strike();
      if (settings.fault() == Fault.NAN) {
        sensor.set(0, 0, Double.NaN);
      }
      int times = sensor.times() + (settings.fault() == Fault.SHAPE ? 1 : 0);
      for (int draw = 0; draw < sensor.draws(); draw++) {
        for (int time = 0; time < times; time++) {
          if (sensor.random().nextDouble() < 0.25) {
            sensor.set(draw, time, sensor.get(draw, time) + 100);
          }
        }
      }
    };
  }
}
