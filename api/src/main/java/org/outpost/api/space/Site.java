package org.outpost.api.space;

import java.util.Map;
import java.util.Optional;

/**
 * A place for a sensor or a target. Each model has its own kind, an immutable value with {@code
 * equals}, and is handed back only sites of its own making.
 */
public interface Site {
  /** The easting or longitude, in the input's coordinates. */
  double x();

  /** The northing or latitude, in the input's coordinates. */
  double y();

  /** The site's name, where it is a named candidate or target. */
  default Optional<String> id() {
    return Optional.empty();
  }

  /** More columns for the results, in order; each a number or text. */
  default Map<String, Object> attributes() {
    return Map.of();
  }

  /** A site that is no more than its coordinates. */
  static Site at(double x, double y) {
    return new PlainSite(x, y, Optional.empty());
  }

  /** A site that is no more than its name and coordinates. */
  static Site named(String id, double x, double y) {
    return new PlainSite(x, y, Optional.of(id));
  }
}
