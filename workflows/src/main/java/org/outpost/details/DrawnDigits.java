package org.outpost.details;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/** Shortens numbers that are stored only to be drawn. */
public final class DrawnDigits {
  /** The steps that are kept across a range: finer than any screen, even zoomed in. */
  private static final double STEPS = 2e4;

  private final double scale;

  /** For values that are drawn on an axis of this length. */
  public DrawnDigits(double range) {
    int decimals = range > 0 ? (int) Math.ceil(Math.log10(STEPS / range)) : 6;
    this.scale = Math.pow(10, Math.max(0, Math.min(300, decimals)));
  }

  /** Adds a value to an array; null for NaN. */
  public void add(ArrayNode array, double value) {
    double rounded = Math.rint(value * scale) / scale;
    if (!Double.isFinite(rounded)) {
      array.addNull();
    } else if (rounded == (long) rounded) {
      array.add((long) rounded);
    } else {
      array.add(rounded);
    }
  }

  /** The values as an array. */
  public ArrayNode array(double... values) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode(values.length);
    for (double value : values) {
      add(array, value);
    }
    return array;
  }
}
