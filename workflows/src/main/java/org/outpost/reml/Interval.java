package org.outpost.reml;

/** The numbers from one to another. */
public record Interval(double lower, double upper) {
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }

  double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  double at(double share) {
    return lower + share * (upper - lower);
  }
}
