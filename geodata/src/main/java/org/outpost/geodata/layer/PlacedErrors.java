package org.outpost.geodata.layer;

import java.util.function.Supplier;
import org.outpost.api.InputException;

/** Adds the place to errors from code that knows no file, such as CRSs and geometry. */
public final class PlacedErrors {
  private PlacedErrors() {}

  public static <T> T at(String place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }
}
