package org.outpost.geodata.layer;

import java.util.function.Supplier;
import org.outpost.geodata.GeoDataException;

/** Adds the place to errors from code that knows no file, such as CRSs and geometry. */
final class Faults {
  private Faults() {}

  static <T> T at(String place, Supplier<T> action) {
    try {
      return action.get();
    } catch (GeoDataException e) {
      throw new GeoDataException(place + ": " + e.getMessage(), e);
    }
  }
}
