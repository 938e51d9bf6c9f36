package org.outpost.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.geodata.text.Decimals;

/** The bounds that {@link Range} and {@link Positive} put on a number. */
record Limits(double min, double max, boolean positive) {
  static final Limits NONE = new Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  static Limits of(RecordComponent component) {
    Range range = component.getAnnotation(Range.class);
    return new Limits(
        range == null ? NONE.min : range.min(),
        range == null ? NONE.max : range.max(),
        component.isAnnotationPresent(Positive.class));
  }

  /** Whether a value, or a continuous distribution between two ends, stays within the bounds. */
  boolean allow(double lower, double upper) {
    return lower >= min && upper <= max && (!positive || (lower >= 0 && upper > 0));
  }

  /** The bounds in words, after a space; empty if there are none. */
  String words() {
    String most = Double.isFinite(max) ? Decimals.format(max) : "";
    if (positive && min <= 0) {
      return most.isEmpty() ? " above 0" : " above 0 and at most " + most;
    }
    if (!Double.isFinite(min)) {
      return most.isEmpty() ? "" : " of at most " + most;
    }
    String least = Decimals.format(min);
    return most.isEmpty() ? " of at least " + least : " from " + least + " to " + most;
  }

  ObjectNode addTo(ObjectNode schema) {
    if (positive) {
      schema.put("exclusiveMinimum", 0);
    }
    if (Double.isFinite(min)) {
      schema.put("minimum", min);
    }
    if (Double.isFinite(max)) {
      schema.put("maximum", max);
    }
    return schema;
  }
}
