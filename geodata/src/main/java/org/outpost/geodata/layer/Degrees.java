package org.outpost.geodata.layer;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;

/** Judges whether coordinates can be longitudes and latitudes. */
final class Degrees {
  /** World outlines often overshoot 180 degrees by a rounding error. */
  private static final double HALF_TURN = 180.000001;

  private Degrees() {}

  static boolean fit(List<Feature> features) {
    return within(features, HALF_TURN, 90);
  }

  /** Whether there are coordinates, and they fit. */
  static boolean seem(List<Feature> features) {
    return fit(features) && features.stream().anyMatch(feature -> !feature.geometry().isEmpty());
  }

  static boolean areSwapped(List<Feature> features) {
    return !fit(features) && within(features, 90, HALF_TURN);
  }

  /** Refuses what cannot be degrees. Longitudes may run to 360, as they do in climate data. */
  static void require(List<Feature> features) {
    for (Feature feature : features) {
      if (within(feature, 360, 90)) {
        continue;
      }
      Envelope box = feature.geometry().getEnvelopeInternal();
      String x = Decimals.format(farthest(box.getMinX(), box.getMaxX()));
      String y = Decimals.format(farthest(box.getMinY(), box.getMaxY()));
      throw new InputException(
          areSwapped(features)
              ? ("%s: %s is not a latitude; the axes look swapped. Put the longitude first (x), or"
                      + " set `crs` if these are not degrees (`none` for a plain plane).")
                  .formatted(feature.place(), y)
              : ("%s: (%s, %s) is not a longitude and latitude in degrees. Correct it, or set"
                      + " `crs` to the system that the file is in, such as EPSG:28992.")
                  .formatted(feature.place(), x, y));
    }
  }

  private static boolean within(List<Feature> features, double x, double y) {
    return features.stream().allMatch(feature -> within(feature, x, y));
  }

  private static boolean within(Feature feature, double x, double y) {
    return feature.geometry().isEmpty()
        || new Envelope(-x, x, -y, y).covers(feature.geometry().getEnvelopeInternal());
  }

  private static double farthest(double min, double max) {
    return Math.abs(min) > Math.abs(max) ? min : max;
  }
}
