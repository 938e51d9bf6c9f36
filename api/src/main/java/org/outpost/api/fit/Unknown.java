package org.outpost.api.fit;

/** A parameter of a covariance that is to be estimated. */
public final class Unknown {
  private final String key;
  private final Role role;
  private final double lower;
  private final double upper;

  /** What a parameter does, which decides where it is sought. */
  public enum Role {
    VARIANCE,
    RANGE,
    BOUNDED
  }

  private Unknown(String key, Role role, double lower, double upper) {
    this.key = key;
    this.role = role;
    this.lower = lower;
    this.upper = upper;
  }

  /** A variance. Multiplying all of a family's variances by c must multiply its covariance by c. */
  public static Unknown variance(String key) {
    return new Unknown(key, Role.VARIANCE, 0, Double.POSITIVE_INFINITY);
  }

  /** A distance, in the unit of the domain's distances. */
  public static Unknown range(String key) {
    return new Unknown(key, Role.RANGE, 0, Double.POSITIVE_INFINITY);
  }

  /** Any other parameter, such as a smoothness or an angle, with a uniform prior. */
  public static Unknown between(String key, double lower, double upper) {
    if (!(lower < upper && Double.isFinite(upper - lower))) {
      throw new IllegalArgumentException(key + " needs finite bounds, the lower one first");
    }
    return new Unknown(key, Role.BOUNDED, lower, upper);
  }

  /** Its key within the model, such as {@code tail_up.range}. */
  public String key() {
    return key;
  }

  public Role role() {
    return role;
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }
}
