package org.outpost.api.settings;

import java.util.random.RandomGenerator;

/** A parameter that is a number or is drawn from a distribution. */
public interface Prior {
  /** One value. */
  double draw(RandomGenerator random);

  /** The lower end of the values that it can give. */
  double lower();

  /** The upper end of the values that it can give. */
  double upper();

  /** A parameter that always has this value. */
  static Prior fixed(double value) {
    return new Fixed(value);
  }
}
