package org.outpost.api.readings;

/**
 * What a detector makes of one fault.
 *
 * @param sensor the faulty sensor
 * @param from the fault's first time
 * @param to the time after its last
 * @param kind a word such as spike, offset, drift, stuck or noise
 * @param size by how much the readings are too high, in their unit: for a drift at its end, and for
 *     noise as a standard deviation. NaN if it is not known
 * @param standardError that of the size, or NaN
 * @since 0.3
 */
public record Episode(
    int sensor, int from, int to, String kind, double size, double standardError) {
  public Episode {
    if (from < 0
        || to <= from
        || Double.isInfinite(size)
        || Double.isInfinite(standardError)
        || standardError < 0) {
      throw new IllegalArgumentException(
          "an episode needs at least one time, and a size and an error that are finite or NaN");
    }
  }
}
