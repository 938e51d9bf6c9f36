package org.example;

import org.outpost.api.AnomalyGenerator;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Range;

/** Raises readings at random. */
public final class Surge implements AnomalyGenerator.Provider<Surge.Settings> {
  public record Settings(@Range(min = 0, max = 1) double chance, @Default("4") double height) {}

  @Override
  public String id() {
    return "surge";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    return sensor -> {
      for (int draw = 0; draw < sensor.draws(); draw++) {
        for (int time = 0; time < sensor.times(); time++) {
          if (sensor.random().nextDouble() < settings.chance()) {
            sensor.set(draw, time, sensor.get(draw, time) + settings.height());
          }
        }
      }
    };
  }
}
