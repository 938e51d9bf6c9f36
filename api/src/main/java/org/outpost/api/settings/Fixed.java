package org.outpost.api.settings;

import java.util.random.RandomGenerator;

record Fixed(double value) implements Prior {
  @Override
  public double draw(RandomGenerator random) {
    return value;
  }

  @Override
  public double lower() {
    return value;
  }

  @Override
  public double upper() {
    return value;
  }
}
